import { isChar } from './characters';
import { shorten } from './describe';
import { findNameEnd } from './names';
import type { Fail } from './xml-error';

export const BUILT_IN_ENTITIES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);

/** A [Reference](https://www.w3.org/TR/xml/#NT-Reference): to a character, or to an entity by its name. */
export type Reference = { end: number; character: string } | { end: number; name: string };

const CHAR_REF = /&#(?:([0-9]+)|x([0-9a-fA-F]+));/y;

/** Reads the reference whose `&` is at `start`. XML 1.1 lets it name a control character. */
export function readReference(text: string, start: number, isXml11: boolean, fail: Fail): Reference {
  CHAR_REF.lastIndex = start;
  const digits = CHAR_REF.exec(text);
  if (digits !== null) {
    const code = digits[1] === undefined ? parseInt(digits[2]!, 16) : parseInt(digits[1], 10);
    if (!isChar(code) && !(isXml11 && code > 0 && code < 0x20)) {
      fail('MALFORMED', `The reference ${shorten(digits[0])} names a character that XML does not allow`);
    }
    return { end: CHAR_REF.lastIndex, character: String.fromCodePoint(code) };
  }
  const nameEnd = findNameEnd(text, start + 1);
  if (nameEnd === start + 1 || text[nameEnd] !== ';') {
    fail('MALFORMED', 'A bare "&" is not allowed; write it as &amp;, in a URL too');
  }
  return { end: nameEnd + 1, name: text.slice(start + 1, nameEnd) };
}
