// https://www.jsonrpc.org/specification, and https://www.jsonrpc.org/specification_v1 for version 1.0.
import { isRecord } from '@bixml/core';
import { encodeJson } from '@bixml/json';
import type { Params } from '../procedure';
import { MOST_CALLS, type ServerProtocol } from '../protocol';
import type { Registry, ReplyWriter } from '../registry';
import { invalidRequest } from '../rpc-error';
import { type JsonRequest, parseRequest } from './parse';

const NO_REPLY: ReplyWriter<string | undefined> = { result: () => undefined, error: () => undefined };

export const JSON_RPC: ServerProtocol<JsonRequest> = {
  contentType: 'application/json',
  parse: parseRequest,
  refuse: writerFor('null', false).error,

  async answer({ value, writtenIds }, registry) {
    if (!Array.isArray(value)) return answerCall(value, writtenIds[0], registry);
    if (value.length === 0 || value.length > MOST_CALLS)
      throw invalidRequest(`a batch must hold from 1 to ${MOST_CALLS} calls`);
    const replies: string[] = [];
    for (const [index, call] of value.entries()) {
      const reply = await answerCall(call, writtenIds[index], registry);
      if (reply !== undefined) replies.push(reply);
    }
    return replies.length === 0 ? undefined : `[${replies.join(',')}]`;
  },
};

async function answerCall(
  call: unknown,
  writtenId: string | undefined,
  registry: Registry,
): Promise<string | undefined> {
  if (!isRecord(call)) return JSON_RPC.refuse(invalidRequest('a call must be an object'));
  const { jsonrpc = '1.0', method, params = [], id = null } = call;
  // An object with neither a version nor a method is no call of any version, and is refused in version 2.0.
  const isVersion1 = jsonrpc === '1.0' && typeof method === 'string';
  if (!isVersion1 && id !== null && typeof id !== 'string' && typeof id !== 'number')
    return JSON_RPC.refuse(invalidRequest('the id must be a string, a number or null'));

  const write = writerFor((typeof id === 'number' && writtenId) || JSON.stringify(id), isVersion1);
  if (typeof method !== 'string') return write.error(invalidRequest('method must be a string'));
  if (!isVersion1 && jsonrpc !== '2.0') return write.error(invalidRequest('jsonrpc must be "2.0"'));
  if (!Array.isArray(params) && (isVersion1 || !isRecord(params)))
    return write.error(invalidRequest('params must be an array, or with "jsonrpc": "2.0" an object'));
  const isNotification = isVersion1 ? id === null : !('id' in call);
  return registry.call(method, params as Params, isNotification ? NO_REPLY : write);
}

/** `id` is JSON text. A reply in version 1.0 has both a result and an error, one of which is null. */
function writerFor(id: string, isVersion1: boolean): ReplyWriter<string> {
  const version = isVersion1 ? '' : '"jsonrpc":"2.0",';
  const [noResult, noError] = isVersion1 ? ['"result":null,', '"error":null,'] : ['', ''];
  return {
    result: (value) => `{${version}"result":${encodeJson(value, {})},${noError}"id":${id}}`,
    error: ({ code, message, data }) =>
      `{${version}${noResult}"error":${encodeJson({ code, message, data }, {})},"id":${id}}`,
  };
}
