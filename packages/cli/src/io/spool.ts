import { open, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { promisify } from 'node:util';
import { writeAll } from '../output/direct';
import { OutputError } from '../output/output';
import { OWNER_ONLY, temporaryPathIn } from '../output/replacing-file';

/**
 * Copies chunks to a temporary file, and returns its descriptor. The file loses its name at once, so the system frees it
 * when the process ends, however that happens.
 */
export async function spool(chunks: AsyncIterable<Uint8Array>): Promise<number> {
  const path = temporaryPathIn(tmpdir());
  const blame = (error: unknown): never => {
    throw new OutputError(`a temporary file in ${tmpdir()}`, error);
  };
  const descriptor = await promisify(open)(path, 'wx+', OWNER_ONLY).catch(blame);
  unlinkSync(path);
  for await (const chunk of chunks) await writeAll(descriptor, chunk).catch(blame);
  return descriptor;
}
