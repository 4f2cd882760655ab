import { closeSync, fstatSync, openSync, read, readSync, type Stats, statSync } from 'node:fs';
import { promisify } from 'node:util';
import { XmlError } from '@bixml/core';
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
  /** Where the input is to be read twice: the descriptor of its copy, or else the state of its file at first. */
  private kept: number | Stats | undefined;

  constructor(
    private readonly file: string,
    private readonly streams: Streams,
    private readonly progress: Progress,
  ) {
    this.name = file === '-' ? '<stdin>' : file;
  }

  /** The memory of a chunk is used again for the next one, so copy what you keep. */
  chunks(): AsyncGenerator<Uint8Array, void, undefined> {
    return unpack(this.storedChunks());
  }

  /** Lets `chunks` be called twice. What is no regular file, such as a pipe, is copied to a temporary one for that. */
  async prepareForRereading(): Promise<void> {
    const stats = this.file === '-' ? undefined : statSync(this.file);
    this.kept = stats?.isFile() ? stats : await (await import('./spool')).spool(this.storedChunks());
  }

  private async *storedChunks(): AsyncGenerator<Uint8Array, void, undefined> {
    const { kept } = this;
    if (typeof kept === 'number') return yield* this.readFile(kept, 0);
    if (this.file === '-') return yield* this.readStandardInput();
    const descriptor = openSync(this.file, 'r');
    try {
      yield* this.readFile(descriptor, null);
      const now = fstatSync(descriptor);
      if (kept !== undefined && (now.size !== kept.size || now.mtimeMs !== kept.mtimeMs))
        throw new XmlError('BAD_VALUE', 'The file is read twice, and has changed meanwhile; convert a copy of it');
    } finally {
      closeSync(descriptor);
    }
  }

  private async *readStandardInput(): AsyncGenerator<Uint8Array, void, undefined> {
    let bytesRead = 0;
    for await (const chunk of this.streams.stdin as AsyncIterable<Uint8Array>) {
      this.progress.update(this.name, (bytesRead += chunk.length), undefined);
      yield chunk;
    }
  }

  /**
   * All reads share one buffer, so that old chunks do not pile up until the garbage collector runs. Without a `start`, it
   * reads from the descriptor's own place, as it must in a pipe.
   */
  private async *readFile(descriptor: number, start: 0 | null): AsyncGenerator<Uint8Array, void, undefined> {
    const stats = fstatSync(descriptor);
    const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
    for (let total = 0, reads = 0; ;) {
      const position = start === null ? null : total;
      // A read of a regular file never waits long, and is quicker done at once than on another thread. Now and then
      // the event loop must still get a turn, or a signal would go unanswered.
      const bytesRead =
        stats.isFile() && ++reads % READS_PER_TURN !== 0
          ? readSync(descriptor, buffer, 0, CHUNK_SIZE, position)
          : (await promisify(read)(descriptor, buffer, 0, CHUNK_SIZE, position)).bytesRead;
      if (bytesRead === 0) return;
      this.progress.update(this.name, (total += bytesRead), stats.size);
      yield buffer.subarray(0, bytesRead);
    }
  }
}
