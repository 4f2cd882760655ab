import { findIllegalCharacter, whyIllegal, type Wording } from '@bixml/core';
import type { Reading } from '../read/reading';
import type { SourceText } from '../read/source-text';
import { CARRIAGE_RETURN, FIRST_NON_ASCII, LINE_FEED, SPACE, TAB } from './bytes';

/** How many characters are copied to bytes at a time. It is few enough that the copy stays in the processor's cache. */
export const WINDOW_SIZE = 32_768;
/** A window goes on to the next tag, so the mirror that is kept between calls has room for more. */
const SPARE_MIRROR_SIZE = 2 * WINDOW_SIZE;

/** Thrown where a token goes on beyond the window. It is no error: the scanner catches it, and waits for more text. */
export const CUT_SHORT = /* @__PURE__ */ Symbol('cut short');

/** Zeros after the window stop every loop, so none needs a bounds check, and a word can be read at any byte. */
const PADDING = 16;
const MOST_BYTES_PER_UNIT = 3;
const FOUR_ONES = 0x01010101;
const HIGH_BITS = 0x80808080 | 0;
const FOUR_SPACES = 0x20202020;
const REPLACEMENT_CHARACTER = 0xfffd;

interface Mirror {
  bytes: Uint8Array;
  view: DataView;
}

let encoder: TextEncoder | undefined;
/**
 * The mirror that is kept between calls. A cursor takes it out of here while it uses it, because a handler may start
 * another conversion, which must then get a mirror of its own.
 */
let spareMirror: Mirror | undefined;

/** Some test environments and mobile engines lack `encodeInto`. There saxes reads everything. */
export function canScan(): boolean {
  return typeof TextEncoder === 'function' && 'encodeInto' in TextEncoder.prototype;
}

/** A word that holds this byte four times. */
export function fourOf(byte: number): number {
  return Math.imul(byte, FOUR_ONES);
}

function createMirror(characters: number): Mirror {
  const bytes = new Uint8Array(characters * MOST_BYTES_PER_UNIT + PADDING);
  return { bytes, view: new DataView(bytes.buffer) };
}

const NO_MIRROR = /* @__PURE__ */ createMirror(0);

/**
 * A place in a window of text, which is read through a UTF-8 copy. The copy costs almost nothing, and bytes can be read
 * faster than `charCodeAt` gives characters, and four at a time. Results are still sliced from the text itself.
 */
export class Utf8Cursor {
  text = '';
  bytes = NO_MIRROR.bytes;
  view = NO_MIRROR.view;
  /** The index in `bytes`. */
  at = 0;
  /** `at` less the index in `text`. It grows with each character beyond ASCII. */
  shift = 0;
  /** Where the window ends in `bytes`. */
  end = 0;
  readonly source: SourceText;
  private borrowed: Mirror | undefined = undefined;

  constructor(private readonly reading: Reading) {
    this.source = reading.source;
  }

  /** The index in `text`. */
  get index(): number {
    return this.at - this.shift;
  }

  /** Moves the window to these indexes of the source's text. */
  load(from: number, to: number): void {
    const { text } = this.source;
    const fitsSpare = to - from <= SPARE_MIRROR_SIZE;
    const mirror = fitsSpare ? (spareMirror ?? createMirror(SPARE_MIRROR_SIZE)) : createMirror(to - from);
    if (fitsSpare) {
      this.borrowed = mirror;
      spareMirror = undefined;
    }
    const { written } = (encoder ??= new TextEncoder()).encodeInto(text.slice(from, to), mirror.bytes);
    for (let offset = 0; offset < PADDING; offset += 4) mirror.view.setInt32(written + offset, 0);
    this.bytes = mirror.bytes;
    this.view = mirror.view;
    this.text = text;
    this.at = 0;
    this.end = written;
    // `-from` would be -0 at the start. That is no integer to V8, which would then discard the reader's optimized code.
    this.shift = 0 - from;
  }

  release(): void {
    spareMirror ??= this.borrowed;
    this.borrowed = undefined;
    this.bytes = NO_MIRROR.bytes;
    this.view = NO_MIRROR.view;
  }

  /**
   * Fails because of the byte at the cursor, and blames the character at `index`. At the window's end nothing is wrong
   * yet, and an illegal character is the fault whatever was expected in its place.
   */
  refuse(reason: Wording, index = this.index): never {
    const isLegal = this.at < this.end && findIllegalCharacter(this.text.slice(this.index, this.index + 2)) !== 0;
    return isLegal ? this.reading.refuse(this.source.start + index, reason) : this.refuseCharacter();
  }

  /** Fails for the illegal character at the cursor, unless the cursor is at the window's end. */
  refuseCharacter(): never {
    if (this.at >= this.end) throw CUT_SHORT;
    return this.reading.refuse(this.source.start + this.index, whyIllegal(this.text, this.index));
  }

  /** Whether these ASCII characters come next. */
  sees(ascii: string): boolean {
    const { bytes, at } = this;
    for (let index = 0; index < ascii.length; index++) {
      if (bytes[at + index] === ascii.charCodeAt(index)) continue;
      if (at + index >= this.end) throw CUT_SHORT;
      return false;
    }
    return true;
  }

  /** Moves over these ASCII characters if they come next. */
  take(ascii: string): boolean {
    const isThere = this.sees(ascii);
    if (isThere) this.at += ascii.length;
    return isThere;
  }

  /** Moves on to an index of the text, over characters that were checked elsewhere. Returns false if the window ends first. */
  moveTo(index: number): boolean {
    while (this.index < index && this.at < this.end) {
      const lead = this.bytes[this.at]!;
      const size = lead < FIRST_NON_ASCII ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
      this.at += size;
      // Four bytes stand for a surrogate pair, and fewer for one UTF-16 unit.
      this.shift += size === 4 ? 2 : size - 1;
    }
    return this.at < this.end;
  }

  /** Moves to the next byte that is not white space, and returns it. It is short, so that the engine inlines it. */
  skipSpace(): number {
    const byte = this.bytes[this.at]!;
    return byte > SPACE ? byte : this.skipRunOfSpace();
  }

  private skipRunOfSpace(): number {
    const { bytes, view } = this;
    let { at } = this;
    let byte = bytes[at]!;
    while (byte <= SPACE && (byte === SPACE || byte === LINE_FEED || byte === TAB || byte === CARRIAGE_RETURN)) {
      at++;
      // Indentation is a third of many documents.
      while (view.getInt32(at, true) === FOUR_SPACES) at += 4;
      byte = bytes[at]!;
    }
    this.at = at;
    return byte;
  }

  /**
   * Moves over legal characters to the next of three ASCII bytes or a control character, and returns that byte. An illegal
   * character beyond ASCII gives 0. Each of the three is given by `fourOf`.
   */
  skipTo(first: number, second: number, third: number): number {
    const { view } = this;
    let { at } = this;
    for (;;) {
      // Four bytes are tested at once. A subtraction sets the high bit of each byte that is less than what is taken from
      // it, and XOR turns a byte that is sought into 0. Bytes beyond ASCII have that bit anyway. A borrow can set it in
      // later bytes too, but never in an earlier one, so the lowest bit that is set marks the first stop.
      const word = view.getInt32(at, true);
      const sought = ((word ^ first) - FOUR_ONES) | ((word ^ second) - FOUR_ONES) | ((word ^ third) - FOUR_ONES);
      const stops = (word | (word - FOUR_SPACES) | sought) & HIGH_BITS;
      if (stops === 0) {
        at += 4;
        continue;
      }
      const lowestBit = 31 - Math.clz32(stops & -stops);
      at += lowestBit >> 3;
      this.at = at;
      const byte = this.bytes[at]!;
      if (byte < FIRST_NON_ASCII) return byte;
      if (!this.skipNonAscii()) return 0;
      at = this.at;
    }
  }

  /** Returns false if it stops at an illegal character. */
  private skipNonAscii(): boolean {
    const { bytes } = this;
    let { at, shift } = this;
    for (let lead = bytes[at]!; lead >= FIRST_NON_ASCII; lead = bytes[at]!) {
      if (lead < 0xe0) {
        at += 2;
        shift += 1;
      } else if (lead < 0xf0) {
        // U+FFFE and U+FFFF are illegal. U+FFFD is legal, but a lone surrogate is copied as the same bytes, so the text decides.
        const isSuspect = lead === 0xef && bytes[at + 1] === 0xbf && bytes[at + 2]! >= 0xbd;
        if (isSuspect && this.text.charCodeAt(at - shift) !== REPLACEMENT_CHARACTER) break;
        at += 3;
        shift += 2;
      } else {
        at += 4;
        shift += 2;
      }
    }
    this.at = at;
    this.shift = shift;
    return bytes[at]! < FIRST_NON_ASCII;
  }
}
