import { TokenEndSearch, type Wording, words } from '@bixml/core';
import type { DocumentReader } from '../read/document-reader';
import { feedPieces, type PieceTaker } from './pieces';

/**
 * Gives a reader its text piece by piece, and bounds what it holds. The reader starts an unfinished token over each time
 * it is asked to read, so asking after every piece of a long token would take quadratic time. It is asked once the
 * token's end has come. To find a fault in the token early, it is also asked whenever the token has doubled in length.
 */
export class Feeder implements PieceTaker {
  private search = new TokenEndSearch();
  /** How long the unfinished token was when the reader last stopped at it. */
  private triedLength = 0;

  constructor(
    private readonly reader: DocumentReader,
    private readonly maxTokenSize: number,
  ) {}

  write(text: string): void {
    feedPieces(text, this, this.maxTokenSize);
  }

  takePiece(piece: string): void {
    this.reader.reading.source.append(piece);
    const isDue = this.waitingLength > Math.min(this.maxTokenSize, 2 * this.triedLength);
    if (isDue || this.search.findIn(piece) !== -1) this.flush();
  }

  refuseLength(reason: Wording): never {
    return this.reader.reading.fail('TOO_LARGE', words`The text or markup ${reason}`);
  }

  /** Has the reader read all the tokens that are whole. */
  flush(): void {
    const { reader } = this;
    const { source } = reader.reading;
    reader.read();
    reader.reading.discardBefore(reader.unreadFrom);
    this.triedLength = this.waitingLength;
    this.search = new TokenEndSearch();
    this.search.findIn(source.slice(reader.unreadFrom) + source.heldBack);
  }

  get waitingLength(): number {
    const { source } = this.reader.reading;
    return source.end + source.heldBack.length - this.reader.unreadFrom;
  }
}
