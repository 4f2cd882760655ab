import { theOption, words } from '@bixml/core';
import type { DocumentReader } from '../read/document-reader';
import { decodeChunks } from './source';

export const DEFAULT_RECORD_SIZE = 64 * 1024 * 1024;

/** An unfinished token up to this size is tried again with every chunk. */
const SHORT_TOKEN = 16_384;

/** Feeds a reader piece by piece, and bounds what it holds. */
class Feeder {
  /** How long the unfinished token was at the last try. */
  private triedLength = 0;

  constructor(
    private readonly reader: DocumentReader,
    private readonly maxTokenSize: number,
  ) {}

  write(text: string): void {
    const { reader, maxTokenSize } = this;
    for (let start = 0; start < text.length;) {
      // The limit is met at the same character, however the input is cut.
      const piece = text.slice(start, start + maxTokenSize + 1 - this.unfinishedLength);
      start += piece.length;
      reader.source.append(piece);
      if (this.unfinishedLength > maxTokenSize || this.isWorthTrying(piece)) this.flush();
      if (this.unfinishedLength > maxTokenSize) {
        reader.refuseUnfinishedToken(
          words`The text or markup that starts here is longer than ${maxTokenSize} characters; raise ${theOption('maxRecordSize')}`,
        );
      }
    }
  }

  flush(): void {
    this.reader.advance();
    this.reader.source.discardBefore(this.reader.unfinishedFrom);
    this.triedLength = this.unfinishedLength;
  }

  private get unfinishedLength(): number {
    return this.reader.source.end - this.reader.unfinishedFrom;
  }

  /** Each try starts the token over, so a long one must grow by a share first, or the time would be quadratic. */
  private isWorthTrying(piece: string): boolean {
    const hasGrown = this.unfinishedLength >= Math.max(SHORT_TOKEN, this.triedLength * 1.25);
    return hasGrown || (this.triedLength < SHORT_TOKEN && piece.includes('>'));
  }
}

/**
 * Reads a document from chunks, and pauses after each so that the caller can take what the handler has gathered. It pauses
 * once more before it throws, yielding true, so all that was complete comes before the error.
 */
export async function* readStream(
  reader: DocumentReader,
  chunks: AsyncIterable<unknown> | Iterable<unknown>,
  { encoding, maxRecordSize = DEFAULT_RECORD_SIZE }: { encoding?: string; maxRecordSize?: number },
): AsyncGenerator<boolean, void, undefined> {
  const feeder = new Feeder(reader, maxRecordSize);
  let hasSourceFailed = true;
  const refuseBytes = (reason: string): never => {
    hasSourceFailed = false;
    feeder.flush();
    return reader.failAt(reader.source.end, 'BAD_ENCODING', reason);
  };
  try {
    for await (const text of decodeChunks(chunks, encoding, refuseBytes)) {
      hasSourceFailed = false;
      feeder.write(text);
      hasSourceFailed = true;
      yield false;
    }
    hasSourceFailed = false;
    reader.finish();
  } catch (error) {
    try {
      if (hasSourceFailed) feeder.flush();
    } finally {
      yield true;
    }
    throw error;
  }
  yield false;
}
