import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { folderWith } from '../../../test/support/project';
import { Input } from '../src/io/input';
import { bixml, shell } from './run-command';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const uniform = (flags, records) => bixml(`to-json --uniform -q --each i ${flags}`, `<r ${XSI}>${records}</r>`);

test.each([
  [
    '',
    '<i><a>1</a></i><i><b/><a>2</a><a>"3"</a></i><i/>',
    ['{"b":null,"a":["1"]}', '{"b":"","a":["2","\\"3\\""]}', '{"b":null,"a":[]}'],
  ],
  [
    '',
    '<i>x</i><i k="1"/><i l="2">y</i>',
    [
      '{"@attributes":null,"@text":"x"}',
      '{"@attributes":{"k":"1","l":null},"@text":null}',
      '{"@attributes":{"k":null,"l":"2"},"@text":"y"}',
    ],
  ],
  [
    '',
    '<i><constructor>1</constructor></i><i><__proto__/></i>',
    ['{"constructor":"1","__proto__":null}', '{"constructor":null,"__proto__":""}'],
  ],
  ['--types', '<i>9.50</i><i/><i>-2</i><i>1.0</i>', ['9.50', 'null', '-2', '1.0']],
  [
    '--types --convention xmltodict',
    '<i n="1" on="true" id="7"/><i n="" on="false" id="8"/>',
    ['{"@n":1,"@on":true,"@id":"7"}', '{"@n":null,"@on":false,"@id":"8"}'],
  ],
  ['--nil', '<i><a xsi:nil="true"/></i><i><a><b/></a></i>', ['{"a":null}', '{"a":{"b":""}}']],
  ['--empty null --arrays a', '<i><a/><b/></i>', ['{"a":[null],"b":null}']],
  ['--repair', '<i>&</i>', ['"&"']],
  [
    '--context h --no-xmlns',
    '<i>1</i><h>x</h><i><n/></i>',
    ['{"r":{"h":null,"i":{"n":null,"@text":"1"}}}', '{"r":{"h":"x","i":{"n":"","@text":null}}}'],
  ],
])('%s %s', async (flags, records, lines) => {
  expect(await uniform(flags, records)).toEqual({ code: 0, stdout: `${lines.join('\n')}\n`, stderr: '' });
});

test.each([
  '007',
  '1.',
  '.5',
  '+1',
  '1e3',
  '1e-300',
  'NaN',
  '12345678901234567890',
  'true',
  '2024-01-01T00:00:00.000Z',
])('beside a number, %s keeps all text a string', async (text) => {
  const written = text === '1e-300' ? '1e-300\n1\n' : `"${text}"\n"1"\n`;
  expect((await uniform('--types', `<i>${text}</i><i>1</i>`)).stdout).toBe(written);
});

test('where names are data, missing keys are not filled in', async () => {
  const records = Array.from({ length: 40 }, (_, index) => `<i><p${index}>x</p${index}></i>`).join('');
  expect((await uniform('', `${records}<i/>`)).stdout).toMatch(/^{"p0":"x"}\n{"p1":"x"}\n[^]*\n{}\n$/);
});

test.each([
  [20_479, ''],
  [20_480, expect.stringMatching(/sample_size=-1.*\n {4}\/late, first in record 20481\n$/)],
])('a key that comes after %i records', async (count, note) => {
  const xml = `<r>${'<i><a>1</a></i>'.repeat(count)}<i><late><b>1</b></late></i></r>`;
  expect((await bixml('--uniform --each i', gzipSync(xml))).stderr).toEqual(note);
});

test('files get one shape, from a pipe too, and a broken one is reported once', () => {
  const folder = folderWith({ a: '<o><n>1</n></o>', b: `<o><m>2.50</m></o>${' '.repeat(200_000)}`, broken: '<o' });
  const script = `mkdir tmp; export TMPDIR=tmp NODE_OPTIONS=--max-old-space-size=32
    bixml to-json --uniform --types a broken <(cat b); echo $?; ls -A tmp; bixml --uniform --types b`;
  expect(shell(folder, script)).toMatchObject({
    stdout: '{"o":{"n":1,"m":null}}\n{"o":{"n":null,"m":2.50}}\n1\n{\n  "o": {\n    "m": 2.50\n  }\n}\n',
    stderr: expect.stringMatching(/^broken:1:1: .*\n.*\n.*\n$/),
  });
});

test('a whole document is indented', async () => {
  expect((await bixml('--uniform --types --indent 1', '<a><n>1.0</n></a>')).stdout).toBe(
    '{\n "a": {\n  "n": 1.0\n }\n}\n',
  );
});

test('repairs are listed once', async () => {
  expect((await bixml('--uniform --repair --each a', '<a>&</a>')).stderr.match(/bare/g)).toHaveLength(1);
});

test.each([
  ['--types', '--types needs --uniform'],
  ['--uniform --ordered true', '--ordered does not go with --uniform'],
  ['--uniform --tree', '--tree does not go with --uniform'],
  ['--uniform --each i --convention merged', 'would both get the key "k"'],
])('%s is refused', async (words, complaint) => {
  const result = await bixml(words, '<r><i k="1"/><i><k/></i></r>');
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(complaint) });
});

test('a file that changes between the readings is an error', async () => {
  const file = join(folderWith({ log: '<a/>' }), 'log');
  const input = new Input(file, process, { update() {} });
  await input.prepareForRereading();
  appendFileSync(file, '<b/>');
  const chunks = input.chunks();
  await expect(chunks.next().then(() => chunks.next())).rejects.toThrow('has changed');
});
