import {
  advancePosition,
  excerptAt,
  FIRST_POSITION,
  isHighSurrogate,
  type Position,
  type XmlErrorPlace,
} from '@bixml/core';

/** This much is kept before the place that is being read, so that an error there still has its excerpt. */
const KEPT_FOR_EXCERPT = 64;

/** A CR may be half of a CRLF, and a high surrogate is half of a character. Neither can be judged without what follows. */
function isFirstOfPair(code: number): boolean {
  return code === 0x0d || isHighSurrogate(code);
}

/** A stretch of the input that is not read. All but `tail` describes the part before the tail. */
export interface PassedText {
  /** In code units. */
  length: number;
  lineEnds: number;
  /** The characters after the last line end, or all of them if there is none. */
  lastLineLength: number;
  /** Whether any part has a character beyond ASCII. */
  isBeyondAscii: boolean;
  /** The end of the stretch, which the excerpt of an error may show. */
  tail: string;
}

/** The part of the input that is still needed. Offsets count from the start of the whole input. */
export class SourceText {
  text = '';
  /** The offset at which `text` starts. */
  start = 0;
  /** Whether the input has ended. */
  isComplete = false;
  /** The last character that came, if it is the first of a pair. It joins `text` with the next piece. */
  heldBack = '';
  /** Gives text that is known to come next, for an excerpt. */
  following = (): string => '';
  /** The line and column at which `text` starts. */
  private position = FIRST_POSITION;
  /** The positions of some offsets in the text that has been discarded. */
  private bookmarks = new Map<number, Position>();
  /** The last offset whose position was counted, from which the next one can be counted on. */
  private counted = { offset: 0, position: FIRST_POSITION };
  private capture: { start: number; discarded: string } | undefined;

  get end(): number {
    return this.start + this.text.length;
  }

  append(piece: string): void {
    if (piece === '') return;
    const wholeLength = isFirstOfPair(piece.charCodeAt(piece.length - 1)) ? piece.length - 1 : piece.length;
    this.text += this.heldBack + piece.slice(0, wholeLength);
    this.heldBack = piece.slice(wholeLength);
  }

  /** Ends the input, with its last piece if there is one. */
  complete(piece = ''): void {
    this.text += this.heldBack + piece;
    this.heldBack = '';
    this.isComplete = true;
  }

  slice(from: number, to = this.end): string {
    return this.text.slice(from - this.start, to - this.start);
  }

  /** The offset after the next `word`, or the end of the source if there is none. */
  findAfter(word: string, from: number): number {
    const index = this.text.indexOf(word, from - this.start);
    return index === -1 ? this.end : this.start + index + word.length;
  }

  /**
   * Lets go of what has been read, and counts its lines so that later errors still know theirs. `stillNeeded` gives
   * the offsets, in rising order, whose positions may yet be asked for.
   */
  discardBefore(offset: number, stillNeeded: () => readonly number[]): void {
    let length = offset - this.start - KEPT_FOR_EXCERPT;
    if (length <= KEPT_FOR_EXCERPT) return;
    // A pair that was cut in two would be counted as two lines or two columns.
    if (isFirstOfPair(this.text.charCodeAt(length - 1))) length--;
    const discarded = this.text.slice(0, length);
    if (this.capture !== undefined) {
      this.capture.discarded += discarded.slice(Math.max(0, this.capture.start - this.start));
    }
    this.countLines(discarded, stillNeeded());
    this.text = this.text.slice(length);
    this.start += length;
  }

  /** Goes on after a stretch that follows the text. `stillNeeded` is as for `discardBefore`. */
  passOver({ length, lineEnds, lastLineLength, tail }: PassedText, stillNeeded: () => readonly number[]): void {
    if (length > 0) {
      this.countLines(this.text, stillNeeded());
      const { line, column } = this.position;
      this.position = { line: line + lineEnds, column: (lineEnds === 0 ? column : 1) + lastLineLength };
      this.start = this.end + length;
      this.text = '';
    }
    this.text += tail;
  }

  /** Keeps the input from `offset` on, even what is discarded, until `endCapture` asks for it. */
  beginCapture(offset: number): void {
    this.capture = { start: offset, discarded: '' };
  }

  endCapture(offset: number): string {
    const { start, discarded } = this.capture!;
    this.capture = undefined;
    return discarded + this.slice(Math.max(start, this.start), Math.max(start, offset));
  }

  locate(offset: number): XmlErrorPlace {
    return {
      ...this.positionOf(offset),
      excerpt: excerptAt(this.text + this.following(), Math.max(0, offset - this.start)),
    };
  }

  /** Many calls together take linear time, as long as the offsets rise. */
  positionOf(offset: number): Position {
    const { counted, start, position } = this;
    if (offset < start) return this.bookmarks.get(offset) ?? position;
    const from = counted.offset >= start && counted.offset <= offset ? counted : { offset: start, position };
    this.counted = { offset, position: advancePosition(from.position, this.slice(from.offset, offset)) };
    return this.counted.position;
  }

  private countLines(discarded: string, marked: readonly number[]): void {
    const bookmarks = new Map<number, Position>();
    let counted = 0;
    for (const offset of marked) {
      const index = offset - this.start;
      if (index >= discarded.length) break;
      if (index > 0) this.position = advancePosition(this.position, discarded.slice(counted, (counted = index)));
      bookmarks.set(offset, this.bookmarks.get(offset) ?? this.position);
    }
    this.position = advancePosition(this.position, discarded.slice(counted));
    this.bookmarks = bookmarks;
  }
}
