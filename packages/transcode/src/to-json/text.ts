// Copies XML's text into a string of JSON. Most bytes are the same in both.
import { BUILT_IN_ENTITIES, isChar } from '@bixml/core';
import { digitOf } from '@bixml/from-xml';
import type { ByteList } from '../bytes/byte-list';
import {
  AMPERSAND,
  APOSTROPHE,
  BACKSLASH,
  CARRIAGE_RETURN,
  CLOSE_BRACKET,
  FIRST_NON_ASCII,
  firstMarked,
} from '../bytes/codes';
import { HIGH_BITS, LESS_THAN, LINE_FEED, NUMBER_SIGN, ONES, QUOTE, SEMICOLON, SPACE, TAB } from '../bytes/codes';
import type { ByteCursor } from '../bytes/cursor';
import { putUtf8, sizeOfCharacter } from '../bytes/utf8';
import { doubt } from '../doubt';

/** Where text stands is told by the byte that may end it: this for content, this for CDATA, or the quote of a value. */
export const IN_CONTENT = LESS_THAN;
const IN_CDATA = CLOSE_BRACKET;

const BUILT_IN = /* @__PURE__ */ Array.from(BUILT_IN_ENTITIES, ([name, character]) => ({
  initial: name.charCodeAt(0),
  rest: `${name};`,
  code: character.charCodeAt(0),
}));
const [LOWER_N, LOWER_R, LOWER_T, LOWER_X] = [0x6e, 0x72, 0x74, 0x78];

/** Copies content or a value up to its end, and leaves the cursor there. */
export function copyText(cursor: ByteCursor, target: ByteList, ender: number): void {
  for (let byte = copyPlain(cursor, target, ender); byte !== ender; byte = copyPlain(cursor, target, ender))
    copySpecial(cursor, target, byte, ender);
}

/** As `copyText`, but without the white space at either end. Text that is plain all through shows that by two of its bytes. */
export function copyTrimmed(cursor: ByteCursor, target: ByteList, ender: number): void {
  const start = target.size;
  const isPlain = copyPlain(cursor, target, ender) === ender;
  const { bytes } = target;
  if (isPlain && bytes[start] !== SPACE && bytes[target.size - 1] !== SPACE) return;
  copyRestTrimmed(cursor, target, ender, start);
}

function copyRestTrimmed(cursor: ByteCursor, target: ByteList, ender: number, start: number): void {
  copyText(cursor, target, ender);
  trimStart(target, start);
  trimEnd(target, start);
}

/** Copies the inside of a CDATA section, and moves past its end. It returns false if it gets to `end` first. */
export function copyCdata(cursor: ByteCursor, target: ByteList, end: number): boolean {
  for (let byte = copyPlain(cursor, target, IN_CDATA); cursor.at < end; byte = copyPlain(cursor, target, IN_CDATA)) {
    if (byte === CLOSE_BRACKET && cursor.sees(']]>')) {
      cursor.at += ']]>'.length;
      return true;
    }
    copySpecial(cursor, target, byte, IN_CDATA);
  }
  return false;
}

/** Copies what needs no thought, and returns the first byte that does. */
function copyPlain(cursor: ByteCursor, target: ByteList, ender: number): number {
  const from = cursor.input.view;
  const to = target.view;
  let { at } = cursor;
  const shift = target.size - at;
  for (;;) {
    // A word is written before it is judged. Whatever of it lies beyond a stop is written over later.
    const word = from.getInt32(at, true);
    to.setInt32(at + shift, word, true);
    if ((word & FIRST_NON_ASCII) !== 0) {
      at += sizeOfCharacter(word);
      continue;
    }
    const stops = stopsIn(word);
    if (stops === 0) {
      at += 4;
      continue;
    }
    const place = firstMarked(stops);
    const byte = (word >> (place * 8)) & 0xff;
    at += place;
    if (byte >= FIRST_NON_ASCII) continue;
    if (isPlainAfterAll(byte, ender)) {
      at++;
      continue;
    }
    cursor.at = at;
    target.size = at + shift;
    return byte;
  }
}

/**
 * Sets the high bit of each byte that is a control, is beyond ASCII, or is one of `" # & ' < \ ]`. XOR makes 0 of a byte
 * that is sought, and taking 1 from that sets its high bit. A mask first hides the bits in which the sought bytes differ,
 * so that one test finds several. A borrow may mark later bytes too, but the first mark is always true.
 */
function stopsIn(word: number): number {
  const quotes = ((word & ~(0x05 * ONES)) ^ (QUOTE * ONES)) - ONES;
  const tags = (word ^ (LESS_THAN * ONES)) - ONES;
  const brackets = ((word & ~ONES) ^ (BACKSLASH * ONES)) - ONES;
  return (word | (word - SPACE * ONES) | quotes | tags | brackets) & HIGH_BITS;
}

function isPlainAfterAll(stop: number, ender: number): boolean {
  if (stop === LESS_THAN || stop === AMPERSAND) return ender === IN_CDATA;
  return stop === NUMBER_SIGN || (stop === APOSTROPHE && ender !== APOSTROPHE);
}

function copySpecial(cursor: ByteCursor, target: ByteList, byte: number, ender: number): void {
  if (byte === AMPERSAND) return putCharacter(target, readReference(cursor));
  if (byte === LESS_THAN || (byte === CLOSE_BRACKET && ender === IN_CONTENT && cursor.sees(']]>'))) doubt();
  cursor.at++;
  if (byte >= SPACE) return putCharacter(target, byte);
  if (byte !== LINE_FEED && byte !== TAB && byte !== CARRIAGE_RETURN) doubt();
  if (byte === CARRIAGE_RETURN && cursor.byte === LINE_FEED) cursor.at++;
  const isInValue = ender !== IN_CONTENT && ender !== IN_CDATA;
  putCharacter(target, isInValue ? SPACE : byte === TAB ? TAB : LINE_FEED);
}

/** The code of a character's reference or of a built-in entity. Any other entity is the ordinary reader's. */
function readReference(cursor: ByteCursor): number {
  const first = cursor.input.bytes[++cursor.at];
  if (first === NUMBER_SIGN) return readCharacterCode(cursor);
  for (let index = 0; index < BUILT_IN.length; index++) {
    const { initial, rest, code } = BUILT_IN[index]!;
    if (initial !== first || !cursor.sees(rest)) continue;
    cursor.at += rest.length;
    return code;
  }
  return doubt();
}

function readCharacterCode(cursor: ByteCursor): number {
  const radix = cursor.input.bytes[++cursor.at] === LOWER_X ? 16 : 10;
  if (radix === 16) cursor.at++;
  let code = 0;
  for (; cursor.byte !== SEMICOLON; cursor.at++) {
    const digit = digitOf(cursor.byte);
    code = digit < radix ? code * radix + digit : doubt();
  }
  cursor.at++;
  return isChar(code) ? code : doubt();
}

/** As `JSON.stringify` and UTF-8 write it. XML allows no other control than these three. */
function putCharacter(target: ByteList, code: number): void {
  if (code < SPACE || code === QUOTE || code === BACKSLASH) target.put(BACKSLASH);
  putUtf8(target, code >= SPACE ? code : code === LINE_FEED ? LOWER_N : code === TAB ? LOWER_T : LOWER_R);
}

/** Takes the white space from the start of the text that was copied to `start`. */
export function trimStart(target: ByteList, start: number): void {
  const { bytes } = target;
  let first = start;
  while (first < target.size) {
    if (bytes[first] === SPACE) first++;
    else if (bytes[first] === BACKSLASH && isEscapedSpace(bytes[first + 1]!)) first += 2;
    else break;
  }
  if (first === start) return;
  bytes.copyWithin(start, first, target.size);
  target.size -= first - start;
}

/** Takes the white space from its end. */
export function trimEnd(target: ByteList, start: number): void {
  const { bytes } = target;
  while (target.size > start) {
    const last = target.size - 1;
    if (bytes[last] === SPACE) target.size--;
    else if (isEscapedSpace(bytes[last]!) && followsEscape(bytes, last, start)) target.size -= 2;
    else break;
  }
}

function isEscapedSpace(letter: number): boolean {
  return letter === LOWER_N || letter === LOWER_T || letter === LOWER_R;
}

/** Two backslashes stand for one, so only an odd number of them escapes the letter after them. */
function followsEscape(bytes: Uint8Array, at: number, start: number): boolean {
  let first = at;
  while (first > start && bytes[first - 1] === BACKSLASH) first--;
  return (at - first) % 2 === 1;
}
