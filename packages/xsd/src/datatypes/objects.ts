// The objects that writing takes in the place of a string.
import { builtInKindOf } from '@bixml/core';
import type { Datatype } from './datatype';

/** A multiple of three, so that only the last piece of base64 has padding. */
const BYTES_AT_A_TIME = 3 * 2048;
const HEX_PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).toUpperCase().padStart(2, '0'));

/** The text of a `Date` or a `Uint8Array`, if the type is one that it can stand for. */
export function textOfObject(datatype: Datatype, value: unknown): string | undefined {
  const kind = builtInKindOf(value);
  for (const family of familiesOf(datatype)) {
    if (kind === 'Date' && family === 'dateTime') return textOfDate(value as Date);
    if (kind === 'Uint8Array' && family === 'hexBinary') return inPieces(value as Uint8Array, hexOf);
    if (kind === 'Uint8Array' && family === 'base64Binary') return toBase64(value as Uint8Array);
  }
  return undefined;
}

export function toBase64(bytes: Uint8Array): string {
  return inPieces(bytes, base64Of);
}

function familiesOf({ members, family }: Datatype): string[] {
  return members?.flatMap(familiesOf) ?? [family];
}

/** JavaScript gives a year beyond 9999 a sign and six digits. An invalid date becomes a text that is then refused. */
function textOfDate(date: Date): string {
  return Number.isNaN(date.getTime()) ? String(date) : date.toISOString().replace(/^(?:\+|(-))0{0,2}/, '$1');
}

function inPieces(bytes: Uint8Array, spell: (piece: Uint8Array) => string): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += BYTES_AT_A_TIME) {
    text += spell(bytes.subarray(start, start + BYTES_AT_A_TIME));
  }
  return text;
}

function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => HEX_PAIRS[byte]).join('');
}

function base64Of(bytes: Uint8Array): string {
  return btoa(String.fromCharCode(...bytes));
}
