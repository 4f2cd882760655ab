import { withoutRepairAdvice, wordingOf, XmlError } from '@bixml/core';
import { textOf } from '@bixml/from-xml';

/** JSON is decoded as XML is, but --repair cannot help with its invalid bytes. */
export function decodeJsonBytes(bytes: Uint8Array, encoding: string | undefined): string {
  try {
    return textOf(bytes, encoding);
  } catch (error) {
    throw error instanceof XmlError ? new XmlError(error.code, withoutRepairAdvice(wordingOf(error)), error) : error;
  }
}
