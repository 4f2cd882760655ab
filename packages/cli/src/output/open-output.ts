import { fstatSync } from 'node:fs';
import type { Progress } from '../io/progress';
import type { Streams } from '../io/streams';
import { descriptorOutput, DirectFile } from './direct';
import { type Output, OutputError } from './output';
import { ReplacingFile } from './replacing-file';
import { findTarget } from './target';

const STANDARD_OUTPUT = 1;

/** The output that `-o` names, or else standard output. Whatever goes wrong with it is thrown as an `OutputError`. */
export function openOutput(file: string | undefined, streams: Streams, progress: Progress): Output {
  const isStandard = file === undefined || file === '-';
  const blame = (error: unknown): never => {
    throw new OutputError(isStandard ? '<stdout>' : file, error);
  };
  const output = isStandard ? standardOutput(streams, progress) : namedOutput(file, streams, progress);
  return {
    write: (data) => output.write(data).catch(blame),
    commit: () => output.commit().catch(blame),
    close: () => output.close(),
  };
}

function namedOutput(file: string, streams: Streams, progress: Progress): Output {
  const target = findTarget(file);
  if (target.kind === 'file') return new ReplacingFile(target.path, () => progress.clear());
  if (target.kind === 'special') return new DirectFile(file);
  return target.descriptor === STANDARD_OUTPUT
    ? standardOutput(streams, progress)
    : descriptorOutput(target.descriptor);
}

function standardOutput({ stdout }: Streams, progress: Progress): Output {
  // Node's stream for a redirected file does not notice when a full disk takes only part of a write.
  if (stdout.fd !== undefined && !stdout.isTTY && isStored(stdout.fd)) return descriptorOutput(stdout.fd);
  // The callback of the write gets the error too. With no listener, the event would end the process.
  stdout.on('error', () => undefined);
  return {
    write(data) {
      if (stdout.isTTY) progress.clear();
      return new Promise((resolve, reject) => stdout.write(data, (error) => (error ? reject(error) : resolve())));
    },
    commit: () => Promise.resolve(),
    close: () => undefined,
  };
}

/** Whether the descriptor leads to a file or a device, and not to another process. */
function isStored(descriptor: number): boolean {
  const stats = fstatSync(descriptor);
  return stats.isFile() || stats.isCharacterDevice() || stats.isBlockDevice() || stats.isDirectory();
}
