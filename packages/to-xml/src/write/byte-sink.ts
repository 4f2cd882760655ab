import type { Escaper } from './escaper';
import type { Markup } from './markup';
import type { WrittenName } from './names';
import type { Sink } from './sink';

const FIRST_CAPACITY = 16_384;
const MOST_KEPT = 4 << 20;
const SHORT_TEXT = 24;
const BLOCK = 8192;

const PLAIN = 0;
function table(specials: string): Uint8Array {
  const kinds = new Uint8Array(256).fill(1, 0, 0x20);
  kinds[9] = kinds[10] = PLAIN;
  for (const special of specials) kinds[special.charCodeAt(0)] = 1;
  kinds[0xef] = 1;
  return kinds;
}
const IN_TEXT = table('&<>');
const IN_ATTRIBUTE = table('&<>"\t\n');
const REFS: Record<number, string> = {
  38: '&amp;',
  60: '&lt;',
  62: '&gt;',
  34: '&quot;',
  9: '&#9;',
  10: '&#10;',
  13: '&#13;',
};
const encoder = new TextEncoder();
const scratch = new Uint8Array(BLOCK * 3 + 8);
const scratchWords = new Int32Array(scratch.buffer);
const refGroups = new Float64Array(256);
const refLengths = new Uint8Array(256);
for (const [code, text] of Object.entries(REFS)) {
  refGroups[+code] = groupsOf(text).groups[0]!;
  refLengths[+code] = text.length;
}
function groupsOf(text: string): { groups: number[]; length: number } {
  const bytes = encoder.encode(text);
  const padded = new Uint8Array((bytes.length + 7) & ~7);
  padded.set(bytes);
  const view = new DataView(padded.buffer);
  const groups = [];
  for (let i = 0; i < padded.length; i += 8) groups.push(view.getFloat64(i, true));
  return { groups, length: bytes.length };
}

let spare: { bytes: Uint8Array<ArrayBuffer>; view: DataView } | undefined;
const NONE = { bytes: new Uint8Array(0), view: new DataView(new ArrayBuffer(0)) };

export class ByteSink implements Sink<Uint8Array<ArrayBuffer>> {
  size = 0;
  private capacity = 0;
  private bytes = NONE.bytes;
  private view: DataView = NONE.view;
  private readonly isUnicode: boolean;

  constructor(private readonly escaper: Escaper) {
    this.isUnicode = escaper.repertoire === 'unicode';
  }

  markup(markup: Markup): void {
    const groups = markup.groups ?? this.prepare(markup);
    const { size } = this;
    const end = size + markup.byteLength;
    if (end + 8 > this.capacity) this.grow(end + 8);
    const { view } = this;
    for (let index = 0; index < groups.length; index++) view.setFloat64(size + index * 8, groups[index]!, true);
    this.size = end;
  }

  private prepare(markup: Markup): number[] {
    const { groups, length } = groupsOf(markup.text);
    markup.byteLength = length;
    return (markup.groups = groups);
  }

  verbatim(text: string): void {
    if (this.size + text.length * 3 > this.capacity) this.grow(this.size + text.length * 3);
    this.size += encoder.encodeInto(text, this.bytes.subarray(this.size)).written;
  }

  text(text: string): void {
    if (!this.escaped(text, IN_TEXT)) this.verbatim(this.escaper.text(text));
  }

  attribute(opening: Markup, value: string): void {
    this.markup(opening);
    if (!this.escaped(value, IN_ATTRIBUTE)) this.verbatim(this.escaper.attribute(value));
  }

  textElement(name: WrittenName, text: string): void {
    this.markup(name.startTag);
    this.text(text);
    this.markup(name.endTag);
  }

  settle(): void {}

  take(size = this.size): Uint8Array<ArrayBuffer> {
    const result = this.bytes.slice(0, size);
    if (this.capacity <= MOST_KEPT && this.capacity > 0) spare = { bytes: this.bytes, view: this.view };
    this.size = this.capacity = 0;
    return result;
  }

  private escaped(text: string, kinds: Uint8Array): boolean {
    if (!this.isUnicode) return false;
    const { length } = text;
    if (length > SHORT_TEXT) return this.long(text, kinds);
    let { size } = this;
    if (size + length > this.capacity) this.grow(size + length);
    const { bytes } = this;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code > 0x7f || kinds[code] !== PLAIN) return this.long(text, kinds);
      bytes[size++] = code;
    }
    this.size = size;
    return true;
  }

  private long(text: string, kinds: Uint8Array): boolean {
    let { size } = this;
    for (let rest = text; ;) {
      const { read, written } = encoder.encodeInto(rest, scratch);
      if (size + written * 6 + 8 > this.capacity) {
        const s = this.size;
        this.size = size;
        this.grow(size + written * 6 + 8);
        this.size = s;
      }
      const { bytes, view } = this;
      let index = 0;
      while (index < written) {
        if (index + 4 <= written) {
          const word = scratchWords[index >> 2]!;
          if (
            (kinds[word & 255]! | kinds[(word >> 8) & 255]! | kinds[(word >> 16) & 255]! | kinds[word >>> 24]!) ===
            PLAIN
          ) {
            view.setInt32(size, word, true);
            size += 4;
            index += 4;
            continue;
          }
        }
        for (const end = Math.min(index + 4, written); index < end; index++) {
          const byte = scratch[index]!;
          if (kinds[byte] === PLAIN) bytes[size++] = byte;
          else if (refLengths[byte]! > 0) {
            view.setFloat64(size, refGroups[byte]!, true);
            size += refLengths[byte]!;
          } else if (byte === 0xef && (scratch[index + 1] !== 0xbf || scratch[index + 2]! < 0xbd)) bytes[size++] = byte;
          else return false;
        }
      }
      if (read === rest.length) break;
      rest = rest.slice(read);
    }
    this.size = size;
    return true;
  }

  private grow(needed: number): void {
    if (this.capacity === 0 && spare !== undefined) {
      ({ bytes: this.bytes, view: this.view } = spare);
      spare = undefined;
      this.capacity = this.bytes.length;
      if (needed <= this.capacity) return;
    }
    const bytes = new Uint8Array(Math.max(needed, this.capacity * 2, FIRST_CAPACITY));
    bytes.set(this.bytes.subarray(0, this.size));
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
    this.capacity = bytes.length;
  }
}
