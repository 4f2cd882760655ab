// These need a process of their own, so they run the built command.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { COMMAND, folderWith } from '../../../test/support/project';

const BIXML = `"${process.execPath}" "${COMMAND}"`;
const LARGE = `<a>${'<b>some text</b>'.repeat(500_000)}</a>`;

const shell = (cwd, script) => spawnSync('bash', ['-o', 'pipefail', '-c', script], { cwd, encoding: 'utf8' });

function expectUntouched(folder) {
  expect(readdirSync(folder).sort()).toEqual(['in.xml', 'out']);
  expect(readFileSync(join(folder, 'out'), 'utf8')).toBe('old');
}

test('bad input leaves the output file as it was', () => {
  const folder = folderWith({ 'in.xml': '<a><b/><b>', out: 'old' });
  expect(shell(folder, `${BIXML} to-json --each b in.xml -o out`).status).toBe(1);
  expectUntouched(folder);
});

test('a write that runs out of room leaves the output file as it was', () => {
  const folder = folderWith({ 'in.xml': LARGE, out: 'old' });
  expect(shell(folder, `ulimit -f 8; ${BIXML} to-json --each b in.xml -o out`)).toMatchObject({
    status: 1,
    stderr: 'out: file too large\n',
  });
  expectUntouched(folder);
});

test('Ctrl-C leaves the output file as it was', async () => {
  const folder = folderWith({ 'in.xml': '', out: 'old' });
  const child = spawn(process.execPath, [COMMAND, 'to-json', '--each', 'b', '-o', 'out'], { cwd: folder });
  child.stdin.write('<a><b/>');
  while (readdirSync(folder).length < 3 && child.exitCode === null) await setTimeout(20);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expectUntouched(folder);
});

test('-o may name the input, and keeps its mode and a link to it', () => {
  const folder = folderWith({ data: '<a><b>1</b></a>' });
  chmodSync(join(folder, 'data'), 0o600);
  symlinkSync('data', join(folder, 'link'));
  expect(shell(folder, `${BIXML} to-json --each b link -o link && cat data`).stdout).toBe('"1"\n');
  expect(statSync(join(folder, 'data')).mode & 0o777).toBe(0o600);
  expect(lstatSync(join(folder, 'link')).isSymbolicLink()).toBe(true);
});

test('a closed pipe ends quietly', () => {
  expect(shell(folderWith({ 'in.xml': LARGE }), `${BIXML} to-json --each b in.xml | head -n 1`)).toMatchObject({
    status: 0,
    stdout: '"some text"\n',
    stderr: '',
  });
});

test('a file too large for the heap gets advice, and the advice works', () => {
  const folder = folderWith({ 'in.xml': LARGE });
  const small = `NODE_OPTIONS=--max-old-space-size=32 ${BIXML}`;
  expect(shell(folder, `${small} in.xml`)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/too large.*bixml paths.*--each/),
  });
  expect(shell(folder, `${small} to-json --each b in.xml | wc -l`).stdout.trim()).toBe('500000');
});
