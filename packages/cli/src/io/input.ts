import { closeSync, fstatSync, openSync, read } from 'node:fs';
import { promisify } from 'node:util';
import type { Streams } from '../job';
import type { Progress } from './progress';

const CHUNK_SIZE = 65_536;
const GZIP_MAGIC = [0x1f, 0x8b];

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

  /** A chunk is good only until the next is asked for. */
  async *chunks(): AsyncGenerator<Uint8Array, void, undefined> {
    const stored = this.file === '-' ? this.readStandardInput() : this.readFile();
    try {
      let head = Buffer.alloc(0);
      for (let next = await stored.next(); !next.done; next = await stored.next()) {
        head = Buffer.concat([head, next.value]);
        if (head.length >= GZIP_MAGIC.length) break;
      }
      const chunks = prepend(head, stored);
      yield* GZIP_MAGIC.every((byte, index) => head[index] === byte)
        ? (await import('./gunzip')).gunzip(chunks)
        : chunks;
    } finally {
      await stored.return();
    }
  }

  private async *readStandardInput(): AsyncGenerator<Uint8Array, void, undefined> {
    let bytesRead = 0;
    for await (const chunk of this.streams.stdin as AsyncIterable<Uint8Array>) {
      this.progress.update(this.name, (bytesRead += chunk.length), undefined);
      yield chunk;
    }
  }

  /** One buffer serves all reads, so none waits for the garbage collector. */
  private async *readFile(): AsyncGenerator<Uint8Array, void, undefined> {
    const descriptor = openSync(this.file, 'r');
    try {
      const { size } = fstatSync(descriptor);
      const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
      for (let total = 0; ;) {
        const { bytesRead } = await promisify(read)(descriptor, buffer, 0, CHUNK_SIZE, null);
        if (bytesRead === 0) return;
        this.progress.update(this.name, (total += bytesRead), size);
        yield buffer.subarray(0, bytesRead);
      }
    } finally {
      closeSync(descriptor);
    }
  }
}

async function* prepend(head: Uint8Array, rest: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  yield head;
  yield* rest;
}
