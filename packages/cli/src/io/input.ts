import { closeSync, fstatSync, openSync, read, readSync } from 'node:fs';
import { promisify } from 'node:util';
import type { Progress } from './progress';
import type { Streams } from './streams';
import { unpack } from './unpack';

const CHUNK_SIZE = 65_536;
const READS_PER_TURN = 32;

/** An input, as far as messages need it. */
export interface Named {
  readonly name: string;
}

/** A file or standard input, as bytes. gzip is recognized by its content. */
export class Input {
  readonly name: string;

  constructor(
    private readonly file: string,
    private readonly streams: Streams,
    private readonly progress: Progress,
  ) {
    this.name = file === '-' ? '<stdin>' : file;
  }

  /** The memory of a chunk is used again for the next one, so copy what you keep. */
  chunks(): AsyncGenerator<Uint8Array, void, undefined> {
    return unpack(this.file === '-' ? this.readStandardInput() : this.readFile());
  }

  private async *readStandardInput(): AsyncGenerator<Uint8Array, void, undefined> {
    let bytesRead = 0;
    for await (const chunk of this.streams.stdin as AsyncIterable<Uint8Array>) {
      this.progress.update(this.name, (bytesRead += chunk.length), undefined);
      yield chunk;
    }
  }

  /** All reads share one buffer, so that old chunks do not pile up until the garbage collector runs. */
  private async *readFile(): AsyncGenerator<Uint8Array, void, undefined> {
    const descriptor = openSync(this.file, 'r');
    try {
      const stats = fstatSync(descriptor);
      const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
      for (let total = 0, reads = 0; ;) {
        // A read of a regular file never waits long, and is quicker done at once than on another thread. Now and then
        // the event loop must still get a turn, or a signal would go unanswered.
        const bytesRead =
          stats.isFile() && ++reads % READS_PER_TURN !== 0
            ? readSync(descriptor, buffer)
            : (await promisify(read)(descriptor, buffer, 0, CHUNK_SIZE, null)).bytesRead;
        if (bytesRead === 0) return;
        this.progress.update(this.name, (total += bytesRead), stats.size);
        yield buffer.subarray(0, bytesRead);
      }
    } finally {
      closeSync(descriptor);
    }
  }
}
