import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Lends a way to name temporary files, which are removed afterwards. */
export function withScratch(use: (pathOf: (name: string) => string) => void): void {
  const folder = mkdtempSync(join(tmpdir(), 'bixml-bench-'));
  try {
    use((name) => join(folder, name));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
