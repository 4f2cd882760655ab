// https://www.jsonrpc.org/specification, and https://www.jsonrpc.org/specification_v1 for version 1.0.
import { isRecord } from '@bixml/core';
import { encodeJson } from '@bixml/json';
import { MOST_CALLS, type Params, type ReplyWriter, type ServerProtocol, type Service } from '../protocol';
import { invalidRequest, type RpcError } from '../rpc-error';
import { type JsonRequest, parseRequest } from './parse';

type Call = Readonly<Record<string, unknown>>;

const NO_REPLY: ReplyWriter<undefined> = { result: () => undefined, error: () => undefined };

export const JSON_RPC: ServerProtocol<JsonRequest> = {
  contentType: 'application/json',
  parse: parseRequest,
  refuse,

  async answer({ value, writtenIds }, service) {
    if (!Array.isArray(value)) return answerCall(value, writtenIds[0], service);
    if (value.length === 0 || value.length > MOST_CALLS)
      return refuse(invalidRequest(`a batch must hold from 1 to ${MOST_CALLS} calls`));
    const replies: string[] = [];
    for (const [index, call] of value.entries()) {
      const reply = await answerCall(call, writtenIds[index], service);
      if (reply !== undefined) replies.push(reply);
    }
    return replies.length === 0 ? undefined : `[${replies.join(',')}]`;
  },
};

function refuse(error: RpcError): string {
  return version2('null').error(error);
}

async function answerCall(call: unknown, writtenId: string | undefined, service: Service): Promise<string | undefined> {
  if (!isRecord(call)) return refuse(invalidRequest('a call must be an object'));
  const { jsonrpc = '1.0', method, params = [], id = null } = call;
  // What names neither a version nor a method is no call of any version, and is refused in the current one.
  const isVersion1 = jsonrpc === '1.0' && typeof method === 'string';
  if (!isVersion1 && id !== null && typeof id !== 'string' && typeof id !== 'number')
    return refuse(invalidRequest('the id must be a string, a number or null'));

  const idText = (typeof id === 'number' && writtenId) || JSON.stringify(id);
  const write = isVersion1 ? version1(idText) : version2(idText);
  const fault = isVersion1 ? faultInVersion1(call) : faultInVersion2(call);
  if (fault !== undefined) return write.error(invalidRequest(fault));
  const isNotification = isVersion1 ? id === null : !('id' in call);
  return service.call<string | undefined>(method as string, params as Params, isNotification ? NO_REPLY : write);
}

function faultInVersion1({ params = [] }: Call): string | undefined {
  return Array.isArray(params) ? undefined : 'without "jsonrpc": "2.0", params must be an array';
}

function faultInVersion2({ jsonrpc, method, params = [] }: Call): string | undefined {
  if (typeof method !== 'string') return 'method must be a string';
  if (jsonrpc !== '2.0') return 'jsonrpc must be "2.0"';
  return Array.isArray(params) || isRecord(params) ? undefined : 'params must be an array or an object';
}

function version1(id: string): ReplyWriter<string> {
  return {
    result: (value) => `{"result":${encodeJson(value, {})},"error":null,"id":${id}}`,
    error: (error) => `{"result":null,"error":${errorText(error)},"id":${id}}`,
  };
}

function version2(id: string): ReplyWriter<string> {
  return {
    result: (value) => `{"jsonrpc":"2.0","result":${encodeJson(value, {})},"id":${id}}`,
    error: (error) => `{"jsonrpc":"2.0","error":${errorText(error)},"id":${id}}`,
  };
}

function errorText({ code, message, data }: RpcError): string {
  return encodeJson({ code, message, data }, {});
}
