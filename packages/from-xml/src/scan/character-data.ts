// Each function reads from the cursor, and gives `undefined` for whatever it cannot vouch for.
import { isChar, normalizeLineEnds } from '@bixml/core';
import {
  AMPERSAND,
  ATTRIBUTE_STOPS,
  CARRIAGE_RETURN,
  DOUBLE_QUOTE,
  GREATER_THAN,
  LESS_THAN,
  LINE_FEED,
  LOWER_X,
  NUMBER_SIGN,
  RIGHT_BRACKET,
  SEMICOLON,
  SINGLE_QUOTE,
  SPACE,
  TAB,
  TEXT_STOPS,
  VERBATIM_STOPS,
} from './bytes';
import type { Utf8Cursor } from './utf8-cursor';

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

/** [CharData](https://www.w3.org/TR/xml/#NT-CharData) and references, up to the next `<`. */
export function readText(cursor: Utf8Cursor): string | undefined {
  let start = cursor.index;
  let done = '';
  for (let byte = cursor.skipTo(TEXT_STOPS); byte !== LESS_THAN; byte = cursor.skipTo(TEXT_STOPS)) {
    if (byte === RIGHT_BRACKET) {
      if (cursor.bytes[++cursor.at] === RIGHT_BRACKET && cursor.bytes[cursor.at + 1] === GREATER_THAN) return undefined;
      continue;
    }
    const end = cursor.index;
    const character =
      byte === AMPERSAND ? readReference(cursor) : byte === CARRIAGE_RETURN ? readLineEnd(cursor, '\n') : undefined;
    if (character === undefined) return undefined;
    done += cursor.text.slice(start, end) + character;
    start = cursor.index;
  }
  const rest = cursor.text.slice(start, cursor.index);
  return done === '' ? rest : done + rest;
}

/** [AttValue](https://www.w3.org/TR/xml/#NT-AttValue) after its opening quote, normalized. Stops at the closing quote. */
export function readAttributeValue(cursor: Utf8Cursor, quote: number): string | undefined {
  let start = cursor.index;
  let done = '';
  for (let byte = cursor.skipTo(ATTRIBUTE_STOPS); byte !== quote; byte = cursor.skipTo(ATTRIBUTE_STOPS)) {
    if (byte === DOUBLE_QUOTE || byte === SINGLE_QUOTE) {
      cursor.at++;
      continue;
    }
    const end = cursor.index;
    const isSpace = byte === LINE_FEED || byte === TAB || byte === CARRIAGE_RETURN;
    const character = byte === AMPERSAND ? readReference(cursor) : isSpace ? readLineEnd(cursor, ' ') : undefined;
    if (character === undefined) return undefined;
    done += cursor.text.slice(start, end) + character;
    start = cursor.index;
  }
  const rest = cursor.text.slice(start, cursor.index);
  return done === '' ? rest : done + rest;
}

/** The inside of a comment, an instruction or a CDATA section. Moves past the terminator. */
export function readVerbatim(cursor: Utf8Cursor, terminator: '--' | '?>' | ']]>'): string | undefined {
  const start = cursor.index;
  const first = terminator.charCodeAt(0);
  let hasCarriageReturn = false;
  for (; ; cursor.at++) {
    const byte = cursor.skipTo(VERBATIM_STOPS);
    if (byte === first && sees(cursor, terminator)) break;
    if (byte === CARRIAGE_RETURN) hasCarriageReturn = true;
    else if (byte < SPACE) return undefined;
  }
  const content = cursor.text.slice(start, cursor.index);
  cursor.at += terminator.length;
  return hasCarriageReturn ? normalizeLineEnds(content) : content;
}

/** Whether these ASCII characters come next. */
export function sees({ bytes, at }: Utf8Cursor, ascii: string): boolean {
  for (let index = 0; index < ascii.length; index++) {
    if (bytes[at + index] !== ascii.charCodeAt(index)) return false;
  }
  return true;
}

/** Moves over one white space character, or a CRLF, and returns what stands for it. */
function readLineEnd(cursor: Utf8Cursor, replacement: string): string {
  if (cursor.bytes[cursor.at++] === CARRIAGE_RETURN && cursor.bytes[cursor.at] === LINE_FEED) cursor.at++;
  return replacement;
}

/** A built-in or numeric [Reference](https://www.w3.org/TR/xml/#NT-Reference). Declared entities are left to the tokenizer. */
function readReference(cursor: Utf8Cursor): string | undefined {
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
  return bytes[at + 1] === NUMBER_SIGN ? readCharRef(cursor) : undefined;
}

/** [CharRef](https://www.w3.org/TR/xml/#NT-CharRef). With no digits the code is 0, which is illegal too. */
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
  cursor.at = at + 1;
  return isChar(code) ? String.fromCodePoint(code) : undefined;
}

/** 16 for a byte that is no hexadecimal digit. */
function digitOf(byte: number): number {
  if (byte >= 0x30 && byte <= 0x39) return byte - 0x30;
  const lowerCase = byte | 0x20;
  return lowerCase >= 0x61 && lowerCase <= 0x66 ? lowerCase - 0x61 + 10 : 16;
}
