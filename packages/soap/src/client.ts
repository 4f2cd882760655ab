import { checkArgument, checkOptions, describe, formatPath, theOption, words, XmlError } from '@bixml/core';
import { type Post, preparePost, receive, send } from '@bixml/rpc/internal';
import { ElementConverter, listChoices, type XsdIssue } from '@bixml/xsd/engine';
import type { SoapClient, SoapReply } from './client-types';
import { CALL_RULES, type SoapCallOptions, type SoapOptions } from './options';
import { readReply } from './reply/read-reply';
import { httpHeadersOf, writeEnvelope } from './request';
import type { Operation, Service } from './service';
import { SoapFault } from './soap-fault';

const RESPONSE = { expected: 'a Response', accepts: (value: unknown) => 'ok' in Object(value) };

export function clientOf(service: Service, options: SoapOptions): SoapClient {
  const converter = new ElementConverter(service.schema, { decimals: service.decimals, defaults: options.defaults });
  const operations = new Map(service.operations.map((operation) => [operation.name, operation]));

  function operationNamed(name: string): Operation {
    const operation = operations.get(name);
    if (operation !== undefined) return operation;
    const known = listChoices([...operations.keys()].map(describe));
    throw new XmlError(
      'BAD_VALUE',
      service.refusals?.get(name) ?? `Expected the operation ${known}, not ${describe(name)}`,
    );
  }

  function prepare(operation: Operation, input: unknown, given: SoapCallOptions): Post {
    checkOptions('the call', given, CALL_RULES);
    const envelope = writeEnvelope(converter, service.version, operation.input, input, given);
    const headers = httpHeadersOf(service.version, operation.action);
    return preparePost(options.url ?? addressOf(service), envelope, headers, { ...options, signal: given.signal });
  }

  function read(
    operation: Operation,
    response: Response,
    issues: XsdIssue[],
    signal?: AbortSignal,
  ): Promise<SoapReply> {
    const { limit } = options;
    const task = { converter, operation, status: response.status, issues, limit };
    const reader = {
      kind: 'SOAP answer',
      read: (bytes: Uint8Array, contentType: string | undefined) => readReply(bytes, contentType, task),
      isFault: (error: unknown) => error instanceof SoapFault,
    };
    return receive(response, reader, { limit, signal });
  }

  return {
    async call(name, input?: unknown, given: SoapCallOptions = {}) {
      const { onIssue } = options;
      const operation = operationNamed(name);
      const response = await send(prepare(operation, input, given), options);
      const issues: XsdIssue[] = [];
      try {
        const reply = await read(operation, response, issues, given.signal);
        if (onIssue === undefined && issues.length > 0) throw errorForIssues(name, reply);
        return reply.value;
      } finally {
        // The detail of a fault can have issues too.
        for (const issue of issues) onIssue?.(issue);
      }
    },
    request(name, input?: unknown, given: SoapCallOptions = {}) {
      const { url, init } = prepare(operationNamed(name), input, given);
      return new Request(url, init);
    },
    async read(name, response) {
      checkArgument('The response', response, RESPONSE);
      return read(operationNamed(name), response, []);
    },
  };
}

/** Many a WSDL has no address, or a placeholder. */
function addressOf({ url }: Service): string {
  if (url !== undefined && /^https?:/i.test(url) && URL.canParse(url)) return url;
  const problem = url === undefined ? 'The WSDL has no address' : `The WSDL's address ${describe(url)} is no HTTP URL`;
  throw new XmlError('BAD_OPTION', words`${problem}, so ${theOption('url')} must give one`);
}

/** The call may have taken effect, so the error carries the reply. */
function errorForIssues(operation: string, reply: SoapReply): XmlError {
  const { message, path } = reply.issues[0]!;
  const more = reply.issues.length > 1 ? `, and ${reply.issues.length - 1} more` : '';
  const subject = `The server has answered ${describe(operation)}, but not as its schema says`;
  const advice = words`the reply is this error's cause, and with ${theOption('onIssue')} it is returned`;
  const error = new XmlError('BAD_VALUE', words`${subject}: ${message}${more}; ${advice}`, { path: formatPath(path) });
  return Object.defineProperty(error, 'cause', { value: reply, writable: true, configurable: true });
}
