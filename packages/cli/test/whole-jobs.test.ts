import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../../../test/support/project';
import { bixml, shell } from './run-command';

const TITLE = '<r><t>The <i>E. coli</i> genome</t></r>';
const MAP = '<osm v="1"><h>x</h><node>1</node><way>2</way><rel>3</rel></osm>';

test.each([
  ['--indent 0 --ordered t', TITLE, '{"r":{"t":{"@children":["The ",{"i":"E. coli"}," genome"]}}}'],
  ['--each t --ordered true', TITLE, '{"@children":["The ",{"i":"E. coli"}," genome"]}'],
  ['--each t --text-only t', TITLE, '"The E. coli genome"'],
  ['--each node --each way', MAP, '"1"\n"2"'],
  ['to-json --each node,way', MAP, '"1"\n"2"'],
  ['--each way --context true --ignore-attributes', MAP, '{"osm":{"way":"2"}}'],
  ['--each way --context h', MAP, '{"osm":{"@attributes":{"v":"1"},"h":"x","way":"2"}}'],
  ['--each e --multiple-roots', '<e>1</e><e>2</e>', '"1"\n"2"'],
  ['paths --multiple-roots', '<e>1</e><e>2</e>', '/e\t2'],
  ['check --multiple-roots', '<e>1</e><e>2</e>', '<stdin>: well-formed'],
  ['check', '<p:a xmlns:p="urn:p" xml:lang="en"><b p:c="1"/></p:a>', '<stdin>: well-formed'],
  ['--no-declaration --raw t', '{"t":"a<i/>"}', '<t>a<i/></t>'],
  ['to-xml --no-declaration --namespaces urn:p=p', '{"p:a":1}', '<p:a xmlns:p="urn:p">1</p:a>'],
  ['--repair --indent 0', '<a>1</a>', '{"a":"1"}'],
  ['repair', '<a>1</a>\n', '<a>1</a>'],
])('bixml %s, with nothing to note', async (words, input, output) => {
  expect(await bixml(words, input)).toEqual({ code: 0, stdout: `${output}\n`, stderr: '' });
});

test.each([
  ['', TITLE, /^<stdin>: The order of the content of \/r\/t is lost; --ordered .* --text-only t .*\n$/],
  ['--each r', `<a>${'<r><b/><c/><b/></r>'.repeat(9000)}</a>`, /^<stdin>: The order of the content of \/a\/r .*\n$/],
  ['check', '<m><og:t/><og:t/><a xmlns:x="urn:x"/><a x:y=""/></m>', /^.*prefix og .*\/m\/og:t.*\n.*prefix x .*\n$/],
  ['to-xml', '{"m":{"og:t":[1,2]}}', /^<stdin>: .*prefix "?og.*\n$/],
  ['to-xml --lines', '{"og:t":1}\n{"og:t":2}', /^<stdin>: .*prefix "?og.*\n$/],
  ['--each x', '<a/>', /matches no element/],
  ...[
    '--repair',
    '--repair --tree',
    '--repair --each a',
    'check --repair',
    'paths --repair',
    'infer --repair',
    'repair',
  ].map((words) => [words, 'Warning\n<a>Q&A</a>', /^<stdin>:1:1: .*\n<stdin>:2:5: .*\n<stdin>: 2 repairs\n$/]),
  ...['--repair', 'repair'].map((words) => [
    words,
    `<a>${'& '.repeat(1200)}</a>`,
    /^(.*\n){5}<stdin>: 1200 repairs, .*\n$/,
  ]),
])('bixml %s has a note, which --quiet silences', async (words, input, note) => {
  const { code, stdout, stderr } = await bixml(words, input);
  expect([code, stderr]).toEqual([0, expect.stringMatching(note)]);
  expect(await bixml(`${words} --quiet`, input)).toEqual({ code, stdout, stderr: '' });
});

test.each([
  ['--each a|b', '<a/>', 2, '--each must be made of XML names'],
  ['--context true', '<a/>', 2, '--context needs --each'],
  ['--multiple-roots', '<a/>', 2, '--multiple-roots needs --each'],
  ['--lines --repair', '{}', 2, '--repair does not go with --lines'],
  ['--quiet', '<a>&</a>', 1, '--repair mends this'],
  ['--each e', '<e/><e/>', 1, 'with --multiple-roots'],
  ['repair', '<e>1</e><e>2</e>', 1, '--multiple-roots'],
  ['to-xml --namespaces urn:p=p', '{"q:a":1}', 1, 'prefix'],
])('bixml %s on %s fails with %i', async (words, input, code, complaint) => {
  expect(await bixml(words, input)).toMatchObject({ code, stderr: expect.stringContaining(complaint) });
});

test('bixml repair writes UTF-8, with a declaration that is true', async () => {
  const input = Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a>é &</a>', 'latin1');
  expect((await bixml('repair', input)).stdout).toBe('<?xml version="1.0" encoding="UTF-8"?><a>é &amp;</a>');
});

test('a file named like the subcommand repair is still converted when it is the only operand', () => {
  const folder = folderWith({ repair: '<a>1</a>', 'b.xml': '<b>&</b>' });
  const script = 'bixml repair -o one && bixml --indent 0 repair && bixml repair --indent 0 && bixml repair -q b.xml';
  expect(shell(folder, script).stdout).toBe('{"a":"1"}\n{"a":"1"}\n<b>&amp;</b>');
  expect(JSON.parse(readFileSync(join(folder, 'one'), 'utf8'))).toEqual({ a: '1' });
});

test.each(['to-xml', 'to-xml --lines'])('bixml %s does not advise --repair for JSON', async (words) => {
  const { stderr } = await bixml(words, Buffer.from('{"a":"é"}', 'latin1'));
  expect([stderr.includes('--encoding'), stderr.includes('--repair')]).toEqual([true, false]);
});
