import { isChar } from '@bixml/core';
import { readWholeReference, type TextPart } from '../entities/text-parts';
import { LOWER_X, NUMBER_SIGN, SEMICOLON } from './bytes';
import { readName } from './names';
import { CUT_SHORT, type Utf8Cursor } from './utf8-cursor';

/** Four ASCII characters as the little-endian word that their bytes make. */
function wordOf(text: string): number {
  return text.charCodeAt(0) | (text.charCodeAt(1) << 8) | (text.charCodeAt(2) << 16) | (text.charCodeAt(3) << 24);
}

const LT = /* @__PURE__ */ wordOf('&lt;');
const GT = /* @__PURE__ */ wordOf('&gt;');
const AMP = /* @__PURE__ */ wordOf('amp;');
const QUOT = /* @__PURE__ */ wordOf('quot');
const APOS = /* @__PURE__ */ wordOf('apos');
const LAST_CODE_POINT = 0x10ffff;

/** [Reference](https://www.w3.org/TR/xml/#NT-Reference). Escaped HTML is full of the built-in five, so each takes one comparison. */
export function scanReference(cursor: Utf8Cursor): TextPart {
  const { bytes, view, at } = cursor;
  const whole = view.getInt32(at, true);
  if (whole === LT || whole === GT) {
    cursor.at += '&lt;'.length;
    return whole === LT ? '<' : '>';
  }
  const name = view.getInt32(at + 1, true);
  if (name === AMP) {
    cursor.at += '&amp;'.length;
    return '&';
  }
  if ((name === QUOT || name === APOS) && bytes[at + '&quot'.length] === SEMICOLON) {
    cursor.at += '&quot;'.length;
    return name === QUOT ? '"' : "'";
  }
  return (bytes[at + 1] === NUMBER_SIGN ? readCharRef(cursor) : undefined) ?? readEntityRef(cursor);
}

/** [CharRef](https://www.w3.org/TR/xml/#NT-CharRef), if it is a legal one. With no digits the code is 0, which is illegal too. */
function readCharRef(cursor: Utf8Cursor): string | undefined {
  const { bytes } = cursor;
  const radix = bytes[cursor.at + '&#'.length] === LOWER_X ? 16 : 10;
  let at = cursor.at + (radix === 16 ? '&#x'.length : '&#'.length);
  let code = 0;
  for (; bytes[at] !== SEMICOLON; at++) {
    const digit = digitOf(bytes[at]!);
    if (digit >= radix || code > LAST_CODE_POINT) return undefined;
    code = code * radix + digit;
  }
  if (!isChar(code)) return undefined;
  cursor.at = at + 1;
  return String.fromCodePoint(code);
}

/** [EntityRef](https://www.w3.org/TR/xml/#NT-EntityRef). A wrong reference of any kind gets its error here. */
function readEntityRef(cursor: Utf8Cursor): TextPart {
  const { text, index, source, at, shift } = cursor;
  cursor.at++;
  const name = readName(cursor);
  if (name !== undefined && cursor.bytes[cursor.at] === SEMICOLON) {
    cursor.at++;
    return { entity: name.text, tokenStart: source.start + index, tokenEnd: source.start + cursor.index };
  }
  cursor.at = at;
  cursor.shift = shift;
  readWholeReference(text, index, false, (_, reason) => cursor.refuse(reason));
  // Nothing is wrong with the reference, so the window or the text ends inside it.
  throw CUT_SHORT;
}

/** 16 for a byte that is no hexadecimal digit. */
export function digitOf(byte: number): number {
  if (byte >= 0x30 && byte <= 0x39) return byte - 0x30;
  const lowerCase = byte | 0x20;
  return lowerCase >= 0x61 && lowerCase <= 0x66 ? lowerCase - 0x61 + 10 : 16;
}
