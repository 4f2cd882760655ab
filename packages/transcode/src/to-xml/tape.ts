import { digitOf } from '@bixml/from-xml';
import type { ToXmlOptions } from '@bixml/to-xml';
import { BACKSLASH, CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, FIRST_NON_ASCII, firstMarked } from '../bytes/codes';
import { HIGH_BITS, ONES, OPEN_BRACE, OPEN_BRACKET, QUOTE, SPACE } from '../bytes/codes';
import { ByteCursor } from '../bytes/cursor';
import { sizeOfCharacter } from '../bytes/utf8';
import { doubt } from '../doubt';
import { sizeOfEscape } from './escapes';
import { JsonKeys, type Key } from './keys';

/** What a value is. Text is a string with no escape, a number or a boolean: its bytes are its text as they stand. */
export const TEXT = 0;
export const ESCAPED_TEXT = 1;
export const NULL = 2;
export const LIST = 3;
/** An object that the encoder's own walk must write. All kinds from here on are objects. */
export const UNUSUAL_OBJECT = 4;
/** An object whose keys are plain names, or stand for attributes or text and hold what such a key should. */
const OBJECT = 5;
/** Such an object with text that is not empty. */
export const OBJECT_WITH_TEXT = 6;
/** Such an object whose keys are all names, and hold no list or object. Only this kind can be a set of attributes. */
export const FLAT_OBJECT = 7;

/** The fields of an entry: its kind, where its bytes start and end, the number of its key, and the entry after all that it holds. */
export const KIND = 0;
export const START = 1;
export const END = 2;
export const KEY = 3;
export const NEXT = 4;
export const ENTRY_SIZE = 5;

/** The encoder's walk pauses at a greater depth, and a walk over the tape cannot. */
const DEEPEST = 64;
const [PLUS, MINUS, ZERO] = [0x2b, 0x2d, 0x30];

/**
 * Checks [JSON](https://www.rfc-editor.org/rfc/rfc8259), and notes where each value stands. XML needs an element's
 * attributes first, and must know of its text before it indents a child, so nothing can be written until all is known.
 * That also means that a doubt leaves nothing to take back.
 */
export class Tape extends ByteCursor {
  entries = new Int32Array(1024 * ENTRY_SIZE);
  keys: JsonKeys;
  /** Whether any string has had a character beyond ASCII. */
  isBeyondAscii = false;
  private size = 0;

  constructor(private readonly options: ToXmlOptions) {
    super();
    this.keys = new JsonKeys(options);
  }

  /** Reads the value at the cursor. It becomes the entry at 0. */
  record(): void {
    if (this.keys.isFull) this.keys = new JsonKeys(this.options);
    this.size = 0;
    this.value(this.keys.all[0]!, 0);
  }

  /** Returns the value's kind. */
  private value(key: Key, depth: number): number {
    const entry = this.size;
    if ((this.size += ENTRY_SIZE) > this.entries.length) this.grow();
    const first = this.skipSpace();
    const start = this.at;
    let kind;
    if (first === QUOTE) kind = this.string();
    else if (first === OPEN_BRACE) kind = this.object(key, depth + 1);
    else kind = first === OPEN_BRACKET ? this.list(key, depth + 1) : this.word();
    const quotes = first === QUOTE ? 1 : 0;
    const { entries } = this;
    entries[entry + KIND] = kind;
    entries[entry + START] = start + quotes;
    entries[entry + END] = this.at - quotes;
    entries[entry + KEY] = key.number;
    entries[entry + NEXT] = this.size;
    return kind;
  }

  private object(holder: Key, depth: number): number {
    const count = ++holder.count;
    let isUsual = true;
    let isFlat = true;
    let hasText = false;
    let key: Key | undefined;
    for (let hasMore = this.opens(CLOSE_BRACE, depth); hasMore; hasMore = this.continues(CLOSE_BRACE)) {
      key = this.key(holder, key);
      if (key.seenIn === count) doubt();
      key.seenIn = count;
      const entry = this.size;
      const kind = this.value(key, depth);
      const { role } = key;
      isFlat &&= role === 'element' && kind <= NULL;
      if (role === 'element') continue;
      isUsual &&= role !== 'other' && (role === 'attributes' ? kind === FLAT_OBJECT || kind === NULL : kind <= NULL);
      hasText ||= role === 'text' && kind < NULL && this.entries[entry + START] !== this.entries[entry + END];
    }
    return !isUsual ? UNUSUAL_OBJECT : hasText ? OBJECT_WITH_TEXT : isFlat ? FLAT_OBJECT : OBJECT;
  }

  private key(holder: Key, previous: Key | undefined): Key {
    if (this.skipSpace() !== QUOTE) doubt();
    const key = this.keys.find(this.input, this.at + 1, holder, previous);
    const end = this.at + '"'.length + key.size;
    this.at = end + '":'.length;
    if (this.input.view.getUint16(end, true) !== (QUOTE | (COLON << 8))) this.spacedColon(end);
    return key;
  }

  private spacedColon(keyEnd: number): void {
    this.at = keyEnd;
    this.expect(QUOTE);
    this.skipSpace();
    this.expect(COLON);
  }

  private list(key: Key, depth: number): number {
    for (let hasMore = this.opens(CLOSE_BRACKET, depth); hasMore; hasMore = this.continues(CLOSE_BRACKET))
      this.value(key, depth);
    return LIST;
  }

  /** Moves over an opening bracket, and returns whether a first member follows. */
  private opens(closer: number, depth: number): boolean {
    if (depth > DEEPEST) doubt();
    this.at++;
    if (this.skipSpace() !== closer) return true;
    this.at++;
    return false;
  }

  private continues(closer: number): boolean {
    const byte = this.skipSpace();
    this.at++;
    return byte === COMMA || (byte !== closer && doubt());
  }

  private string(): number {
    const { view } = this.input;
    let kind = TEXT;
    for (let at = this.at + 1; ;) {
      // As in the copying of XML's text, the first high bit marks a quote, a backslash, a control or a byte beyond ASCII.
      const word = view.getInt32(at, true);
      const sought = ((word ^ (QUOTE * ONES)) - ONES) | ((word ^ (BACKSLASH * ONES)) - ONES);
      const stops = (word | (word - SPACE * ONES) | sought) & HIGH_BITS;
      if (stops === 0) {
        at += 4;
        continue;
      }
      const stop = view.getInt32((at += firstMarked(stops)), true);
      const byte = stop & 0xff;
      if (byte === QUOTE) {
        this.at = at + 1;
        return kind;
      }
      if (byte >= FIRST_NON_ASCII) this.isBeyondAscii = true;
      else kind = byte === BACKSLASH ? ESCAPED_TEXT : doubt();
      at += byte === BACKSLASH ? sizeOfEscape(this.input.bytes, at) : sizeOfCharacter(stop);
    }
  }

  /** A number, `true`, `false` or `null`. */
  private word(): number {
    if (this.take('null')) return NULL;
    if (this.take('true') || this.take('false')) return TEXT;
    if (this.byte === MINUS) this.at++;
    if (this.byte === ZERO) this.at++;
    else this.digits();
    if (this.take('.')) this.digits();
    if (this.take('e') || this.take('E')) {
      if (this.byte === PLUS || this.byte === MINUS) this.at++;
      this.digits();
    }
    return TEXT;
  }

  private digits(): void {
    if (digitOf(this.byte) >= 10) doubt();
    while (digitOf(this.byte) < 10) this.at++;
  }

  private take(ascii: string): boolean {
    const isThere = this.sees(ascii);
    if (isThere) this.at += ascii.length;
    return isThere;
  }

  private grow(): void {
    const larger = new Int32Array(2 * this.entries.length);
    larger.set(this.entries);
    this.entries = larger;
  }
}
