import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { folderWith } from '../../../test/support/project';
import { bixml, shell } from './run-command';

const byteByByte = (bytes) => [...bytes].map((byte) => Uint8Array.of(byte));

describe('a file of many read buffers', () => {
  // The hashes keep the gzip file large, and characters of several bytes fall across the ends of buffers.
  const texts = Array.from(
    { length: 8000 },
    (_, index) => `€😀é${createHash('sha1').update(`${index}`).digest('hex')}`,
  );
  const xml = `<a><b>${texts.join('</b><b>')}</b></a>`;
  const json = JSON.stringify({ a: { b: texts } });
  const lines = texts.map((text) => `"${text}"\n`).join('');
  const BARE = '--indent 0 --no-declaration';

  describe.each([
    ['as it is', (text) => text],
    ['in gzip', gzipSync],
    ['in UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('%s', (_, store) => {
    test.each([
      ['--indent 0', xml, `${json}\n`],
      ['--each b', xml, lines],
      ['paths', xml, '/a\t1\n/a/b\t8000\n'],
      [BARE, json, `${xml}\n`],
      [`--lines --root a --item-name b ${BARE}`, lines, `${xml}\n`],
    ])('bixml %s (case %#)', async (words, input, expected) => {
      const { code, stdout, stderr } = await bixml([...words.split(' '), join(folderWith({ in: store(input) }), 'in')]);
      expect([code, stderr, stdout === expected]).toEqual([0, '', true]);
    });
  });
});

test('--lines counts a line end that is split between two chunks once', async () => {
  expect((await bixml('--lines', ['1234\r', '\n5\r', '\n?'])).stderr).toMatch(/^<stdin>:3:1: /);
});

test('--max-record-size allows a line of just that size, and adds up a line that comes in pieces', async () => {
  expect((await bixml('--lines --max-record-size 8', ['1234', '5678\n'])).code).toBe(0);
  expect((await bixml('--lines --max-record-size 8', ['1234', '5678', '9\n'])).code).toBe(1);
});

test('UTF-16 output gets one byte-order mark, however many writes it takes', async () => {
  const { stdout } = await bixml('--lines --declaration {"encoding":"UTF-16"}', ['1234\n', '5678\n']);
  expect(stdout.match(/\ufffd\ufffd/g)).toHaveLength(1);
});

test.each([
  [11, false],
  [12, true],
])('an --each that matches none of %i children names 12 paths, and says if there are more', async (count, hasMore) => {
  const children = Array.from({ length: count }, (_, index) => `<n${index}/>`).join('');
  const { stderr } = await bixml('--each x', `<a>${children}</a>`);
  expect([stderr.match(/^ {4}\//gm).length, stderr.includes('lists the rest')]).toEqual([12, hasMore]);
});

test('gzip is recognized when its first bytes come one by one', async () => {
  expect((await bixml('--indent 0', byteByByte(gzipSync('<a/>')))).stdout).toBe('{"a":""}\n');
});

test.each([
  ['zip', '', Buffer.from('504b0304140000000800', 'hex')],
  ['zip', 'check', byteByByte(Buffer.from('504b0304140000000800', 'hex'))],
  ['zip', '--lines', gzipSync(Buffer.from('504b05060000', 'hex'))],
  ['tar', '', gzipSync(`${'feed.xml'.padEnd(257, '\0')}ustar\0`)],
  ['7z', '', Buffer.from('377abcaf271c', 'hex')],
  ['bzip2', 'paths', 'BZh91AY&SY'],
  ['xz', '--each a', Buffer.from('fd377a585a00', 'hex')],
  ['zstd', 'to-xml', Buffer.from('28b52ffd04', 'hex')],
  ['gzip', '', gzipSync(gzipSync('<a/>'))],
])('%s is named by "bixml %s"', async (name, words, input) => {
  expect(await bixml(words, input)).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining(`packed with ${name};`),
  });
});

test('a file is converted even if its name is close to a subcommand', () => {
  expect(shell(folderWith({ tojson: '<a/>' }), 'bixml tojson --indent 0; bixml tojson').stdout).toBe(
    '{"a":""}\n{\n  "a": ""\n}\n',
  );
});

describe('a file too large for the heap', () => {
  // Each input needs at least twice this heap. The flags make the command build values, where bytes would stay off the heap.
  const small = 'NODE_OPTIONS=--max-old-space-size=32 bixml';

  test('gets advice, and the advice works', () => {
    const folder = folderWith({ 'in.xml': `<a>${'<b c="d"><e/><f/></b>'.repeat(500_000)}</a>` });
    expect(shell(folder, `${small} --arrays true in.xml`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/too large.*bixml paths.*--each/),
    });
    expect(shell(folder, `${small} to-json --each b in.xml | wc -l`).stdout.trim()).toBe('500000');
  });

  test.each([
    ['JSON', '--nulls nil', `[${'{"a":[]},'.repeat(900_000)}0]`, /--lines/],
    ['a tree', '--tree', `<a>${'<b/>x'.repeat(1_000_000)}</a>`, /--each/],
    ['repair', '--repair -q --arrays true', `<a>${'<b c=d><e/><f/></b>'.repeat(500_000)}</a>`, /--each/],
  ])('gets advice for %s too, and leaves the output as it was', (_, flags, input, advice) => {
    const { stdout, stderr } = shell(
      folderWith({ in: input, out: 'old' }),
      `${small} ${flags} -o out <in; echo $?; cat out`,
    );
    expect([stdout, stderr]).toEqual(['1\nold', expect.stringMatching(advice)]);
  });
});

test('a file that is large for the heap, but fits, gives what a small one does', () => {
  const padding = ' '.repeat(2_000_000);
  const xsd = '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="n" type="int"/></schema>';
  const folder = folderWith({ good: `<a>x<b/></a>${padding}`, bad: `<a>${padding}`, n: `<n>1</n>${padding}`, xsd });
  const script = `export NODE_OPTIONS=--max-old-space-size=32
    bixml to-json good bad n; echo $?
    bixml good --root r; echo $?
    bixml n --xsd <(cat xsd) --indent 0 -o n; cat n`;
  expect(shell(folder, script)).toMatchObject({
    stdout: '{"a":{"b":"","@text":"x"}}\n{"n":"1"}\n1\n2\n{"n":1}\n',
    stderr: expect.stringMatching(
      /^good: The order.*\nbad:1:2000004: The document ends.*\n.*\n.*\nerror: --root does not go.*\n$/,
    ),
  });
});
