import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { COMMAND, folderWith } from '../../../test/support/project';
import { element, rootOf, schemaOf, sequence } from '../../xsd/test/support';
import { bixml, shell } from './run-command';

const ORDER = schemaOf(
  rootOf(
    sequence(element('total', 'decimal') + element('qty', 'integer', 'maxOccurs="9"') + element('paid', 'boolean')),
  ) + element('note'),
  'targetNamespace="urn:o" elementFormDefault="qualified"',
);
const XML = '<r xmlns="urn:o"><total>5.00</total><qty>2</qty><paid>true</paid></r>';
const importing = (location) =>
  schemaOf(`\n<xs:import namespace="urn:o" ${location && `schemaLocation="${location}"`}/>`);
const catalogOf = (entries) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;

function treeOf(files) {
  const folder = folderWith();
  for (const [name, content] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

const folder = treeOf({
  'order.xsd': ORDER,
  'good.xml': XML,
  'bad.xml': XML.replace('<qty>2', '\n<qty>x').replace('true', 'yes'),
});
const withSchema = (words, input) => bixml([...words.split(' '), '--xsd', join(folder, 'order.xsd')], input);

test.each([
  ['to-json --indent 0', XML, '{"r":{"total":"5.00","qty":[2],"paid":true}}'],
  ['--indent 0 --decimals number', XML, '{"r":{"total":5,"qty":[2],"paid":true}}'],
  ['to-json --indent 0 --repair -q', XML.slice(0, -4), '{"r":{"total":"5.00","qty":[2],"paid":true}}'],
  ['--indent 0 --no-declaration', '{"r":{"paid":true,"qty":[2],"total":5.00}}', XML],
  [
    'to-xml --indent 0 --no-declaration',
    '{"r":{"total":1e-7,"qty":[12345678901234567891],"paid":true}}',
    XML.replace('5.00', '0.0000001').replace('>2<', '>12345678901234567891<'),
  ],
  ['check', XML, '<stdin>: valid'],
])('%s', async (words, input, output) => {
  expect(await withSchema(words, input)).toEqual({ code: 0, stdout: `${output}\n`, stderr: '' });
});

test('check lists each fault with its place, and goes on to the next file', () => {
  expect(shell(folder, 'bixml check --xsd order.xsd bad.xml good.xml')).toMatchObject({
    status: 1,
    stdout: 'good.xml: valid\n',
    stderr:
      'bad.xml:2:1: Expected a valid integer, but found "x" (at /r/qty/0)\n' +
      'bad.xml:2:13: Expected a valid boolean, but found "yes" (at /r/paid)\n',
  });
});

test('to-xml writes nothing for a value that is not valid', async () => {
  expect(await withSchema('to-xml', '{"r":{"total":1,"qty":[1],"paid":true,"payd":1}}')).toEqual({
    code: 1,
    stdout: '',
    stderr: '<stdin>: The key "payd" is unknown here; the nearest known one is "paid" (at /r/payd)\n',
  });
});

test('a wrong call is refused', async () => {
  expect(await withSchema('to-json --arrays a', XML)).toMatchObject({
    code: 2,
    stderr: 'error: --arrays does not go with --xsd\n',
  });
  expect(await bixml('to-json --decimals number', XML)).toMatchObject({
    code: 2,
    stderr: 'error: --decimals needs --xsd\n',
  });
  expect(await bixml('xsd --root x', ORDER)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--root must name'),
  });
});

test('xsd writes the module for the chosen roots', () => {
  expect(shell(folder, 'bixml xsd order.xsd --root r --decimals number -o order.ts').status).toBe(0);
  const source = readFileSync(join(folder, 'order.ts'), 'utf8');
  expect(source).toContain('export interface Document {\n  r: R;\n}');
  expect(source).toContain('total: number;');
});

test('a file named xsd is still converted', () => {
  expect(shell(folderWith({ xsd: '<a>1</a>' }), 'bixml xsd --indent 0').stdout).toBe('{"a":"1"}\n');
});

const REMOTE = 'https://example.com/v1/order.xsd';

test.each([
  ['beside the schema', 'my%20parts/order.xsd', 'xsd/my parts/order.xsd', ''],
  ['by its base name', REMOTE, 'xsd/order.xsd', ''],
  ['by a uri entry', REMOTE, 'lib/o.xsd', `<uri name="${REMOTE}" uri="lib/o.xsd"/>`],
  [
    'by a system entry in a group',
    REMOTE,
    'lib/o.xsd',
    `<group xml:base="lib/"><system systemId="${REMOTE}" uri="o.xsd"/></group>`,
  ],
  [
    'by a rewrite',
    REMOTE,
    'lib/v1/order.xsd',
    '<rewriteURI uriStartString="https://example.com/" rewritePrefix="lib/"/>',
  ],
  ['by its namespace, in the next catalog', '', 'lib/o.xsd', '<nextCatalog catalog="lib/next.xml"/>'],
])('an import is found %s', (_, location, file, entries) => {
  const files = {
    'xsd/main.xsd': importing(location),
    [file]: ORDER,
    'catalog.xml': catalogOf(entries),
    'lib/next.xml': catalogOf('<uri name="urn:o" uri="o.xsd"/><nextCatalog catalog="../catalog.xml"/>'),
    'a.xml': XML,
  };
  expect(shell(treeOf(files), 'bixml check --xsd xsd/main.xsd --catalog catalog.xml a.xml').stdout).toBe(
    'a.xml: valid\n',
  );
});

test('a fault in the schema has the file and line where it stands', () => {
  const tree = treeOf({
    'main.xsd': schemaOf('<xs:include schemaLocation="parts/p.xsd"/>'),
    'parts/p.xsd': importing(REMOTE),
  });
  const { status, stderr } = shell(tree, 'bixml xsd main.xsd');
  expect([status, stderr.split('\n')[0]]).toEqual([
    1,
    `parts/p.xsd:2:1: Cannot find "${REMOTE}", which this xs:import names; nothing is fetched, so the schema's folder or --catalog must supply it`,
  ]);
  expect(shell(tree, 'bixml check --xsd gone.xsd main.xsd').stderr).toBe('gone.xsd: no such file or directory\n');
  expect(shell(tree, 'bixml xsd main.xsd --catalog parts/p.xsd').stderr).toContain(
    'parts/p.xsd: Expected an OASIS catalog',
  );
});

test('the command does not load zod', () => {
  const spy = "process.on('exit', () => console.log(Object.keys(require.cache).filter((file) => /zod/.test(file))));";
  writeFileSync(join(folder, 'spy.cjs'), spy);
  const script = `"${process.execPath}" -r ./spy.cjs "${COMMAND}" check --xsd order.xsd good.xml`;
  expect(shell(folder, script).stdout).toBe('good.xml: valid\n[]\n');
});

test.each([
  ['int', '10.0', '10'],
  ['unsignedLong', '18446744073709551615.00', '18446744073709551615'],
  ['integer', '1.2345678901234567891e19', '12345678901234567891'],
  ['decimal', '1.2345678901234567891e-2', '0.012345678901234567891'],
  ['decimal', '12.345678901234567891E1', '123.45678901234567891'],
  ['decimal', '10.0', '10.0'],
  ['double', '-0', '-0'],
  ['anyType', '10.0', '10.0'],
  ['int', '10.5', undefined],
  ['int', '"10.0"', undefined],
  ['boolean', '1.0', undefined],
])('as an xs:%s, the JSON %s is written as %s', async (type, json, text) => {
  const xsd = join(folderWith({ 's.xsd': schemaOf(element('r', type)) }), 's.xsd');
  const { code, stdout } = await bixml(['to-xml', '--no-declaration', '--xsd', xsd], `{"r":${json}}`);
  expect([code, stdout]).toEqual(text === undefined ? [1, ''] : [0, `<r>${text}</r>\n`]);
});

test('to-json keeps the sign of a zero', async () => {
  const xsd = join(
    folderWith({ 's.xsd': schemaOf(rootOf(sequence(element('d', 'double', 'maxOccurs="2"')))) }),
    's.xsd',
  );
  expect((await bixml(['--indent', '0', '--xsd', xsd], '<r><d>-0</d><d>0</d></r>')).stdout).toBe(
    '{"r":{"d":[-0,0]}}\n',
  );
});

test('a file that a schema includes, and that is no schema, is not shown', () => {
  const tree = treeOf({
    's/a.xsd': schemaOf('<xs:include schemaLocation="../notes.txt"/>'),
    'notes.txt': 'PRIVATE <a>',
  });
  const { status, stderr } = shell(tree, 'bixml xsd s/a.xsd');
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^notes\.txt:1:1: This is no XML Schema[^\n]*\n$/)]);
});

test('for an import with no location, the advice is a catalog', async () => {
  const xsd = schemaOf('<xs:import namespace="urn:o"/><xs:element name="a" type="o:T"/>', 'xmlns:o="urn:o"');
  expect((await bixml('xsd', xsd)).stderr).toContain('has no schemaLocation, so --catalog must supply');
});
