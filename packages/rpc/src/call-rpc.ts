import { checkArgument, checkOptions, isRecord, oneOf, type Rules } from '@bixml/core';
import { type HeadersInput, parseBody } from '@bixml/http/internal';
import { jsonRpcExchange } from './json-rpc/client';
import { METHOD_NAME } from './protocol';
import { RpcError } from './rpc-error';
import { type Fetch, preparePost, receive, type ReplyReader, send, SIGNAL, TRANSPORT_RULES } from './transport';
import { xmlRpcExchange } from './xml-rpc/client';

export interface CallRpcOptions {
  /** Default: `'json-rpc'`, in version 2.0. */
  protocol?: 'json-rpc' | 'xml-rpc';
  /** More headers for the request, such as `Authorization`. Default: none. */
  headers?: HeadersInput;
  /** Ends the call early, as `AbortSignal.timeout(5000)` does. Default: none. */
  signal?: AbortSignal;
  /** The most bytes that the reply may have, once it is inflated. Default: 10 MiB. */
  limit?: number;
  /** Sends the request: the way to cookies, proxies and Unix sockets. Default: the global `fetch`. */
  fetch?: Fetch;
}

const RULES: Rules<CallRpcOptions> = { protocol: oneOf('json-rpc', 'xml-rpc'), signal: SIGNAL, ...TRANSPORT_RULES };

/**
 * Calls a function on a JSON-RPC or XML-RPC server. `Result` is your claim about what comes back, and is not checked.
 * A name and password in the URL are sent as Basic authentication.
 *
 * @throws RpcError for the server's error or fault, and XmlError for an HTTP failure or a reply that does not answer this call.
 */
export async function callRpc<Result = unknown>(
  url: string | URL,
  method: string,
  params: readonly unknown[] | object = [],
  options: CallRpcOptions = {},
): Promise<Result> {
  checkArgument('The method', method, METHOD_NAME);
  checkArgument('The parameters', params, {
    expected: 'an array or an object',
    accepts: (value) => Array.isArray(value) || isRecord(value),
  });
  checkOptions('callRpc', options, RULES);
  const createExchange = options.protocol === 'xml-rpc' ? xmlRpcExchange : jsonRpcExchange;
  const { format, contentType: type, body, readReply } = createExchange(method, params);
  const response = await send(preparePost(url, body, { 'Content-Type': type, Accept: type }, options), options);
  const reader: ReplyReader<unknown> = {
    kind: `${format.toUpperCase()}-RPC answer`,
    read: (bytes, contentType) => parseBody({ bytes, format, contentType }, readReply),
    isFault: (error) => error instanceof RpcError,
  };
  return (await receive(response, reader, options)) as Result;
}
