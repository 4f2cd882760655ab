import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Lends a way to name temporary files, which are removed afterwards. */
export function withScratch<Result>(use: (pathOf: (name: string) => string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'bixml-bench-'));
  try {
    return use((name) => join(folder, name));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
