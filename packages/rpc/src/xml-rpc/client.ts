import { checkArgument, findIllegalCharacter } from '@bixml/core';
import type { Exchange } from '../protocol';
import { receivedError } from '../rpc-error';
import { parseRoot, readResponse } from './read';
import { toTyped, writeDocument } from './write';

export function xmlRpcExchange(method: string, params: object): Exchange {
  checkArgument('The parameters', params, { expected: 'an array in XML-RPC', accepts: Array.isArray });
  checkArgument('The method', method, {
    expected: 'text that XML can carry',
    accepts: () => findIllegalCharacter(method) === -1,
  });
  const param = Array.from(params as unknown[], (value, index) => ({ value: toTyped(value, [String(index)]) }));
  return {
    format: 'xml',
    contentType: 'text/xml',
    body: writeDocument({ methodCall: { methodName: method, params: { param } } }),
    readReply,
  };
}

function readReply(text: string): unknown {
  const reply = readResponse(parseRoot(text));
  if ('result' in reply) return reply.result;
  const { faultCode, faultString } = Object(reply.fault) as Record<string, unknown>;
  throw receivedError(faultCode, faultString, undefined, reply.fault);
}
