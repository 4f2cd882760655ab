import { checkArgument, checkOptions, FUNCTION, type Rule, SIZE, STRING } from '@bixml/core';
import {
  type BodyFormat,
  essenceOf,
  fetchMessage,
  isRequestError,
  type Message,
  parseBody,
  readBytes,
  requireFormat,
} from '@bixml/http/internal';
import { encodeJson } from '@bixml/json';
import { JSON_RPC } from './json-rpc/server';
import { FUNCTION_RULES, type FunctionOptions, publicMethodsOf, type RpcFunction } from './procedure';
import { type Body, METHOD_NAME, type ServerProtocol } from './protocol';
import { Registry } from './registry';
import { PARSE_ERROR, RpcError } from './rpc-error';
import { describeServices, type ServiceMap, type ServiceMapOptions } from './service-map';
import { XML_RPC } from './xml-rpc/server';

export interface RpcServerOptions {
  /** Gets each exception that is no `RpcError`, of which the client learns nothing. Default: print it with `console.error`. */
  onError?: (error: unknown, method: string) => unknown;
  /** The most bytes that a request's body may have, before and after decompression. Default: 10 MiB. */
  limit?: number;
}

const INSTANCE: Rule = {
  expected: 'an object, such as an instance of a class',
  accepts: (value) => typeof value === 'object' && value !== null,
};

/** Answers JSON-RPC 1.0 and 2.0 and XML-RPC with one set of functions. The counterpart of PHP's `Zend\Json\Server`. */
export class RpcServer {
  readonly #registry: Registry;
  readonly #limit: number | undefined;

  constructor(options: RpcServerOptions = {}) {
    checkOptions('RpcServer', options, { onError: FUNCTION, limit: SIZE });
    this.#registry = new Registry(options.onError ?? printError);
    this.#limit = options.limit;
  }

  /** Offers a function, which may be async. It takes the place of an earlier one with the same name. */
  addFunction(name: string, run: RpcFunction, options: FunctionOptions = {}): this {
    checkArgument('The name', name, METHOD_NAME);
    checkArgument('The function', run, FUNCTION);
    checkOptions('addFunction', options, FUNCTION_RULES);
    this.#registry.procedures.set(name, { ...options, run });
    return this;
  }

  /**
   * Offers an object's methods as `namespace.name`, except `constructor`, those of `Object` and those that start with `_`.
   * TypeScript's `private` does not exist at run time, so such methods are offered too.
   */
  addMethods(object: object, namespace?: string): this {
    checkArgument('The holder of the methods', object, INSTANCE);
    if (namespace !== undefined) checkArgument('The namespace', namespace, STRING);
    for (const [name, method] of publicMethodsOf(object))
      this.addFunction(namespace ? `${namespace}.${name}` : name, method.bind(object));
    return this;
  }

  /** Describes the offered functions in SMD 2.0, the Service Mapping Description. */
  getServiceMap(options: ServiceMapOptions = {}): ServiceMap {
    return describeServices(this.#registry.procedures, options);
  }

  /** Answers a POST in the protocol that its `Content-Type` names, and a GET with the service map. */
  async handle(request: Request): Promise<Response> {
    const message = fetchMessage(request);
    if (request.method === 'GET' || request.method === 'HEAD') {
      const map = encodeJson(this.getServiceMap({ target: new URL(request.url).pathname }), {});
      return responseWith(request.method === 'GET' ? map : null, JSON_RPC.contentType);
    }
    if (request.method !== 'POST') return new Response(null, { status: 405, headers: { Allow: 'GET, HEAD, POST' } });
    try {
      const contentType = message.header('content-type');
      // Many clients send this type, though no standard has it.
      const format = essenceOf(contentType) === 'application/json-rpc' ? 'json' : requireFormat(contentType);
      return await (format === 'json'
        ? this.#answer(message, format, JSON_RPC)
        : this.#answer(message, format, XML_RPC));
    } catch (error) {
      if (isRequestError(error)) return error.getResponse();
      throw error;
    }
  }

  async #answer<Parsed>(message: Message, format: BodyFormat, protocol: ServerProtocol<Parsed>): Promise<Response> {
    let parsed: Parsed;
    try {
      const bytes = await readBytes(message, this.#limit);
      parsed = parseBody({ bytes, format, contentType: message.header('content-type') }, protocol.parse);
    } catch (error) {
      if (!isRequestError(error) || error.status !== 400) throw error;
      return responseWith(
        protocol.refuse(new RpcError(PARSE_ERROR, `Parse error: ${error.message}`)),
        protocol.contentType,
      );
    }
    const reply = await protocol.answer(parsed, this.#registry);
    return reply === undefined ? new Response(null, { status: 204 }) : responseWith(reply, protocol.contentType);
  }
}

function responseWith(body: Body | null, contentType: string): Response {
  const headers = new Headers({ 'Content-Type': `${contentType}; charset=utf-8` });
  // XML-RPC requires the length, and its bodies are bytes.
  if (body !== null && typeof body !== 'string') headers.set('Content-Length', String(body.length));
  return new Response(body, { headers });
}

function printError(error: unknown, method: string): void {
  console.error('The RPC method %s has failed:', method, error);
}
