import type { Rule } from '@bixml/core';
import type { BodyFormat } from '@bixml/http/internal';
import type { RpcError } from './rpc-error';

/** The most calls in one batch or `system.multicall`, so that one small request cannot keep a server busy for long. */
export const MOST_CALLS = 1000;

export const METHOD_NAME: Rule = {
  expected: 'a string that is not empty',
  accepts: (name) => typeof name === 'string' && name !== '',
};

export type Params = readonly unknown[] | Readonly<Record<string, unknown>>;
export type Body = string | Uint8Array<ArrayBuffer>;

/** How one reply is written. Either function may throw, for a value that the protocol cannot carry. */
export interface ReplyWriter<Reply> {
  result(value: unknown): Reply;
  error(error: RpcError): Reply;
}

/** What a protocol needs of the offered functions. */
export interface Service {
  names(): string[];
  /** Calls a function, and gives its result or its error to `write`. It never rejects. */
  call<Reply>(method: string, params: Params, write: ReplyWriter<Reply>): Promise<Reply>;
}

/** The server's side of a protocol. */
export interface ServerProtocol<Parsed> {
  contentType: string;
  /** Throws an `XmlError` if the text is not well-formed. */
  parse(text: string): Parsed;
  /** Gives `undefined` if the request asks for no reply. */
  answer(request: Parsed, service: Service): Promise<Body | undefined>;
  /** The reply to a body that could not be parsed. */
  refuse(error: RpcError): Body;
}

/** The client's side of one call. */
export interface Exchange {
  format: BodyFormat;
  contentType: string;
  body: Body;
  /** Gives the result, or throws the server's `RpcError`. If the text is no reply to this call, it throws an `XmlError`. */
  readReply(text: string): unknown;
}
