import type { Streams } from '../job';
import { ReplacingFile } from './replacing-file';
import type { Progress } from './progress';

export interface Output {
  /** Resolves once the data has been taken, so a slow reader slows the writer down. */
  write(data: string | Uint8Array): Promise<void>;
  commit(): Promise<void>;
  /** Undoes what has not been committed, where that can be done. */
  discard(): void;
}

/** A failed write, which unlike a failed read ends the whole run. */
export class OutputError extends Error {
  readonly isClosedPipe: boolean;

  constructor(
    readonly target: string,
    cause: unknown,
  ) {
    super(`Cannot write to ${target}`, { cause });
    this.isClosedPipe = (cause as NodeJS.ErrnoException).code === 'EPIPE';
  }
}

export function openOutput(file: string | undefined, streams: Streams, progress: Progress): Output {
  const isStandard = file === undefined || file === '-';
  const output = isStandard ? standardOutput(streams, progress) : new ReplacingFile(file, () => progress.clear());
  const blame = (error: unknown): never => {
    throw new OutputError(isStandard ? '<stdout>' : file, error);
  };
  return {
    write: (data) => output.write(data).catch(blame),
    commit: () => output.commit().catch(blame),
    discard: () => output.discard(),
  };
}

function standardOutput({ stdout }: Streams, progress: Progress): Output {
  // The callback of the write gets the error too. With no listener, the event would end the process.
  stdout.on('error', () => undefined);
  return {
    write(data) {
      if (stdout.isTTY) progress.clear();
      return new Promise((resolve, reject) => stdout.write(data, (error) => (error ? reject(error) : resolve())));
    },
    commit: () => Promise.resolve(),
    discard: () => undefined,
  };
}
