import {
  checkArgument,
  checkOptions,
  describePlace,
  FUNCTION,
  type Rule,
  SIZE,
  STRING,
  withoutAdvice,
  wordingOf,
} from '@bixml/core';
import { essenceOf, fetchMessage, isRequestError, parseBody, readBytes, requireFormat } from '@bixml/http/internal';
import { encodeJson } from '@bixml/json';
import { JSON_RPC } from './json-rpc/server';
import { FUNCTION_RULES, type FunctionOptions, publicMethodsOf, type RpcFunction } from './procedure';
import { METHOD_NAME, type ServerProtocol } from './protocol';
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
    this.#registry = new Registry(options.onError);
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
      const map = this.getServiceMap({ target: new URL(request.url).pathname });
      const response = responseWith(encodeJson(map, {}), JSON_RPC);
      return request.method === 'GET' ? response : new Response(null, response);
    }
    if (request.method !== 'POST') return new Response(null, { status: 405, headers: { Allow: 'GET, HEAD, POST' } });
    const contentType = message.header('content-type');
    let protocol: ServerProtocol = JSON_RPC;
    try {
      // Many clients send this type, though no standard has it.
      const format = essenceOf(contentType) === 'application/json-rpc' ? 'json' : requireFormat(contentType);
      if (format === 'xml') protocol = XML_RPC;
      const parsed = parseBody({ bytes: await readBytes(message, this.#limit), format, contentType }, protocol.parse);
      const reply = await protocol.answer(parsed, this.#registry);
      return reply === undefined ? new Response(null, { status: 204 }) : responseWith(reply, protocol);
    } catch (error) {
      if (error instanceof RpcError) return responseWith(protocol.refuse(error), protocol);
      if (!isRequestError(error)) throw error;
      if (error.status !== 400) return error.getResponse();
      const reason = `Parse error: ${withoutAdvice(wordingOf(error))}${describePlace(error)}`;
      return responseWith(protocol.refuse(new RpcError(PARSE_ERROR, reason)), protocol);
    }
  }
}

/** XML-RPC requires a `Content-Length`, and not every server adds one. */
function responseWith(text: string, { contentType }: ServerProtocol): Response {
  const body = new TextEncoder().encode(text);
  const headers = { 'Content-Type': `${contentType}; charset=utf-8`, 'Content-Length': String(body.length) };
  return new Response(body, { headers });
}
