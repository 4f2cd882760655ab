import { NAME_CHARS, NAME_START_CHARS } from '@bixml/core';
import { blockRanges } from './blocks';

/** Tells whether a code point is in the set. */
export type CharacterSet = (code: number) => boolean;

const CATEGORY = /^(L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/;

const MULTI_CHARACTER_ESCAPES = new Map([
  ['s', ' \\t\\n\\r'],
  ['i', NAME_START_CHARS],
  ['c', NAME_CHARS],
  ['d', '\\p{Nd}'],
  ['w', '^\\p{P}\\p{Z}\\p{C}'],
]);

export const ANY_BUT_LINE_END: CharacterSet = (code) => code !== 0x0a && code !== 0x0d;

export function range(first: number, last: number): CharacterSet {
  return (code) => code >= first && code <= last;
}

export function complement(set: CharacterSet): CharacterSet {
  return (code) => !set(code);
}

/** The set of `\s`, `\i`, `\c`, `\d` or `\w`, by its letter. */
export function multiCharacterSet(letter: string): CharacterSet | undefined {
  const inside = MULTI_CHARACTER_ESCAPES.get(letter);
  return inside === undefined ? undefined : nativeSet(inside);
}

/** The set of `\p{name}`, which is a category or a block. */
export function propertySet(name: string): CharacterSet | undefined {
  if (CATEGORY.test(name)) return nativeSet(`\\p{${name}}`);
  const ranges = name.startsWith('Is') ? blockRanges(name.slice('Is'.length)) : undefined;
  return ranges === undefined ? undefined : nativeSet(ranges);
}

function nativeSet(inside: string): CharacterSet {
  // Unicode classes are slow to build, and most patterns of a large schema are never used.
  let expression: RegExp | undefined;
  return (code) => (expression ??= new RegExp(`[${inside}]`, 'u')).test(String.fromCodePoint(code));
}
