// The objects that writing takes in the place of a string.
import { builtInKindOf } from '@bixml/core';
import { toBase64 } from '@bixml/to-xml';
import type { Datatype } from './datatype';

/** Spelling a long value in pieces keeps the list of its pairs small. */
const BYTES_AT_A_TIME = 6144;
const HEX_PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).toUpperCase().padStart(2, '0'));

/** The text of a `Date` or a `Uint8Array`, if the type is one that it can stand for. */
export function textOfObject(datatype: Datatype, value: unknown): string | undefined {
  const kind = builtInKindOf(value);
  for (const family of familiesOf(datatype)) {
    if (kind === 'Date' && family === 'dateTime') return textOfDate(value as Date);
    if (kind === 'Uint8Array' && family === 'hexBinary') return toHexBinary(value as Uint8Array);
    if (kind === 'Uint8Array' && family === 'base64Binary') return toBase64(value as Uint8Array);
  }
  return undefined;
}

function familiesOf({ members, family }: Datatype): string[] {
  return members?.flatMap(familiesOf) ?? [family];
}

/** JavaScript gives a year beyond 9999 a sign and six digits. An invalid date becomes a text that is then refused. */
function textOfDate(date: Date): string {
  return Number.isNaN(date.getTime()) ? String(date) : date.toISOString().replace(/^(?:\+|(-))0{0,2}/, '$1');
}

function toHexBinary(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += BYTES_AT_A_TIME) {
    text += Array.from(bytes.subarray(start, start + BYTES_AT_A_TIME), (byte) => HEX_PAIRS[byte]).join('');
  }
  return text;
}
