import { createGunzip } from 'node:zlib';
import { XmlError } from '@bixml/core';

/** gzip inflates a thousandfold at most, so this bounds what one step holds. */
const STEP_SIZE = 8192;

/**
 * On broken gzip data, this first yields all that could be inflated, and then throws. A piped stream would drop that
 * part.
 */
export async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array, void, undefined> {
  const stream = createGunzip();
  const inflated: Uint8Array[] = [];
  let failure: Error | undefined;
  let wake = (): void => undefined;
  stream.on('data', (chunk: Uint8Array) => inflated.push(chunk));
  stream.on('error', (error) => (failure = error));
  stream.on('close', () => wake());

  async function* step(start: (done: () => void) => void): AsyncGenerator<Uint8Array> {
    if (!stream.closed) await new Promise<void>((resolve) => start((wake = resolve)));
    yield* inflated.splice(0);
    if (failure !== undefined)
      throw new XmlError('MALFORMED', `The gzip data is damaged or cut short: ${failure.message}`);
  }

  try {
    for await (const chunk of chunks) {
      for (let start = 0; start < chunk.length; start += STEP_SIZE)
        yield* step((done) => stream.write(chunk.subarray(start, start + STEP_SIZE), done));
    }
    yield* step(() => stream.end());
  } finally {
    stream.destroy();
  }
}
