// The quick way to escape text that is to become UTF-8. It knows only what is common, and gives up at anything else, which
// the `Escaper` then decides.
import { REFERENCES } from '../write/escaper';
import { Markup } from '../write/markup';
import type { Utf8Text } from '../write/utf8-text';
import type { ByteBuffer } from './byte-buffer';
import { putMarkup, roomFor } from './markup-bytes';
import { encodeInto, GROUP, SCRATCH } from './utf8';

/** Where a text stands, as one bit of the table of suspects. Text that is escaped already has none. */
export const VERBATIM = 0;
export const IN_TEXT = 1;
export const IN_ATTRIBUTE = 2;
export type TextPlace = typeof VERBATIM | typeof IN_TEXT | typeof IN_ATTRIBUTE;

export const GAVE_UP = -1;

const FOUR_SPACES = 0x20202020;
const LAST_PRINTABLE = 0x7e;
/** The first byte of U+FFFE and U+FFFF, which XML forbids, and of U+FFFD, which is what a lone surrogate is encoded as. */
const DOUBTFUL_FIRST_BYTE = 0xef;

/** For each pair of bytes, the contexts in which one of the two cannot simply be copied. Pairs halve the number of look-ups. */
const SUSPECT_PAIRS = /* @__PURE__ */ findSuspectPairs();
/** The row of that table whose other byte is a space, and so harmless. */
const SUSPECT_BYTES = /* @__PURE__ */ SUSPECT_PAIRS.subarray(0x2000, 0x2100);
const SCRATCH_VIEW = /* @__PURE__ */ new DataView(SCRATCH.buffer);
const referenceMarkup: (Markup | undefined)[] = [];

/** Copies ASCII that needs no escaping, which for a short text is quicker than a call of the engine's encoder. */
export function putPlainAscii(
  buffer: ByteBuffer,
  offset: number,
  text: string,
  length: number,
  context: TextPlace,
): number {
  for (let index = 0; index < length; index++) {
    // V8 has so many kinds of strings that it gives up on `text.charCodeAt`, and would look the method up for each character.
    const code = String.prototype.charCodeAt.call(text, index);
    if (code > LAST_PRINTABLE || (SUSPECT_BYTES[code]! & context) !== 0) return GAVE_UP;
    buffer.setUint8(offset + index, code);
  }
  return offset + length;
}

/** The most bytes that `putEscaped` touches for a block of this length: `&quot;` for each code unit, and some overhang. */
export function roomForEscaped(length: number): number {
  return 6 * length + 3 * GROUP;
}

/** Writes one block of text, a group of bytes at a time, and returns the offset after it. */
export function putEscaped(buffer: ByteBuffer, start: number, block: string, context: TextPlace): number {
  if (referenceMarkup.length === 0) prepareReferences();
  return putScratch(buffer, start, encodeInto(block, SCRATCH), context);
}

/** As `putEscaped`, for a block that is UTF-8 already. It is copied as it is, up to the first word with a suspect. */
export function putUtf8(buffer: ByteBuffer, start: number, text: Utf8Text, context: TextPlace): number {
  const { view, end } = text;
  const shift = start - text.start;
  for (let at = text.start; at < end; at += 4) {
    let word = view.getInt32(at, true);
    // Spaces take the place of the bytes beyond the end.
    if (end - at < 4) word = (word & ~(-1 << ((end - at) * 8))) | (FOUR_SPACES << ((end - at) * 8));
    if ((suspectsIn(word) & context) !== 0) {
      if (referenceMarkup.length === 0) prepareReferences();
      for (let from = at; from < end; from += 4) SCRATCH_VIEW.setInt32(from - at, view.getInt32(from, true), true);
      return putScratch(buffer, at + shift, end - at, context);
    }
    buffer.setInt32(at + shift, word, true);
  }
  return end + shift;
}

function putScratch(buffer: ByteBuffer, start: number, length: number, context: TextPlace): number {
  // Spaces fill up the last group. They are copied like the rest, but not counted.
  SCRATCH_VIEW.setInt32(length, FOUR_SPACES);
  SCRATCH_VIEW.setInt32(length + 4, FOUR_SPACES);
  let offset = start;
  let index = 0;
  for (; index < length; index += GROUP) {
    const low = SCRATCH_VIEW.getInt32(index, true);
    const high = SCRATCH_VIEW.getInt32(index + 4, true);
    if (((suspectsIn(low) | suspectsIn(high)) & context) === 0) {
      buffer.setFloat64(offset, SCRATCH_VIEW.getFloat64(index, true), true);
      offset += GROUP;
    } else {
      offset = putSuspectGroup(buffer, offset, index, context);
      if (offset === GAVE_UP) return GAVE_UP;
    }
  }
  return offset - (index - length);
}

function suspectsIn(fourBytes: number): number {
  return SUSPECT_PAIRS[fourBytes & 0xffff]! | SUSPECT_PAIRS[fourBytes >>> 16]!;
}

function putSuspectGroup(buffer: ByteBuffer, start: number, groupStart: number, context: TextPlace): number {
  let offset = start;
  for (let index = groupStart; index < groupStart + GROUP; index++) {
    const byte = SCRATCH[index]!;
    if ((SUSPECT_BYTES[byte]! & context) === 0 || startsLegalCharacter(index)) buffer.setUint8(offset++, byte);
    else if (referenceMarkup[byte] !== undefined) offset = putMarkup(buffer, offset, referenceMarkup[byte]);
    else return GAVE_UP;
  }
  return offset;
}

/** Whether a character from U+F000 to U+FFFC starts here, which shares its first byte with those that need the `Escaper`. */
function startsLegalCharacter(index: number): boolean {
  return SCRATCH[index] === DOUBTFUL_FIRST_BYTE && (SCRATCH[index + 1] !== 0xbf || SCRATCH[index + 2]! < 0xbd);
}

/** It uses the scratch space, so it must come before a text is put there. */
function prepareReferences(): void {
  for (const [code, text] of REFERENCES) roomFor((referenceMarkup[code] = new Markup(text)));
}

function findSuspectPairs(): Uint8Array {
  const everywhere = IN_TEXT | IN_ATTRIBUTE;
  const suspects = new Uint8Array(256).fill(everywhere, 0, 0x20);
  for (const character of '&<>') suspects[character.charCodeAt(0)] = everywhere;
  for (const character of '"\t\n') suspects[character.charCodeAt(0)] = IN_ATTRIBUTE;
  suspects[DOUBTFUL_FIRST_BYTE] = everywhere;
  const pairs = new Uint8Array(256 * 256);
  suspects.forEach((first, row) =>
    pairs.set(first === 0 ? suspects : suspects.map((second) => first | second), row * 256),
  );
  return pairs;
}
