import type { Escaper } from '../write/escaper';
import type { Markup } from '../write/markup';
import type { WrittenName } from '../write/names';
import type { Sink } from '../write/sink';
import type { Utf8Text, WritableText } from '../write/utf8-text';
import { firstBytes, growBuffer, NO_BUFFER, releaseBuffer } from './byte-buffer';
import {
  type TextPlace,
  GAVE_UP,
  IN_ATTRIBUTE,
  IN_TEXT,
  putEscaped,
  putPlainAscii,
  putUtf8,
  roomForEscaped,
  VERBATIM,
} from './escape-bytes';
import { putMarkup, roomFor } from './markup-bytes';
import { BLOCK_LENGTH, findBlockEnd, lengthOf } from './utf8';

/** Up to this length, a loop over a text's characters is quicker than the engine's encoder. */
const SHORT_TEXT = 28;

/** Collects UTF-8, without ever making a string of the document. */
export class ByteSink implements Sink<Uint8Array<ArrayBuffer>> {
  size = 0;
  protected buffer = NO_BUFFER;
  /** The buffer's length, since asking a `DataView` for that takes a call. */
  private capacity = 0;

  constructor(private readonly escaper: Escaper) {}

  markup(markup: Markup): void {
    this.reserve(roomFor(markup));
    this.size = putMarkup(this.buffer, this.size, markup);
  }

  verbatim(text: string): void {
    this.putBlocks(text, VERBATIM);
  }

  text(text: WritableText): void {
    this.reserve(SHORT_TEXT);
    this.putText(this.size, text, IN_TEXT);
  }

  attribute(opening: Markup, value: WritableText): void {
    this.reserve(roomFor(opening) + SHORT_TEXT);
    this.putText(putMarkup(this.buffer, this.size, opening), value, IN_ATTRIBUTE);
  }

  textElement({ startTag, endTag }: WrittenName, text: WritableText): void {
    this.reserve(roomFor(startTag) + SHORT_TEXT);
    this.putText(putMarkup(this.buffer, this.size, startTag), text, IN_TEXT);
    this.markup(endTag);
  }

  take(size = this.size): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(firstBytes(this.buffer, size));
    releaseBuffer(this.buffer);
    this.buffer = NO_BUFFER;
    this.size = this.capacity = 0;
    return bytes;
  }

  private reserve(room: number): void {
    if (this.size + room > this.capacity) this.grow(room);
  }

  /** Apart from `reserve`, which must stay small enough for V8 to inline it everywhere. */
  private grow(room: number): void {
    this.buffer = growBuffer(this.buffer, this.size, this.size + room);
    this.capacity = this.buffer.byteLength;
  }

  /** There must be room for a short text at `start`. */
  private putText(start: number, text: WritableText, context: TextPlace): void {
    if (typeof text !== 'string') return this.putUtf8Text(start, text, context);
    const length = lengthOf(text);
    const end = length <= SHORT_TEXT ? putPlainAscii(this.buffer, start, text, length, context) : GAVE_UP;
    if (end !== GAVE_UP) this.size = end;
    else this.putAnyText(start, text, context);
  }

  private putUtf8Text(start: number, text: Utf8Text, context: TextPlace): void {
    this.size = start;
    const length = text.end - text.start;
    const isQuick = this.escaper.repertoire === 'unicode' && length <= BLOCK_LENGTH;
    if (isQuick) this.reserve(roomForEscaped(length));
    const end = isQuick ? putUtf8(this.buffer, start, text, context) : GAVE_UP;
    if (end !== GAVE_UP) this.size = end;
    else this.putAnyText(start, String(text), context);
  }

  private putAnyText(start: number, text: string, context: TextPlace): void {
    const { escaper } = this;
    this.size = start;
    if (escaper.repertoire === 'unicode' && this.putBlocks(text, context)) return;
    this.size = start;
    this.verbatim(context === IN_TEXT ? escaper.text(text) : escaper.attribute(text));
  }

  /** Returns false if the quick way has given up. */
  private putBlocks(text: string, context: TextPlace): boolean {
    const length = lengthOf(text);
    if (length <= BLOCK_LENGTH) return this.putBlock(text, length, context);
    for (let start = 0; start < length;) {
      const end = findBlockEnd(text, start);
      if (!this.putBlock(text.slice(start, end), end - start, context)) return false;
      start = end;
    }
    return true;
  }

  private putBlock(block: string, length: number, context: TextPlace): boolean {
    this.reserve(roomForEscaped(length));
    const end = putEscaped(this.buffer, this.size, block, context);
    if (end !== GAVE_UP) this.size = end;
    return end !== GAVE_UP;
  }
}

/** For a caller that is done with each batch before it writes the next. Fresh memory for each would cost a tenth of the time. */
export class LendingByteSink extends ByteSink {
  override take(size = this.size): Uint8Array<ArrayBuffer> {
    this.size = 0;
    return firstBytes(this.buffer, size);
  }
}
