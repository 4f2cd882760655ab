import { spawnSync } from 'node:child_process';
import { Readable, Writable } from 'node:stream';
import { COMMAND } from '../../../test/support/project';
import { run } from '../src/cli';

/** Runs the command in this process. Standard input is given whole, or as a list of chunks. */
export async function bixml(words, input = '') {
  const printed = { stdout: '', stderr: '' };
  const collecting = (name) => new Writable({ write: (chunk, _, done) => done(void (printed[name] += chunk)) });
  const streams = {
    stdin: Readable.from([input].flat().map((chunk) => Buffer.from(chunk))),
    stdout: collecting('stdout'),
    stderr: collecting('stderr'),
  };
  const code = await run(typeof words === 'string' ? words.split(' ').filter(Boolean) : words, streams);
  return { code, ...printed };
}

/** Runs a script in which `bixml` is the built command. */
export function shell(cwd, script) {
  const prelude = `bixml() { "${process.execPath}" "${COMMAND}" "$@"; }`;
  return spawnSync('bash', ['-o', 'pipefail', '-c', `${prelude}\n${script}`], {
    cwd,
    encoding: 'utf8',
    timeout: 50_000,
  });
}
