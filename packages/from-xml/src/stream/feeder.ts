import { theOption, TokenEndSearch, words } from '@bixml/core';
import type { DocumentReader } from '../read/document-reader';

/**
 * Gives a reader its text piece by piece, and bounds what it holds. The reader starts an unfinished token over each time
 * it is asked to read, so asking after every piece of a long token would take quadratic time. It is asked once the
 * token's end has come. To find a fault in the token early, it is also asked whenever the token has doubled in length.
 */
export class Feeder {
  private search = new TokenEndSearch();
  /** How long the unfinished token was when the reader last stopped at it. */
  private triedLength = 0;

  constructor(
    private readonly reader: DocumentReader,
    private readonly maxTokenSize: number,
  ) {}

  write(text: string): void {
    const { reader, maxTokenSize } = this;
    for (let start = 0; start < text.length;) {
      // No piece goes more than one character past the limit, so it is met at the same place however the input is cut.
      const piece = text.slice(start, start + maxTokenSize + 1 - this.unreadLength);
      start += piece.length;
      reader.reading.source.append(piece);
      const isDue = this.unreadLength > Math.min(maxTokenSize, 2 * this.triedLength);
      if (isDue || this.search.findIn(piece) !== -1) this.flush();
      if (this.unreadLength > maxTokenSize) {
        const advice = words`raise ${theOption('maxRecordSize')}`;
        const reason = words`The text or markup that starts here is longer than ${maxTokenSize} characters; ${advice}`;
        reader.reading.fail('TOO_LARGE', reason);
      }
    }
  }

  /** Has the reader read all the tokens that are whole. */
  flush(): void {
    const { reader } = this;
    const { source } = reader.reading;
    reader.read();
    reader.reading.discardBefore(reader.unreadFrom);
    this.triedLength = this.unreadLength;
    this.search = new TokenEndSearch();
    this.search.findIn(source.slice(reader.unreadFrom) + source.heldBack);
  }

  private get unreadLength(): number {
    const { source } = this.reader.reading;
    return source.end + source.heldBack.length - this.reader.unreadFrom;
  }
}
