import { folderWith } from '../../../test/support/project';
import { attribute, complex, element, MANY, schemaOf, sequence } from '../../xsd/test/support';
import { bixml } from './run-command';

const keyOf = (selector) => `<xs:key name="k"><xs:selector xpath="${selector}"/><xs:field xpath="."/></xs:key>`;
const listWith = (key) =>
  schemaOf(
    element('other') +
      complex('r', sequence(element('n', 'double', MANY)) + attribute('on', 'boolean', 'default="true"'), '', key),
  );
const inNamespace = (uri) => schemaOf(element('n', 'int'), `xmlns:g="${uri}" targetNamespace="${uri}"`);
const folder = folderWith({
  'list.xsd': listWith(keyOf('n')),
  'broken.xsd': listWith(keyOf('n[1]')),
  'a.xsd': inNamespace('urn:a'),
  'b.xsd': inNamespace('urn:b'),
  'ab.xsd': schemaOf(
    [...'ab'].map((name) => `<xs:import namespace="urn:${name}" schemaLocation="${name}.xsd"/>`).join(''),
  ),
});
const run = (words, input = '') =>
  bixml(
    words.split(' ').map((word) => (word.endsWith('.xsd') ? `${folder}/${word}` : word)),
    input,
  );
const listOf = (...texts) => `<r>${texts.map((text) => `<n>${text}</n>`).join('')}</r>`;

test.each([
  ['to-json --each n', listOf(1, '-0', 'INF'), '1\n-0\n"INF"\n'],
  ['--each n --context true --defaults', listOf(1), '{"r":{"@on":true,"n":1}}\n'],
  ['to-json --each n --repair -q', '<r><n>1</n>', '1\n'],
  ['to-json --indent 0 --root other', '<other/>', '{"other":""}\n'],
  ['check --no-keys', listOf(1, 1), '<stdin>: valid\n'],
  ['to-json --indent 0 --lenient -q', listOf('x'), '{"r":{"n":["x"]}}\n'],
])('%s', async (words, input, stdout) => {
  expect(await run(`${words} --xsd list.xsd`, input)).toEqual({ code: 0, stdout, stderr: '' });
});

test.each([
  ['check', listOf(1, 1), '', '<stdin>:1:12: The xs:key "k" has "1" twice (at /r/n/1)'],
  ['check --root other', listOf(), '', 'Expected "other"'],
  ['check', '<r><n>', '', 'The document ends before </n>'],
  ['to-json --keys', listOf(1, 1), '', 'twice'],
  ['to-xml --keys', '{"r":{"n":[1,1]}}', '', 'twice'],
  ['to-json --each n', listOf(1, 'x', 3), '1\n', '<stdin>:1:12: Expected a valid double, but found "x" (at /r/n/1)'],
  ['to-json --lenient', '<gone/>', '', 'but found the element "gone"'],
])('%s fails on %s', async (words, input, stdout, reason) => {
  expect(await run(`${words} --xsd list.xsd`, input)).toEqual({
    code: 1,
    stdout,
    stderr: expect.stringContaining(reason),
  });
});

test.each(['--indent 0', '--each n'])('--lenient with %s lists a few faults, and exits with 0', async (words) => {
  const { code, stdout, stderr } = await run(
    `to-json --lenient ${words} --xsd list.xsd`,
    `<r><n>7</n>${'<new/>'.repeat(200)}</r>`,
  );
  const lines = stderr.trimEnd().split('\n');
  expect([code, stdout.includes('7'), lines.length, lines.at(-1)]).toEqual([
    0,
    true,
    6,
    '<stdin>: Only the first 5 of 200 faults are listed',
  ]);
  expect(lines[0]).toMatch(/^<stdin>:1:12: .*"new"; it is left out \(at \/r\/new\)$/);
});

test.each([
  ['check --no-keys', '--no-keys needs --xsd'],
  ['to-json --lenient', '--lenient needs --xsd'],
  ['to-json --context true --xsd list.xsd', '--context needs --each'],
  ['to-json --each a|b --xsd list.xsd', '--each must be'],
  ['to-json --namespaces strip --xsd list.xsd', '--namespaces must be'],
])('%s is a wrong call', async (words, reason) => {
  expect(await run(words, '<r/>')).toMatchObject({ code: 2, stderr: expect.stringContaining(reason) });
});

test('check does not call a document valid if the keys of its schema are broken', async () => {
  expect(await run('check --xsd broken.xsd', '<r/>')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--no-keys'),
  });
  expect((await run('check --no-keys --xsd broken.xsd', '<r/>')).code).toBe(0);
});

test('a prefix that is made up is noted, and --namespaces chooses one', async () => {
  const xml = '<n xmlns="urn:b">1</n>';
  expect(await run('--indent 0 --xsd ab.xsd', xml)).toMatchObject({
    stdout: '{"ns:n":1}\n',
    stderr: expect.stringContaining('--namespaces urn:b=PREFIX'),
  });
  expect(await run('--indent 0 --xsd ab.xsd --namespaces urn:b=b', xml)).toMatchObject({
    stdout: '{"b:n":1}\n',
    stderr: '',
  });
  expect((await run('to-xml --no-declaration --xsd ab.xsd --namespaces urn:b=b', '{"b:n":1}')).stdout).toBe(
    '<b:n xmlns:b="urn:b">1</b:n>\n',
  );
  expect((await run('xsd ab.xsd')).stderr).toContain('urn:b');
  expect((await run('to-json --root g:n --xsd ab.xsd', xml.replace(':b', ':a'))).stderr).toBe('');
  expect((await run('xsd ab.xsd --namespaces urn:b=b')).stdout).toContain("'b:n'?:");
});

test('xsd --json-schema prints a JSON Schema', async () => {
  expect(Object.keys(JSON.parse((await run('xsd list.xsd --json-schema --root r')).stdout).properties)).toEqual(['r']);
});
