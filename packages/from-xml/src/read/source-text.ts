import { advancePosition, excerptAt, FIRST_POSITION, type XmlErrorPlace } from '@bixml/core';

/** Enough of what was read for the excerpt of a later error. */
const KEPT_FOR_EXCERPT = 64;

/** The part of the input that is still needed. Offsets count from the start of the whole input. */
export class SourceText {
  text = '';
  /** The offset of `text`. */
  start = 0;
  private position = FIRST_POSITION;
  private capture: { start: number; discarded: string } | undefined;

  get end(): number {
    return this.start + this.text.length;
  }

  append(text: string): void {
    this.text += text;
  }

  slice(from: number, to: number): string {
    return this.text.slice(from - this.start, to - this.start);
  }

  /** Where the tag that ends at `offset` starts. No tag holds a second `<`. */
  findTagStart(offset: number): number {
    return this.start + this.text.lastIndexOf('<', offset - this.start - 1);
  }

  discardBefore(offset: number): void {
    let length = offset - this.start - KEPT_FOR_EXCERPT;
    if (length <= KEPT_FOR_EXCERPT) return;
    // A CRLF or a surrogate pair that is cut in two would be counted twice.
    if (/[\n\udc00-\udfff]/.test(this.text.charAt(length)) && this.text[length - 1] !== '\n') length--;
    if (/[\udc00-\udfff]/.test(this.text.charAt(length))) length--;
    const discarded = this.text.slice(0, length);
    if (this.capture !== undefined)
      this.capture.discarded += discarded.slice(Math.max(0, this.capture.start - this.start));
    this.position = advancePosition(this.position, discarded);
    this.text = this.text.slice(length);
    this.start += length;
  }

  /** Keeps the input from `offset` on, until `endCapture` asks for it. */
  beginCapture(offset: number): void {
    this.capture = { start: offset, discarded: '' };
  }

  endCapture(offset: number): string {
    const { start, discarded } = this.capture!;
    this.capture = undefined;
    return discarded + this.slice(Math.max(start, this.start), Math.max(start, offset));
  }

  locate(offset: number): XmlErrorPlace {
    const index = Math.max(0, offset - this.start);
    return { ...advancePosition(this.position, this.text.slice(0, index)), excerpt: excerptAt(this.text, index) };
  }
}
