import { decodeUtf8 } from '@bixml/from-xml';
import { doubt } from '../doubt';
import { ByteList } from './byte-list';
import { COLON, QUOTE } from './codes';

/** These bound the memory of a table, and the time that names which were made to collide can take. */
const MOST_NAMES = 50_000;
const LONGEST_NAME = 256;
const MOST_COLLISIONS = 8;

/**
 * A name at one path of a document. Documents repeat themselves, so it remembers which names came after it last time.
 * Such a guess is checked by a comparison, and only a wrong one takes a search.
 */
export class PathName<Self> {
  firstChild: Self | undefined = undefined;
  nextSibling: Self | undefined = undefined;
  /** The guess that `nextSibling` has replaced. In many documents either of two names comes next. */
  formerSibling: Self | undefined = undefined;
  /** The children by the hashes of their names. */
  children: Map<number, Self[]> | undefined = undefined;
  /** How often it has begun. A child that carries the same count in `seenIn` has come already this time. */
  count = 0;
  seenIn = 0;
  /** How many bytes it has. */
  readonly size: number;
  /** Its bytes, four to a word. The mask hides those of the last word that lie beyond the name. */
  private readonly words: number[];
  private readonly lastMask: number;

  constructor(readonly text: string) {
    const { view, size } = ByteList.of(text);
    this.size = size;
    this.words = Array.from({ length: (size >> 2) + 1 }, (_, index) => view.getInt32(index * 4, true));
    this.lastMask = (1 << ((size & 3) * 8)) - 1;
  }

  /** Whether its bytes stand here. More of a name may follow them. */
  startsAt(view: DataView, at: number): boolean {
    const { words } = this;
    const last = words.length - 1;
    for (let index = 0; index < last; index++) if (view.getInt32(at + index * 4, true) !== words[index]) return false;
    return (view.getInt32(at + last * 4, true) & this.lastMask) === words[last];
  }

  /** Writes it as a key of JSON, between quotes and with a colon, after a `{` or a comma. */
  putKey(output: ByteList, separator: number): void {
    const { words } = this;
    const { view, size } = output;
    view.setUint16(size, separator | (QUOTE << 8), true);
    for (let index = 0; index < words.length; index++) view.setInt32(size + 2 + index * 4, words[index]!, true);
    view.setUint16(size + 2 + this.size, QUOTE | (COLON << 8), true);
    output.size = size + this.size + ',"":'.length;
  }
}

/** Knows names by their bytes, so that each is decoded and judged only once. */
export class NameTable<Name extends PathName<Name>> {
  nameCount = 0;

  /** `nameBytes` has a 1 for each byte that may belong to a name. `create` judges a new name, and may doubt it. */
  constructor(
    private readonly nameBytes: Uint8Array,
    private readonly create: (text: string, parent: Name) => Name,
  ) {}

  get isFull(): boolean {
    return this.nameCount >= MOST_NAMES;
  }

  /** The child whose name stands at this place of the input. `previous` is the child before it. */
  find(input: ByteList, at: number, parent: Name, previous: Name | undefined): Name {
    const guess = previous === undefined ? parent.firstChild : previous.nextSibling;
    return guess !== undefined && this.isAt(input, at, guess)
      ? guess
      : this.findUnexpected(input, at, parent, previous);
  }

  private isAt({ view }: ByteList, at: number, name: Name): boolean {
    return name.startsAt(view, at) && this.nameBytes[view.getUint8(at + name.size)] === 0;
  }

  private findUnexpected(input: ByteList, at: number, parent: Name, previous: Name | undefined): Name {
    if (previous === undefined) return (parent.firstChild = this.search(input, at, parent));
    const former = previous.formerSibling;
    previous.formerSibling = previous.nextSibling;
    return (previous.nextSibling =
      former !== undefined && this.isAt(input, at, former) ? former : this.search(input, at, parent));
  }

  private search(input: ByteList, at: number, parent: Name): Name {
    const { bytes } = input;
    let end = at;
    let hash = 0;
    // The hash has 30 bits, since the engine keeps such a number without an allocation.
    for (; this.nameBytes[bytes[end]!] !== 0; end++) hash = (Math.imul(hash, 31) + bytes[end]!) & 0x3fffffff;
    const namesakes = parent.children?.get(hash) ?? [];
    for (const name of namesakes) if (this.isAt(input, at, name)) return name;
    if (this.isFull || end - at > LONGEST_NAME || namesakes.length === MOST_COLLISIONS) doubt();
    const text = decodeUtf8(input.slice(at, end));
    const name = text === undefined || text.includes('\ufffd') ? doubt() : this.create(text, parent);
    (parent.children ??= new Map()).set(hash, [...namesakes, name]);
    this.nameCount++;
    return name;
  }
}
