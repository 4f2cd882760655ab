import {
  advancePosition,
  excerptAt,
  findIllegalCharacter,
  FIRST_POSITION,
  isHighSurrogate,
  type Position,
  type XmlErrorPlace,
} from '@bixml/core';
import { FOR_CUT_CHARACTER, type Substitute, substituteForCharacter } from './characters';

/** How much of what was discarded stays, for the excerpt of a later error. */
const KEPT_FOR_EXCERPT = 64;

/**
 * The part of the input that is still needed. Forbidden characters are replaced or taken out as they arrive, so the code
 * that mends markup never meets one, and sees any markup that forms once they are gone. Each is remembered as a fault,
 * to be reported when the mending gets there. Indexes are those of `text`, and places must be asked for in their order.
 */
export class PendingInput {
  /** The text with no forbidden character. */
  text = '';
  /** The same stretch as it came, which lines and columns are counted in. */
  private written = '';
  /** The offset of `written` in the whole input. */
  private writtenOffset = 0;
  /** Added to an index of `text` that lies before the next fault, this gives the index in `written`. */
  private shift = 0;
  /** Where in `text` each forbidden character stood. */
  private faults: number[] = [];
  private faultsPassed = 0;
  /** The index in `written` that `position` belongs to. */
  private located = 0;
  private position = FIRST_POSITION;
  /** A high surrogate at the end of a piece, whose other half may come with the next. */
  private halfCharacter = '';
  private endsInHalfCharacter = false;

  constructor(private readonly origin: { readonly hasDecoded: boolean }) {}

  /** The offset in the whole input of the end of `text`. */
  get endOffset(): number {
    return this.writtenOffset + this.written.length;
  }

  /** The offset in the whole input of an index, once the faults before it have been passed. */
  offsetOf(index: number): number {
    return this.writtenOffset + this.shift + index;
  }

  append(piece: string): void {
    const whole = this.halfCharacter + piece;
    this.halfCharacter = isHighSurrogate(whole.charCodeAt(whole.length - 1)) ? whole.slice(-1) : '';
    this.add(whole.slice(0, whole.length - this.halfCharacter.length));
  }

  complete(): void {
    this.endsInHalfCharacter = this.halfCharacter !== '';
    this.add(this.halfCharacter);
  }

  /** Passes the next fault, if it lies at or before `index`, and says what was done about it. */
  passFault(index: number): { substitute: Substitute; position: Position } | undefined {
    const fault = this.faults[this.faultsPassed];
    if (fault === undefined || fault > index) return undefined;
    this.faultsPassed++;
    const character = this.written[fault + this.shift]!;
    const substitute = this.substituteFor(character, fault + this.shift === this.written.length - 1);
    const position = this.positionOf(fault);
    this.shift += 1 - substitute.text.length;
    return { substitute, position };
  }

  /** Whether a fault that has not been passed lies at or before `index`. */
  hasFaultUpTo(index: number): boolean {
    return (this.faults[this.faultsPassed] ?? Infinity) <= index;
  }

  positionOf(index: number): Position {
    const end = index + this.shift;
    // The LF of a CRLF must not be counted again, if the last count ended between the two.
    const isInLineEnd = this.written[this.located] === '\n' && this.written[this.located - 1] === '\r';
    this.position = advancePosition(this.position, this.written.slice(this.located + Number(isInLineEnd), end));
    this.located = end;
    return this.position;
  }

  placeOf(index: number): XmlErrorPlace {
    return { ...this.positionOf(index), excerpt: excerptAt(this.written, index + this.shift) };
  }

  /** Makes `index` the start of `text`. The faults up to it must have been passed. */
  discardBefore(index: number): void {
    this.positionOf(index);
    const discarded = Math.max(0, this.located - KEPT_FOR_EXCERPT);
    this.written = this.written.slice(discarded);
    this.writtenOffset += discarded;
    this.shift = this.located -= discarded;
    this.text = this.text.slice(index);
    this.faults = this.faults.slice(this.faultsPassed).map((fault) => fault - index);
    this.faultsPassed = 0;
  }

  private add(piece: string): void {
    const parts: string[] = [];
    let length = this.text.length;
    let start = 0;
    for (let index = findIllegalCharacter(piece, 0); index !== -1; index = findIllegalCharacter(piece, start)) {
      const part = piece.slice(start, index) + this.substituteFor(piece[index]!, index === piece.length - 1).text;
      this.faults.push(length + index - start);
      parts.push(part);
      length += part.length;
      start = index + 1;
    }
    this.written += piece;
    this.text += parts.join('') + piece.slice(start);
  }

  private substituteFor(character: string, isLast: boolean): Substitute {
    if (isLast && this.endsInHalfCharacter) return FOR_CUT_CHARACTER;
    return substituteForCharacter(character, this.origin.hasDecoded);
  }
}
