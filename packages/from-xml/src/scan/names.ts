import { findNameEnd, internalize, isName } from '@bixml/core';
import { FIRST_NON_ASCII, NAME_BYTES } from './bytes';
import { CUT_SHORT, type Utf8Cursor } from './utf8-cursor';

/** A longer name is not put in the table, so that the table's memory has a bound. */
const LONGEST_NAME = 256;
const TABLE_SIZE = 4096;
const MOST_NAMES = TABLE_SIZE / 2;
/** A search gives up after this many slots and takes the last, so names that were made to collide cannot slow it. */
const MOST_PROBES = 8;

/** A name that has been checked, with guesses at the names that come next. A guess is always verified. */
export class KnownName {
  /** The names that last came as this element's first child, next sibling and first attribute, and after this attribute. */
  firstChild: KnownName | undefined = undefined;
  nextSibling: KnownName | undefined = undefined;
  firstAttribute: KnownName | undefined = undefined;
  nextAttribute: KnownName | undefined = undefined;
  /** Whether, as an attribute, it changes how its element is read. */
  readonly isSpecial: boolean;
  /** Whether every object inherits a key of this name, which then cannot be assigned like others. */
  readonly isInherited: boolean;
  /** Whether it may be kept, and recognized by its bytes. A lone surrogate has the bytes of U+FFFD, which rules that out. */
  readonly isInTable: boolean;
  /** How many more bytes than UTF-16 units it has. */
  readonly surplus: number;
  /** One of 32 bits, the same for equal names. Two attributes with different bits cannot be duplicates. */
  readonly bit: number;
  /** Its bytes, four to a word. The mask hides those of the last word that lie beyond the name. */
  private readonly words: Int32Array;
  private readonly lastWordMask: number;

  constructor(
    readonly text: string,
    readonly size: number,
    hash: number,
    { view, at }: Pick<Utf8Cursor, 'view' | 'at'>,
  ) {
    this.isSpecial = text === 'xml:space' || text.startsWith('xmlns');
    this.isInherited = text in Object.prototype;
    this.isInTable = size <= LONGEST_NAME && !text.includes('\ufffd');
    this.surplus = size - text.length;
    this.bit = 1 << (hash & 31);
    this.words = new Int32Array((size >> 2) + 1).map((_, index) => view.getInt32(at + index * 4, true));
    this.lastWordMask = (1 << ((size & 3) * 8)) - 1;
    this.words[size >> 2]! &= this.lastWordMask;
  }

  /** Moves over this name if it comes next, comparing four bytes at a time. */
  take(cursor: Utf8Cursor): boolean {
    const { view, at } = cursor;
    const { words, size } = this;
    const last = size >> 2;
    for (let index = 0; index < last; index++) {
      if (view.getInt32(at + index * 4, true) !== words[index]) return false;
    }
    if ((view.getInt32(at + last * 4, true) & this.lastWordMask) !== words[last]) return false;
    if (NAME_BYTES[cursor.bytes[at + size]!] !== 0) return false;
    cursor.at = at + size;
    cursor.shift += this.surplus;
    return true;
  }

  forgetGuesses(): void {
    this.firstChild = this.nextSibling = this.firstAttribute = this.nextAttribute = undefined;
  }
}

/** Names seen so far. It outlives a call, since checking its names is most of the work on a small document. */
const table: (KnownName | undefined)[] = /* @__PURE__ */ new Array<KnownName | undefined>(TABLE_SIZE).fill(undefined);
let names: KnownName[] = [];

/** What to remember of a name as a guess. Guesses outlive a call, so only the names of the table serve. */
export function asGuess(name: KnownName): KnownName | undefined {
  return name.isInTable ? name : undefined;
}

/** Reads a [Name](https://www.w3.org/TR/xml/#NT-Name), if one starts at the cursor. */
export function readName(cursor: Utf8Cursor): KnownName | undefined {
  const { bytes, at } = cursor;
  let end = at;
  let hash = 0;
  for (let byte = bytes[end]!; NAME_BYTES[byte] !== 0; byte = bytes[++end]!) hash = (Math.imul(hash, 31) + byte) | 0;
  if (end === cursor.end) throw CUT_SHORT;
  // The high bits of a product with the golden ratio spread names that differ only in a last digit.
  hash = Math.imul(hash, 0x9e3779b1) >>> 16;
  let slot = hash % TABLE_SIZE;
  for (let probes = 1; table[slot] !== undefined; slot = (slot + 1) % TABLE_SIZE) {
    if (table[slot]!.take(cursor)) return table[slot];
    if (probes++ === MOST_PROBES) break;
  }
  const name = readNewName(cursor, end - at, hash);
  if (name?.isInTable) {
    if (names.length === MOST_NAMES) emptyTable();
    names.push((table[slot] = name));
  }
  return name;
}

/** The next `size` bytes are those that may belong to a name. Beyond ASCII, not all of them need do so. */
function readNewName(cursor: Utf8Cursor, size: number, hash: number): KnownName | undefined {
  const { index, at, view } = cursor;
  const candidate = cursor.text.slice(index, index + countUnits(cursor, size));
  const text = isName(candidate) ? candidate : candidate.slice(0, findNameEnd(candidate, 0));
  if (text === '') return undefined;
  cursor.moveTo(index + text.length);
  return new KnownName(internalize(text), cursor.at - at, hash, { view, at });
}

function countUnits({ bytes, at }: Utf8Cursor, size: number): number {
  let units = 0;
  for (let index = at; index < at + size; index++) {
    const byte = bytes[index]!;
    if (byte < FIRST_NON_ASCII || byte >= 0xc0) units += byte >= 0xf0 ? 2 : 1;
  }
  return units;
}

function emptyTable(): void {
  for (const name of names) name.forgetGuesses();
  names = [];
  table.fill(undefined);
}
