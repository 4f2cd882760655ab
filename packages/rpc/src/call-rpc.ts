import {
  checkArgument,
  checkOptions,
  describe,
  hasMethod,
  isRecord,
  oneOf,
  type Rules,
  SIZE,
  XmlError,
} from '@bixml/core';
import {
  checkingHeaders,
  fetchMessage,
  HEADERS,
  type HeadersInput,
  parseBody,
  readBytes,
  withoutBlame,
} from '@bixml/http/internal';
import { jsonRpcExchange } from './json-rpc/client';
import { type Exchange, METHOD_NAME } from './protocol';
import { RpcError } from './rpc-error';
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
}

const RULES: Rules<CallRpcOptions> = {
  protocol: oneOf('json-rpc', 'xml-rpc'),
  headers: HEADERS,
  signal: { expected: 'an AbortSignal', accepts: (value) => hasMethod(value, 'throwIfAborted') },
  limit: SIZE,
};

/**
 * Calls a function on a JSON-RPC or XML-RPC server. `Result` is your claim about what comes back, and is not checked.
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
  const { protocol = 'json-rpc', signal, limit } = options;
  const exchange = (protocol === 'json-rpc' ? jsonRpcExchange : xmlRpcExchange)(method, params);
  const headers = checkingHeaders(() => new Headers(options.headers));
  for (const name of ['Content-Type', 'Accept']) if (!headers.has(name)) headers.set(name, exchange.contentType);

  const response = await fetch(url, { method: 'POST', headers, body: exchange.body, signal });
  try {
    const result = await readReply(response, exchange, limit);
    if (response.ok) return result as Result;
  } catch (error) {
    // Some servers send the protocol's error with a status such as 500, and that error says more than the status.
    if (error instanceof RpcError) throw error;
    signal?.throwIfAborted();
    if (response.ok) throw withoutBlame(error);
  }
  const status = `${response.status} ${response.statusText}`.trim();
  throw new XmlError('BAD_VALUE', `The server answered with the HTTP status ${status}`);
}

/** The reply's type is not trusted, since many servers label their replies as HTML or plain text. */
async function readReply(response: Response, exchange: Exchange, limit: number | undefined): Promise<unknown> {
  const message = fetchMessage(response);
  const contentType = message.header('content-type');
  const bytes = await readBytes(message, limit);
  try {
    return parseBody({ bytes, format: exchange.format, contentType }, exchange.readReply);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    // After most redirects `fetch` sends a GET with no body, so the server has not seen the call.
    const detour = response.redirected ? `, after a redirect to ${describe(response.url)},` : '';
    const subject = `The reply${detour} of the type ${describe(contentType ?? '')} is no ${exchange.format.toUpperCase()}-RPC answer to this call`;
    throw new XmlError(error.code, `${subject}: ${error.reason}`, error);
  }
}
