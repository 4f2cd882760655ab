import { closeSync, constants, fstatSync, fsyncSync, ftruncateSync, openSync, readSync, writeSync } from 'node:fs';

const BLOCK_SIZE = 1024 * 1024;

/** Gives an existing file the content of `source`. It stays the same file, with its owner and all of its names. */
export function overwrite(path: string, source: number): void {
  const target = openSync(path, constants.O_WRONLY);
  try {
    const oldSize = fstatSync(target).size;
    const newSize = fstatSync(source).size;
    try {
      // The part that needs more room goes first, so that a full disk shows while the old content is still whole.
      copyRange(source, target, oldSize, newSize);
    } catch (error) {
      ftruncateSync(target, oldSize);
      throw error;
    }
    copyRange(source, target, 0, Math.min(oldSize, newSize));
    ftruncateSync(target, newSize);
    fsyncSync(target);
  } finally {
    closeSync(target);
  }
}

function copyRange(source: number, target: number, start: number, end: number): void {
  const block = Buffer.allocUnsafe(BLOCK_SIZE);
  for (let position = start; position < end;) {
    const length = readSync(source, block, 0, Math.min(BLOCK_SIZE, end - position), position);
    position += writeSync(target, block, 0, length, position);
  }
}
