import { DEFAULT_DEPTH, XmlError } from '@bixml/core';
import { Json, scanJson } from '@bixml/json';

export interface JsonRequest {
  /** One call, or a batch of them. */
  value: unknown;
  /** Each call's id as it is written, since it must go back unchanged and a number may have more digits than JavaScript keeps. */
  writtenIds: (string | undefined)[];
}

/** After parsing, a second pass over the text finds the ids as they are written, and limits the depth. */
export function parseRequest(text: string): JsonRequest {
  const value = Json.decode(text);
  const writtenIds: JsonRequest['writtenIds'] = [];
  const depthOfCalls = Array.isArray(value) ? 1 : 0;
  let depth = 0;
  let key = '';
  scanJson(text, {
    open() {
      if (depth > DEFAULT_DEPTH)
        throw new XmlError('TOO_DEEP', `The JSON nests more than ${DEFAULT_DEPTH} levels deep`);
      if (depth++ === depthOfCalls) writtenIds.push(undefined);
    },
    close: () => depth--,
    key: (token) => (key = token),
    scalar(token) {
      if (depth === depthOfCalls) writtenIds.push(undefined);
      else if (depth === depthOfCalls + 1 && JSON.parse(key) === 'id') writtenIds[writtenIds.length - 1] = token;
    },
  });
  return { value, writtenIds };
}
