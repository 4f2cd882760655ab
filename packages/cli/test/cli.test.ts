import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { STREAM_RULES } from '@bixml/from-xml';
import { TO_XML_RULES } from '@bixml/to-xml';
import { folderWith } from '../../../test/support/project';
import { run } from '../src/cli';
import { flagOf } from '../src/flags';
import { bixml } from './run-command';

const LIST = '<a k="1"><b>1</b><b>2</b></a>';
const BARE = '--no-declaration --indent 0';

test.each([
  ['', '<a>1</a>', '{\n  "a": "1"\n}\n'],
  ['', '{"a":{"b":1}}', '<?xml version="1.0" encoding="UTF-8"?>\n<a>\n  <b>1</b>\n</a>\n'],
  ['- --indent 0 --ignore-attributes', LIST, '{"a":{"b":["1","2"]}}\n'],
  ['to-json --each b', LIST, '"1"\n"2"\n'],
  ['to-json --each b', gzipSync(LIST), '"1"\n"2"\n'],
  [
    'to-json --indent 0 --arrays b --convention xmltodict --entities e=x',
    '<a k="&e;"><b/></a>',
    '{"a":{"@k":"x","b":[""]}}\n',
  ],
  ['to-json --indent 0 --namespaces urn:x?a=b=p --no-xmlns --empty null', '<a xmlns="urn:x?a=b"/>', '{"p:a":null}\n'],
  [
    'to-json --indent 0 --key-by b=n --encoding latin1',
    Buffer.from('<a><b n="é"/></a>', 'latin1'),
    '{"a":{"b":{"é":""}}}\n',
  ],
  [
    `to-xml ${BARE} --root r --root-attributes v=1`,
    '[12345678901234567890,1.10]',
    '<r v="1"><item>12345678901234567890</item><item>1.10</item></r>\n',
  ],
  [BARE, Buffer.from('\ufeff{"a":\r\n"é"}', 'utf16le'), '<a>é</a>\n'],
  [BARE, '\ufeff{"b":1,"2":2}', '<root><b>1</b><_x0032_>2</_x0032_></root>\n'],
  [`to-xml --lines ${BARE} --item-name n`, '\ufeff1\r\n\r\n{"a":2}', '<root><n>1</n><n><a>2</a></n></root>\n'],
  ['check', LIST, '<stdin>: well-formed\n'],
  ['paths', LIST, '/a\t1\n/a/b\t2\n'],
])('bixml %s (case %#)', async (words, input, stdout) => {
  expect(await bixml(words, input)).toEqual({ code: 0, stdout, stderr: '' });
});

test.each([[[]], [['to-json']], [['to-xml']], [['check']], [['paths']], [['infer']]])(
  '%j with one file and no flag does what commander makes of it',
  async (command) => {
    const file = join(folderWith({ 'a.xml': LIST }), 'a.xml');
    expect(await bixml([...command, file])).toEqual(await bixml([...command, '--', file]));
  },
);

test.each(['help', 'help check'])('bixml %s is not taken for a file', async (words) => {
  expect(await bixml(words)).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Usage: /) });
});

test('--tree goes there and back', async () => {
  const xml = '<?xml version="1.0"?>\n<!--c-->\n<a>x<b/> <![CDATA[y]]></a>\n';
  expect((await bixml('--tree', (await bixml('--tree', xml)).stdout)).stdout).toBe(xml);
});

test('infer prints a module', async () => {
  expect((await bixml('infer', LIST)).stdout).toContain('b: z.array(z.number()),');
});

test('an error has its place and an excerpt', async () => {
  expect(await bixml('', '<a>\n<b></c>')).toEqual({
    code: 1,
    stdout: '',
    stderr:
      '<stdin>:2:4: Expected </b>, but found </c>; <b> starts at line 2, column 1. If you cannot change the input, --repair mends this\n    <b></c>\n       ^\n',
  });
});

test.each([
  ['--max-depth 0', LIST, '', /^<stdin>:1:10: .*raise --max-depth/],
  ['to-json --each b', '<a><b>1</b>\n<b>2', '"1"\n', /^<stdin>:2:5: /],
  ['to-json --each b', gzipSync(LIST).subarray(0, -4), '"1"\n"2"\n', /gzip data is damaged/],
  ['to-json --each a --max-record-size 12', LIST, '', /raise --max-record-size/],
  ['to-xml', '{"a":1,\n"a":2}', '', /^<stdin>:2:1: The key "a" is given twice/],
  ['to-xml', '1\n2', '', /add --lines/],
  ['to-xml', '{"a":"\\u0000"}', '', /--invalid-characters.*at \/a/],
  [`to-xml --lines ${BARE}`, '1\n\n{', '<root><item>1</item>', /^<stdin>:3:2: /],
  [
    `to-xml --lines ${BARE} --max-record-size 3`,
    '1\n1234',
    '<root><item>1</item>',
    /^<stdin>:2:1: .*--max-record-size/,
  ],
  ['', '', '', /is empty/],
  ['', '// settings\n{}', '', /^<stdin>:1:1: .*neither XML nor JSON/],
  ['check missing.xml', '', '', /^missing.xml: no such file/],
])('bixml %s fails with 1 (case %#)', async (words, input, stdout, message) => {
  expect(await bixml(words, input)).toEqual({ code: 1, stdout, stderr: expect.stringMatching(message) });
});

test.each([
  ['convert a.xml', /'convert' is neither a command nor a file\n.*to-json, to-xml/],
  ['--no-such-flag', /unknown option/],
  ['--max-depth many', /--max-depth must be a whole number/],
  ['--root r', /--root does not go with/],
  ['to-json --tree --each b', /--tree does not go with --each/],
  ['to-xml a.json b.json', /too many arguments/],
])('bixml %s is a wrong call', async (words, message) => {
  expect(await bixml(words, LIST)).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('an --each that matches nothing names paths that exist', async () => {
  expect(await bixml('to-json --each c', LIST)).toEqual({
    code: 0,
    stdout: '',
    stderr: expect.stringMatching(/matches no element[^]*\/a\/b/),
  });
});

test('several files give one line each, and a bad one does not stop the rest', async () => {
  const folder = folderWith({ 1: '<a/>', 2: '<b>', 3: '<c/>' });
  expect(await bixml(['to-json', ...['1', '2', '3'].map((name) => join(folder, name))])).toEqual({
    code: 1,
    stdout: '{"a":""}\n{"c":""}\n',
    stderr: expect.stringContaining('2:1:4: '),
  });
});

test('a declaration of UTF-16 gives UTF-16', async () => {
  const file = join(folderWith(), 'out.xml');
  await bixml(['--declaration', '{"encoding":"UTF-16"}', '-o', file], '{"a":"é"}');
  expect(readFileSync(file, 'utf16le')).toBe('\ufeff<?xml version="1.0" encoding="UTF-16"?>\n<a>é</a>\n');
});

test.each([
  ['to-json', STREAM_RULES],
  ['to-xml', TO_XML_RULES],
])('%s has a flag for each option that is data', async (command, rules) => {
  const help = (await bixml(`${command} --help`)).stdout.replaceAll('--no-', '--');
  const missing = Object.keys(rules).filter(
    (name) => rules[name].expected !== 'a function' && !help.includes(`${flagOf(name)} `),
  );
  expect(missing).toEqual([]);
  expect(help).toContain('Examples:');
});

test('a slow reader holds the input back, and a terminal gets progress that is cleared', async () => {
  let [chunksRead, writes, mostAhead, shown] = [0, 0, 0, ''];
  async function* input() {
    yield Buffer.from('<a>');
    while (chunksRead++ < 50) yield Buffer.from('<b/>');
    yield Buffer.from('</a>');
  }
  const clock = jest.spyOn(Date, 'now').mockImplementation(() => writes * 1000);
  const stdout = new Writable({
    write(_chunk, _encoding, done) {
      mostAhead = Math.max(mostAhead, chunksRead - ++writes);
      setTimeout(done, 1);
    },
  });
  const code = await run(['--each', 'b'], {
    stdin: input(),
    stdout,
    stderr: { isTTY: true, write: (text) => (shown += text) },
  });
  clock.mockRestore();
  expect([code, writes, mostAhead]).toEqual([0, 50, 0]);
  expect(shown).toMatch(/0 MB {2}50 s {2}<stdin>\r\x1b\[K$/);
});

test.each([
  ['tojson', 'to-json'],
  ['tojson a.xml', 'to-json'],
  ['toXml a.json --root r', 'to-xml'],
  ['--indent 0 to-jsno a.xml', 'to-json'],
  ['chekc a.xml b.xml', 'check'],
  ['path a.xml --no-such-flag', 'paths'],
  ['json a.xml', 'to-json'],
  ['help infre', 'infer'],
  ['a.xml --array b', '--arrays'],
  ['a.xml --arays=b', '--arrays'],
  ['a.xml -indent 0', '--indent'],
  ['--naemspace strip', '--namespaces'],
  ['--itemName n', '--item-name'],
  ['to-json --trim', '--no-trim'],
  ['check --max-dept 3', '--max-depth'],
])('bixml %s suggests %s', async (words, meant) => {
  expect(await bixml(words)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(`(Did you mean ${meant}?)`),
  });
});

test('a flag of another subcommand is said to be that', async () => {
  expect((await bixml('to-json --root r')).stderr).toContain('It is a flag of to-xml');
});

test.each(['orders', 'a.json', 'to-json chekc'])(
  'bixml %s is a missing file, and no mistyped subcommand',
  async (words) => {
    expect(await bixml(words)).toMatchObject({ code: 1, stderr: expect.stringMatching(/^[\w.]+: no such file/) });
  },
);

test.each([
  ['[\n  {"a": 1}\n]', '', /^<stdin>:1:2: This JSON array .*leave --lines out/],
  ['\n[{"a": 1},\n{"a": 2}]', '', /^<stdin>:2:11: This JSON array /],
  ['{\n  "a": 1\n}', '', /^<stdin>:1:2: This JSON object .*leave --lines out/],
  ['[1, 2, 3]', '--max-record-size 4', /--max-record-size.*one JSON array/],
  ['[1]\n[2,', '', /^<stdin>:2:4: Expected a value/],
])('--lines says what is wrong with %j', async (input, flags, message) => {
  expect(await bixml(`to-xml --lines ${flags}`, input)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(message),
  });
});

test('--lines notes an input that is one array on one line, and takes arrays on several', async () => {
  expect(await bixml('--lines', '[1,2]\n')).toMatchObject({ code: 0, stderr: expect.stringContaining('one record') });
  expect(await bixml('--lines', '[1,2]\n[3]\n')).toMatchObject({ code: 0, stderr: '' });
});
