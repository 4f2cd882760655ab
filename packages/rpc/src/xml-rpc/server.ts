import { getOwn, isRecord, XmlError } from '@bixml/core';
import { MOST_CALLS, type ServerProtocol } from '../protocol';
import type { Registry, ReplyWriter } from '../registry';
import { invalidParams, invalidRequest } from '../rpc-error';
import { INTROSPECTION, MULTICALL } from './introspection';
import { type MethodCall, parseRoot, readCall } from './read';
import { arrayOf, faultOf, toTyped, type Typed, writeDocument } from './write';

const AS_DOCUMENT: ReplyWriter<string> = {
  result: (value) => responseOf(toTyped(value)),
  error: (error) => writeDocument({ methodResponse: { fault: { value: faultOf(error) } } }),
};

/** In the reply to `system.multicall`, each result is wrapped in an array, which tells it from a fault. */
const AS_ENTRY: ReplyWriter<Typed> = { result: (value) => arrayOf([toTyped(value)]), error: faultOf };

export const XML_RPC: ServerProtocol<MethodCall> = {
  contentType: 'text/xml',
  refuse: AS_DOCUMENT.error,

  parse(text) {
    const root = parseRoot(text);
    try {
      return readCall(root);
    } catch (error) {
      throw error instanceof XmlError ? invalidRequest(error.message) : error;
    }
  },

  async answer(call, registry) {
    if (call.method !== MULTICALL || registry.procedures.has(MULTICALL)) return answerCall(call, registry, AS_DOCUMENT);
    const [calls, ...more] = call.params;
    if (!Array.isArray(calls) || more.length > 0) throw invalidParams(`${MULTICALL} takes one array of calls`);
    if (calls.length > MOST_CALLS) throw invalidRequest(`${MULTICALL} takes at most ${MOST_CALLS} calls`);
    const entries: Typed[] = [];
    for (const entry of calls) entries.push(await answerEntry(entry, registry));
    return responseOf(arrayOf(entries));
  },
};

function responseOf(value: Typed): string {
  return writeDocument({ methodResponse: { params: { param: { value } } } });
}

async function answerCall<Reply>(
  { method, params }: MethodCall,
  registry: Registry,
  write: ReplyWriter<Reply>,
): Promise<Reply> {
  const introspect = getOwn(INTROSPECTION, method);
  const builtIn = introspect && { run: (...given: unknown[]) => introspect(registry.procedures, given) };
  return registry.call(method, params, write, builtIn);
}

async function answerEntry(entry: unknown, registry: Registry): Promise<Typed> {
  const { methodName: method, params = [] } = isRecord(entry) ? entry : {};
  if (typeof method !== 'string' || !Array.isArray(params))
    return faultOf(invalidRequest('a call must be a struct with a methodName and an array of params'));
  if (method === MULTICALL) return faultOf(invalidRequest(`${MULTICALL} must not call itself`));
  return answerCall({ method, params }, registry, AS_ENTRY);
}
