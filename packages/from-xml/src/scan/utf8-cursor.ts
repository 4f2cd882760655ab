import { CARRIAGE_RETURN, FIRST_NON_ASCII, LINE_FEED, SPACE, TAB } from './bytes';

/** Characters mirrored at a time: few enough that the bytes stay in the processor's cache. */
export const WINDOW_SIZE = 32_768;

/** Zeros after the window stop every loop, so none needs a bounds check, and a word can be read at any byte. */
const PADDING = 16;
const MOST_BYTES_PER_UNIT = 3;
const FOUR_SPACES = 0x20202020;
const REPLACEMENT_CHARACTER = 0xfffd;

interface Mirror {
  bytes: Uint8Array;
  view: DataView;
}

let encoder: TextEncoder | undefined;
/** Lent to one cursor at a time: a handler may start another conversion. */
let spareMirror: Mirror | undefined;

/** Some test environments and mobile engines lack `encodeInto`. There the tokenizer reads everything. */
export function canScan(): boolean {
  return typeof TextEncoder === 'function' && 'encodeInto' in TextEncoder.prototype;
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
  private borrowed: Mirror | undefined = undefined;

  /** The index in `text`. */
  get index(): number {
    return this.at - this.shift;
  }

  load(text: string, from: number, to: number): void {
    const fitsSpare = to - from <= WINDOW_SIZE;
    const mirror = fitsSpare ? (spareMirror ?? createMirror(WINDOW_SIZE)) : createMirror(to - from);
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
    this.shift = -from;
  }

  release(): void {
    spareMirror ??= this.borrowed;
    this.borrowed = undefined;
    this.bytes = NO_MIRROR.bytes;
    this.view = NO_MIRROR.view;
  }

  /** Moves to the next byte that is not white space, and returns it. */
  skipSpace(): number {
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

  /** Moves over legal characters to the next ASCII byte in `stops`, and returns it. An illegal character gives 0. */
  skipTo(stops: Uint8Array): number {
    const { bytes } = this;
    let { at } = this;
    for (;;) {
      // One branch for four bytes.
      while ((stops[bytes[at]!]! | stops[bytes[at + 1]!]! | stops[bytes[at + 2]!]! | stops[bytes[at + 3]!]!) === 0)
        at += 4;
      let byte = bytes[at]!;
      while (stops[byte] === 0) byte = bytes[++at]!;
      this.at = at;
      if (byte < FIRST_NON_ASCII) return byte;
      if (!this.skipNonAscii()) return 0;
      at = this.at;
    }
  }

  private skipNonAscii(): boolean {
    const { bytes } = this;
    let { at, shift } = this;
    for (let lead = bytes[at]!; lead >= FIRST_NON_ASCII; lead = bytes[at]!) {
      if (lead < 0xe0) {
        at += 2;
        shift += 1;
      } else if (lead < 0xf0) {
        // From U+FFFD up: the last two are illegal, and the first is also what a lone surrogate was copied as.
        const isSuspect = lead === 0xef && bytes[at + 1] === 0xbf && bytes[at + 2]! >= 0xbd;
        if (isSuspect && this.text.charCodeAt(at - shift) !== REPLACEMENT_CHARACTER) return false;
        at += 3;
        shift += 2;
      } else {
        at += 4;
        shift += 2;
      }
    }
    this.at = at;
    this.shift = shift;
    return true;
  }
}
