import { doubt } from '../doubt';
import { ByteList } from './byte-list';
import { CARRIAGE_RETURN, LINE_FEED, ONES, SPACE, TAB } from './codes';

/** A place in the input. */
export class ByteCursor {
  at = 0;
  /** Set whenever `skipSpace` moves over a line end. */
  hasSeenLineEnd = false;
  readonly input = new ByteList();

  get byte(): number {
    return this.input.bytes[this.at]!;
  }

  /** Moves to the next byte that is not white space, and returns it. XML and JSON have the same white space. */
  skipSpace(): number {
    const { byte } = this;
    return byte > SPACE ? byte : this.skipRunOfSpace();
  }

  /** Moves over a byte that must be there. */
  expect(byte: number): void {
    if (this.input.bytes[this.at++] !== byte) doubt();
  }

  sees(ascii: string, at = this.at): boolean {
    const { bytes } = this.input;
    for (let index = 0; index < ascii.length; index++) if (bytes[at + index] !== ascii.charCodeAt(index)) return false;
    return true;
  }

  private skipRunOfSpace(): number {
    const { view } = this.input;
    let { at } = this;
    let byte = view.getUint8(at);
    for (
      ;
      byte === SPACE || byte === TAB || byte === LINE_FEED || byte === CARRIAGE_RETURN;
      byte = view.getUint8(++at)
    ) {
      if (byte === SPACE || byte === TAB) continue;
      this.hasSeenLineEnd = true;
      while (view.getInt32(at + 1, true) === SPACE * ONES) at += 4;
    }
    this.at = at;
    return byte;
  }
}
