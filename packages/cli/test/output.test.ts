// These need a process of their own, so they run the built command.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { COMMAND, folderWith } from '../../../test/support/project';
import { shell } from './run-command';

const SMALL = { 'a.xml': '<a>1</a>' };
const CONVERT = 'bixml a.xml --indent 0';
const RESULT = '{"a":"1"}\n';
/** Its JSON is larger than a pipe's buffer, and than two of the blocks in which a file is overwritten. */
const NUMBERS = Array.from({ length: 300_000 }, (_, index) => String(index));
const LARGE = `<a><b>${NUMBERS.join('</b><b>')}</b></a>`;
const LARGE_RESULT = `${JSON.stringify({ a: { b: NUMBERS } })}\n`;

const onLinux = process.platform === 'linux' ? test : test.skip;
const asRoot = process.getuid?.() === 0 ? test : test.skip;
const read = (folder, name) => readFileSync(join(folder, name), 'utf8');

function expectUntouched(folder) {
  expect(readdirSync(folder).sort()).toEqual(['in.xml', 'out']);
  expect(read(folder, 'out')).toBe('old');
}

describe('a failure leaves the output file as it was', () => {
  test('on bad input', () => {
    const folder = folderWith({ 'in.xml': '<a><b/><b>', out: 'old' });
    expect(shell(folder, 'bixml to-json --each b in.xml -o out').status).toBe(1);
    expectUntouched(folder);
  });

  test.each(['--each b', ''])('when there is no room, with the flags "%s"', (flags) => {
    const folder = folderWith({ 'in.xml': LARGE, out: 'old' });
    expect(shell(folder, `ulimit -f 8; bixml ${flags} in.xml -o out`)).toMatchObject({
      status: 1,
      stderr: 'out: file too large\n',
    });
    expectUntouched(folder);
  });

  test('on Ctrl-C', async () => {
    const folder = folderWith({ 'in.xml': '', out: 'old' });
    const child = spawn(process.execPath, [COMMAND, 'to-json', '--each', 'b', '-o', 'out'], { cwd: folder });
    child.stdin.write('<a><b/>');
    while (readdirSync(folder).length < 3 && child.exitCode === null) await setTimeout(20);
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expectUntouched(folder);
  });
});

describe('standard output', () => {
  test.each([
    ['bixml in.xml > out', '<stdout>'],
    ['bixml --help >> out', '<stdout>'],
    ['bixml in.xml -o /dev/fd/3 3> out', '/dev/fd/3'],
  ])('%s fails when only part of its one write fits', (script, name) => {
    const folder = folderWith({ 'in.xml': LARGE, out: 'x'.repeat(1000) });
    expect(shell(folder, `ulimit -f 1; ${script}`)).toMatchObject({ status: 1, stderr: `${name}: file too large\n` });
  });

  onLinux.each(['> /dev/full', '-o /dev/full'])('%s is a failure', (target) => {
    expect(shell(folderWith(SMALL), `${CONVERT} ${target}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no space left'),
    });
  });

  test('a closed pipe ends quietly', () => {
    expect(shell(folderWith({ 'in.xml': LARGE }), 'bixml to-json --each b in.xml | head -n 1')).toMatchObject({
      status: 0,
      stdout: '"0"\n',
      stderr: '',
    });
  });

  test.each([
    ['--help >&3', 0],
    ['--version >&3', 0],
    ['to-json --each nothing a.xml 2>&3', 0],
    ['--no-such-flag 2>&3', 2],
  ])('bixml %s keeps its exit code when nobody reads that pipe', (words, status) => {
    const closedPipe = 'mkfifo pipe; exec 4<> pipe 3> pipe 4<&-';
    expect(shell(folderWith(SMALL), `${closedPipe}; bixml ${words}`)).toMatchObject({ status, stderr: '' });
  });
});

describe('-o', () => {
  test('may name the input, and keeps its mode and a link to it', () => {
    const folder = folderWith({ data: '<a><b>1</b></a>' });
    chmodSync(join(folder, 'data'), 0o640);
    symlinkSync('data', join(folder, 'link'));
    expect(shell(folder, 'bixml to-json --each b link -o link && cat data').stdout).toBe('"1"\n');
    expect(statSync(join(folder, 'data')).mode & 0o777).toBe(0o640);
    expect(lstatSync(join(folder, 'link')).isSymbolicLink()).toBe(true);
  });

  asRoot('keeps the owner', () => {
    const folder = folderWith({ ...SMALL, out: 'old' });
    chownSync(join(folder, 'out'), 1234, 5678);
    expect(shell(folder, `${CONVERT} -o out && cat out`).stdout).toBe(RESULT);
    expect(statSync(join(folder, 'out'))).toMatchObject({ uid: 1234, gid: 5678 });
  });

  test('writes a file whose folder is closed to new files', () => {
    const script = `mkdir d; echo old > d/out; chmod 555 d; ${CONVERT} -o d/out; chmod 755 d; cat d/out`;
    expect(shell(folderWith(SMALL), script)).toMatchObject({ stdout: RESULT, stderr: '' });
  });

  test.each([
    ['shorter', 'old'],
    ['longer', 'old'.repeat(1_000_000)],
  ])('keeps a hard link to a file that was %s', (_, old) => {
    const folder = folderWith({ 'a.xml': LARGE, out: old });
    expect(shell(folder, `ln out other; ${CONVERT} -o out`).status).toBe(0);
    expect(read(folder, 'other') === LARGE_RESULT).toBe(true);
    expect(readdirSync(folder).sort()).toEqual(['a.xml', 'other', 'out']);
  });

  test('follows a chain of links to a file that is still to be made', () => {
    const links = 'mkdir -p x/y; ln -s x/y short; ln -s ../new x/y/second; ln -s short/second first';
    expect(shell(folderWith(SMALL), `${links}; ${CONVERT} -o first; test -L first && cat x/new`).stdout).toBe(RESULT);
  });

  test.each([
    ['/dev/stdout', '>> log'],
    ['/dev/stdout', '1<> log'],
    ['/dev/stderr', '>> log 2>&1'],
    ['/dev/fd/3', '> log 3>&1'],
    ['link', '> log'],
  ])('%s keeps its place among the other writers under %s', (target, redirection) => {
    const script = `ln -s /dev/stdout link; { echo before; ${CONVERT} -o ${target}; echo after; } ${redirection}; cat log`;
    expect(shell(folderWith(SMALL), script).stdout).toBe(`before\n${RESULT}after\n`);
  });

  test('waits for an inherited pipe that refuses data while it is full', () => {
    // Node makes the pipe behind `process.stdout` non-blocking as soon as that is asked for.
    const script = `echo 'process.stdout' > open.cjs; NODE_OPTIONS='-r ./open.cjs' ${CONVERT} -o /dev/fd/3 3>&1`;
    const { stdout } = shell(folderWith({ 'a.xml': LARGE }), `${script} | { head -c 1; sleep 0.2; cat; } | wc -c`);
    expect(Number(stdout)).toBe(LARGE_RESULT.length);
  });

  test.each([
    ['good input', CONVERT, `${RESULT}0\n`],
    ['bad input', 'echo "<a>" | bixml', '1\n'],
    ['a missing file', 'bixml missing.xml', '1\n'],
    ['a flag in the wrong mode', 'bixml a.xml --root r', '2\n'],
  ])("ends the wait of a named pipe's reader after %s", (_, command, printed) => {
    const folder = folderWith(SMALL);
    spawnSync('mkfifo', ['pipe'], { cwd: folder });
    const reader = spawn('cat', ['pipe'], { cwd: folder, timeout: 20_000 });
    const status = shell(folder, `${command} -o pipe; echo $?`).stdout;
    return Promise.all([reader.stdout.toArray(), once(reader, 'exit')]).then(([chunks, exit]) =>
      expect([chunks.join('') + status, exit]).toEqual([printed, [0, null]]),
    );
  });

  test.each([
    ['.', 'illegal operation on a directory'],
    ['new/', 'no such file or directory'],
    ['missing/out', 'no such file or directory'],
    ['a.xml/out', 'not a directory'],
    ['circle', 'too many symbolic links encountered'],
    ['/dev/fd/99', 'no such file or directory'],
  ])('%s is a failure that leaves nothing behind', (target, reason) => {
    const folder = folderWith(SMALL);
    expect(shell(folder, `ln -s circle circle; ${CONVERT} -o ${target}`)).toMatchObject({
      status: 1,
      stderr: `${target}: ${reason}\n`,
    });
    expect(readdirSync(folder).sort()).toEqual(['a.xml', 'circle']);
  });
});
