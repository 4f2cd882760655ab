import { describe, isRecord, XmlError } from '@bixml/core';
import { encodeJson, Json } from '@bixml/json';
import type { Exchange } from '../protocol';
import { receivedError } from '../rpc-error';

let lastId = 0;

export function jsonRpcExchange(method: string, params: object): Exchange {
  const id = ++lastId;
  return {
    format: 'json',
    contentType: 'application/json',
    body: encodeJson({ jsonrpc: '2.0', method, params, id }, {}),
    readReply: (text) => resultOf(Json.decode(text), id),
  };
}

/** A reply in version 1.0 is accepted too. It has both `result` and `error`, one of which is null. */
function resultOf(reply: unknown, id: number): unknown {
  const { id: replyId, error = null, result = null } = isRecord(reply) ? reply : ({} as Record<string, unknown>);
  // A server that could not read the request does not know its id, and sends null or nothing.
  if (replyId !== id && (error === null || (replyId ?? null) !== null)) {
    if (replyId === undefined) throw new XmlError('MALFORMED', 'It must be an object with an id');
    throw new XmlError('BAD_VALUE', `It has the id ${describe(replyId)}, but the call had ${id}`);
  }
  // Odoo leaves the result out where a function returns nothing.
  if (error === null) return result;
  const { code, message, data } = Object(error) as Record<string, unknown>;
  throw receivedError(code, message, data, error);
}
