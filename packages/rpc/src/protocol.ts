import type { Rule } from '@bixml/core';
import type { Registry } from './registry';
import type { RpcError } from './rpc-error';

/** The most calls in one batch or `system.multicall`, so that one small request cannot keep a server busy for long. */
export const MOST_CALLS = 1000;

export const METHOD_NAME: Rule = {
  expected: 'a string that is not empty',
  accepts: (name) => typeof name === 'string' && name !== '',
};

/** The server's side of a protocol. Where a request is wrong as a whole, `parse` or `answer` throws an `RpcError`. */
export interface ServerProtocol<Parsed = unknown> {
  contentType: string;
  /** Throws an `XmlError` if the text is not well-formed. */
  parse(text: string): Parsed;
  /** Gives `undefined` if the request asks for no reply. */
  answer(request: Parsed, registry: Registry): Promise<string | undefined>;
  /** Writes the reply to a request that is wrong as a whole. */
  refuse(error: RpcError): string;
}

/** The client's side of one call. */
export interface Exchange {
  format: 'json' | 'xml';
  contentType: string;
  body: string;
  /** Gives the result, or throws the server's `RpcError`. If the text is no reply to this call, it throws an `XmlError`. */
  readReply(text: string): unknown;
}
