import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { serialize } from 'node:v8';
import type { Assignment } from '../assignment';
import { tooLargeToConvertWhole } from '../io/read-whole';
import type { Output } from '../output/output';

/** Any other end is Node's or the system's, when memory has run out. */
const OWN_EXIT_CODES = [0, 1, 2];

/**
 * Has a process of its own do an assignment, and passes its result on to the output.
 *
 * @throws XmlError if that process runs out of memory.
 */
export async function runApart(
  assignment: Required<Assignment>,
  output: Output,
  script = join(__dirname, 'errand.cjs'),
): Promise<{ exitCode: number; messages: string[] }> {
  const child = spawn(process.execPath, [...process.execArgv, script]);
  // A process that ends early does not read all of this, and its end says why.
  child.stdin.on('error', () => undefined).end(serialize(assignment));
  const copyOutput = async (): Promise<void> => {
    for await (const chunk of child.stdout) await output.write(chunk as Buffer);
  };
  try {
    const [[exitCode], told] = await Promise.all([once(child, 'close'), text(child.stderr), copyOutput()]);
    if (!OWN_EXIT_CODES.includes(exitCode)) throw tooLargeToConvertWhole(assignment.errand.bytes);
    return { exitCode, messages: told.split('\n').slice(0, -1) };
  } finally {
    child.kill();
  }
}
