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
  if (!isRecord(reply) || !('id' in reply)) throw new XmlError('MALFORMED', 'It must be an object with an id');
  const { error = null } = reply;
  // A server that could not read the request does not know its id.
  if (reply.id !== id && !(reply.id === null && error !== null))
    throw new XmlError('BAD_VALUE', `It has the id ${describe(reply.id)}, but the call had ${id}`);
  if (error !== null) {
    const { code, message, data } = Object(error) as Record<string, unknown>;
    throw receivedError(code, message, data, error);
  }
  if (!('result' in reply)) throw new XmlError('MALFORMED', 'It has neither a result nor an error');
  return reply.result;
}
