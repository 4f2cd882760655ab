import type { Wording } from '@bixml/core';
import type { ByteDecoder } from '../bytes/byte-decoder';
import type { DocumentReader } from '../read/document-reader';
import { Feeder } from './feeder';
import { decodeChunks } from './source';

export const DEFAULT_RECORD_SIZE = 64 * 1024 * 1024;

/**
 * Reads a document from chunks, and pauses after each so that the caller can take what the handler has gathered. If the
 * document or its source fails, the handler has by then received every token that was whole before the failure.
 */
export async function* readStream(
  reader: DocumentReader,
  chunks: AsyncIterable<unknown> | Iterable<unknown>,
  { encoding, maxRecordSize = DEFAULT_RECORD_SIZE }: { encoding?: string; maxRecordSize?: number },
  decoder?: ByteDecoder,
): AsyncGenerator<void, void, undefined> {
  const { reading } = reader;
  const feeder = new Feeder(reader, maxRecordSize);
  const refuseBytes = (reason: Wording): never => {
    // A fault in the text before the invalid bytes comes first.
    feeder.flush();
    return reading.failAt(reading.source.end + reading.source.heldBack.length)('BAD_ENCODING', reason);
  };
  for await (const text of decodeChunks(chunks, encoding, refuseBytes, decoder)) {
    feeder.write(text);
    yield;
  }
  reading.source.complete();
  reader.read();
  yield;
}
