import { isRecord, type XmlElementNode, XmlError } from '@bixml/core';
import { type Body, MOST_CALLS, type ReplyWriter, type ServerProtocol, type Service } from '../protocol';
import { invalidParams, invalidRequest } from '../rpc-error';
import { parseRoot, readCall } from './read';
import { arrayOf, faultOf, toTyped, type Typed, writeDocument } from './write';

const LIST_METHODS = 'system.listMethods';
const MULTICALL = 'system.multicall';

const AS_DOCUMENT: ReplyWriter<Body> = {
  result: (value) => responseOf(toTyped(value)),
  error: (error) => writeDocument({ methodResponse: { fault: { value: faultOf(error) } } }),
};

/** In the reply to `system.multicall`, each result is wrapped in an array, which tells it from a fault. */
const AS_ENTRY: ReplyWriter<Typed> = { result: (value) => arrayOf([toTyped(value)]), error: faultOf };

export const XML_RPC: ServerProtocol<XmlElementNode> = {
  contentType: 'text/xml',
  parse: parseRoot,
  refuse: AS_DOCUMENT.error,

  async answer(root, service) {
    let call: ReturnType<typeof readCall>;
    try {
      call = readCall(root);
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      return AS_DOCUMENT.error(invalidRequest(error.message));
    }
    const { method, params } = call;
    return isBuiltIn(method, MULTICALL, service)
      ? multicall(params, service)
      : answerCall(method, params, service, AS_DOCUMENT);
  },
};

function responseOf(value: Typed): Body {
  return writeDocument({ methodResponse: { params: { param: { value } } } });
}

/** A function that has been offered under the name of a built-in one takes its place. */
function isBuiltIn(method: string, name: string, service: Service): boolean {
  return method === name && !service.names().includes(name);
}

async function answerCall<Reply>(
  method: string,
  params: unknown[],
  service: Service,
  write: ReplyWriter<Reply>,
): Promise<Reply> {
  if (isBuiltIn(method, LIST_METHODS, service))
    return write.result(new Set([...service.names(), LIST_METHODS, MULTICALL]));
  return service.call(method, params, write);
}

async function multicall([calls, ...more]: unknown[], service: Service): Promise<Body> {
  if (!Array.isArray(calls) || more.length > 0)
    return AS_DOCUMENT.error(invalidParams(`${MULTICALL} takes one array of calls`));
  if (calls.length > MOST_CALLS)
    return AS_DOCUMENT.error(invalidRequest(`${MULTICALL} takes at most ${MOST_CALLS} calls`));
  const entries: Typed[] = [];
  for (const call of calls) entries.push(await answerEntry(call, service));
  return responseOf(arrayOf(entries));
}

async function answerEntry(call: unknown, service: Service): Promise<Typed> {
  const { methodName, params = [] } = isRecord(call) ? call : {};
  if (typeof methodName !== 'string' || !Array.isArray(params))
    return faultOf(invalidRequest('a call must be a struct with a methodName and an array of params'));
  if (methodName === MULTICALL) return faultOf(invalidRequest(`${MULTICALL} must not call itself`));
  return answerCall(methodName, params, service, AS_ENTRY);
}
