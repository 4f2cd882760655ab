// The rules of the grammar that give text. Each starts at the cursor, and leaves it after what it has read.
import { normalizeLineEnds } from '@bixml/core';
import type { ReadText, TextPart } from '../entities/text-parts';
import { FAULTS } from '../read/faults';
import { AMPERSAND, CARRIAGE_RETURN, LESS_THAN, LINE_FEED, RIGHT_BRACKET, SEMICOLON, SPACE, TAB } from './bytes';
import { scanReference } from './references';
import { fourOf, type Utf8Cursor } from './utf8-cursor';

const FOUR_LESS_THANS = /* @__PURE__ */ fourOf(LESS_THAN);
const FOUR_AMPERSANDS = /* @__PURE__ */ fourOf(AMPERSAND);

/** [CharData](https://www.w3.org/TR/xml/#NT-CharData) and references, up to the next `<`. */
export function readText(cursor: Utf8Cursor): ReadText {
  const start = cursor.index;
  if (skipInText(cursor, RIGHT_BRACKET) === LESS_THAN) return cursor.text.slice(start, cursor.index);
  return readWithReplacements(cursor, start, LESS_THAN, RIGHT_BRACKET);
}

/** [AttValue](https://www.w3.org/TR/xml/#NT-AttValue) after its opening quote, normalized. Stops at the closing quote. */
export function readAttributeValue(cursor: Utf8Cursor, quote: number): ReadText {
  const start = cursor.index;
  if (skipInText(cursor, quote) === quote) return cursor.text.slice(start, cursor.index);
  return readWithReplacements(cursor, start, quote, quote);
}

/** Whether text with these bytes at its ends may need trimming. A reference there could stand for white space. */
export function mayHaveOuterSpace(firstByte: number, lastByte: number): boolean {
  return firstByte <= SPACE || lastByte <= SPACE || firstByte === AMPERSAND || lastByte === SEMICOLON;
}

/** Moves to the next markup, reference, control character or `mark`, which is a value's quote or the `]` of `]]>`. */
function skipInText(cursor: Utf8Cursor, mark: number): number {
  return cursor.skipTo(FOUR_LESS_THANS, FOUR_AMPERSANDS, fourOf(mark));
}

/** Reads on where text is more than one slice of the source, because it holds a reference or white space to normalize. */
function readWithReplacements(cursor: Utf8Cursor, from: number, terminator: number, mark: number): ReadText {
  const isText = terminator === LESS_THAN;
  let parts: TextPart[] | undefined;
  let text = '';
  let start = from;
  for (let byte = cursor.bytes[cursor.at]!; byte !== terminator; byte = skipInText(cursor, mark)) {
    if (isText && (byte === LINE_FEED || byte === TAB || byte === RIGHT_BRACKET)) {
      if (byte === RIGHT_BRACKET && cursor.sees(']]>')) cursor.refuse(FAULTS.cdataEndInText);
      cursor.at++;
      continue;
    }
    text += cursor.text.slice(start, cursor.index);
    const replacement = byte === AMPERSAND ? scanReference(cursor) : readSpace(cursor, isText ? '\n' : ' ');
    if (typeof replacement === 'string') text += replacement;
    else {
      (parts ??= []).push(text, replacement);
      text = '';
    }
    start = cursor.index;
  }
  text += cursor.text.slice(start, cursor.index);
  parts?.push(text);
  return parts ?? text;
}

/** Moves over one white space character, or a CRLF, and returns what stands for it. */
function readSpace(cursor: Utf8Cursor, replacement: string): string {
  const byte = cursor.bytes[cursor.at];
  // The only other bytes that stop a run are a "<" in a value and the illegal ones, which `refuse` names by itself.
  if (byte !== CARRIAGE_RETURN && byte !== LINE_FEED && byte !== TAB) cursor.refuse(FAULTS.lessThanInValue);
  cursor.at += byte === CARRIAGE_RETURN && cursor.bytes[cursor.at + 1] === LINE_FEED ? 2 : 1;
  return replacement;
}

/** The inside of a comment, an instruction or a CDATA section. Moves past the terminator. */
export function readVerbatim(cursor: Utf8Cursor, terminator: '--' | '?>' | ']]>'): string {
  const start = cursor.index;
  const first = terminator.charCodeAt(0);
  const fourFirsts = fourOf(first);
  let hasCarriageReturn = false;
  for (; ; cursor.at++) {
    const byte = cursor.skipTo(fourFirsts, fourFirsts, fourFirsts);
    if (byte === first && cursor.sees(terminator)) break;
    if (byte === CARRIAGE_RETURN) hasCarriageReturn = true;
    else if (byte < SPACE && byte !== LINE_FEED && byte !== TAB) cursor.refuseCharacter();
  }
  const content = cursor.text.slice(start, cursor.index);
  cursor.at += terminator.length;
  return hasCarriageReturn ? normalizeLineEnds(content) : content;
}
