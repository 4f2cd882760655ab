import { XmlError } from '@bixml/core';
import { parseJsonExactly } from '@bixml/json';

/** Parses an input that is to be one JSON value. */
export function parseWholeJson(json: string): unknown {
  try {
    return parseJsonExactly(json);
  } catch (error) {
    if (!(error instanceof XmlError) || !error.reason.startsWith('Expected nothing more')) throw error;
    throw new XmlError(error.code, `${error.reason}; for one value on each line, add --lines`, error);
  }
}
