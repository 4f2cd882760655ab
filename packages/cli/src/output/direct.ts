// Outputs that pass each write on at once, and so cannot take anything back.
import { closeSync, constants, openSync, writeSync } from 'node:fs';
import type { Output } from './output';

const RETRY_MILLISECONDS = 2;

/** The system may take only part of a write. It says why, such as a full disk, only when it is given the rest. */
export async function writeAll(descriptor: number, data: string | Uint8Array): Promise<void> {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      // An inherited pipe may be set to refuse data while it is full, instead of making the writer wait.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
    }
  }
}

/** Writes to an inherited descriptor. That keeps its place in a file, so what others write before and after stays whole. */
export function descriptorOutput(descriptor: number): Output {
  return { write: (data) => writeAll(descriptor, data), commit: () => Promise.resolve(), close: () => undefined };
}

/** A device, a named pipe, or a file that another process has open. */
export class DirectFile implements Output {
  private descriptor: number | undefined;

  constructor(private readonly path: string) {}

  async write(data: string | Uint8Array): Promise<void> {
    await writeAll(this.open(), data);
  }

  async commit(): Promise<void> {
    this.open();
  }

  close(): void {
    try {
      // The reader of a named pipe waits until a writer has come and gone, so it is opened even if nothing was written.
      closeSync(this.open());
    } catch {
      // Either the run has already failed with this error, or it has failed before it had anything to write.
    }
  }

  private open(): number {
    return (this.descriptor ??= openSync(this.path, constants.O_WRONLY | constants.O_APPEND));
  }
}
