import type { XmlObject, XmlValue } from '@bixml/from-xml';

const LINE_FEED = 0x0a;
const SPACE = 0x20;
const QUOTE = 0x22;
const COMMA = 0x2c;
const COLON = 0x3a;
const OPEN_BRACKET = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;
const FIRST_SURROGATE = 0xd800;

const FIRST_CAPACITY = 128 * 1024;
const MOST_BYTES_PER_UNIT = 3;
/** Beyond this length, a call of `JSON.stringify` is quicker than our own loop. */
const SHORT_TEXT = 128;

/**
 * Writes the values of the ordinary reader as JSON Lines, straight to the bytes that `JSON.stringify` and UTF-8 would
 * give. That spares a string for each record, which would then have to be joined and encoded.
 */
export class JsonLinesWriter {
  private bytes = Buffer.allocUnsafe(FIRST_CAPACITY);
  private size = 0;

  /** The result's memory is used again by the next call. */
  write(records: readonly XmlValue[]): Uint8Array {
    this.size = 0;
    for (const record of records) {
      this.record(record);
      this.mark(LINE_FEED);
    }
    return this.bytes.subarray(0, this.size);
  }

  protected record(record: XmlValue): void {
    this.value(record);
  }

  /** Punctuation, a number or a word, which needs no escape. */
  protected ascii(text: string): void {
    this.reserve(text.length);
    for (let index = 0; index < text.length; index++) this.bytes[this.size++] = text.charCodeAt(index);
  }

  /** A record nests at most 1,000 elements deep, so this may recurse. */
  private value(value: XmlValue): void {
    if (typeof value === 'string') this.string(value);
    else if (value === null) this.stringified(value);
    else if (Array.isArray(value)) this.array(value);
    else this.object(value);
  }

  private array(entries: readonly XmlValue[]): void {
    this.mark(OPEN_BRACKET);
    for (let index = 0; index < entries.length; index++) {
      if (index > 0) this.mark(COMMA);
      this.value(entries[index] as XmlValue);
    }
    this.mark(CLOSE_BRACKET);
  }

  private object(object: XmlObject): void {
    let isFirst = true;
    this.mark(OPEN_BRACE);
    for (const key in object) {
      if (!isFirst) this.mark(COMMA);
      isFirst = false;
      this.string(key);
      this.mark(COLON);
      this.value(object[key] as XmlValue);
    }
    this.mark(CLOSE_BRACE);
  }

  /** Text that is long, or that needs an escape or has a surrogate, is left to `JSON.stringify`. */
  protected string(text: string): void {
    const { length } = text;
    if (length > SHORT_TEXT) return this.stringified(text);
    this.reserve(length * MOST_BYTES_PER_UNIT + '""'.length);
    const { bytes } = this;
    let { size } = this;
    bytes[size++] = QUOTE;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code < SPACE || code === QUOTE || code === BACKSLASH || code >= FIRST_SURROGATE)
        return this.stringified(text);
      if (code < 0x80) bytes[size++] = code;
      else {
        // UTF-8 puts six bits in each byte after the first.
        if (code < 0x800) bytes[size++] = 0xc0 | (code >> 6);
        else {
          bytes[size++] = 0xe0 | (code >> 12);
          bytes[size++] = 0x80 | ((code >> 6) & 0x3f);
        }
        bytes[size++] = 0x80 | (code & 0x3f);
      }
    }
    bytes[size++] = QUOTE;
    this.size = size;
  }

  private stringified(value: string | null): void {
    const json = JSON.stringify(value);
    this.reserve(json.length * MOST_BYTES_PER_UNIT);
    this.size += this.bytes.write(json, this.size);
  }

  private mark(byte: number): void {
    this.reserve(1);
    this.bytes[this.size++] = byte;
  }

  private reserve(count: number): void {
    if (this.size + count > this.bytes.length) this.grow(count);
  }

  private grow(count: number): void {
    const larger = Buffer.allocUnsafe(Math.max(2 * this.bytes.length, this.size + count));
    this.bytes.copy(larger, 0, 0, this.size);
    this.bytes = larger;
  }
}
