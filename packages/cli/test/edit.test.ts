import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../../../test/support/project';
import { bixml } from './run-command';

/** Runs the command on the file `a.xml`, which is also its output, and gives what that holds afterwards. */
async function change(words, stored, input) {
  const file = join(folderWith({ 'a.xml': stored }), 'a.xml');
  const { code, stderr } = await bixml([...words.split(' '), file, '-o', file], input);
  return { code, stderr: stderr.replaceAll(file, 'a.xml'), bytes: readFileSync(file) };
}

const declared = (label, content) => `<?xml version="1.0" encoding="${label}"?>\r\n${content}\r\n`;
const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', (text) => Buffer.from(`\ufeff${text}`), 'é', 'é€ж😀'],
  ['UTF-16', (text) => utf16(`\ufeff${text}`), 'é', 'é€ж😀'],
  ['UTF-16BE', (text) => utf16(text).swap16(), 'é', 'é€ж😀'],
  ['utf-16', Buffer.from, 'é', 'é€ж😀'],
  ['windows-1252', latin1, '\x80', '\xe9\x80&#x436;&#x1F600;'],
  ['ISO-8859-1', latin1, '\x80', '\xe9&#x20AC;&#x436;&#x1F600;'],
  ['KOI8-R', latin1, '\xc1', '&#xE9;&#x20AC;\xd6&#x1F600;'],
  ['US-ASCII', latin1, 'e', '&#xE9;&#x20AC;&#x436;&#x1F600;'],
  ['Shift_JIS', latin1, 'e', '&#xE9;&#x20AC;&#x436;&#x1F600;'],
])('a file that declares %s keeps its encoding', async (label, store, comment, written) => {
  const stored = (content) => store(declared(label, content));
  const old = stored(`<r><!--${comment}--><v>1</v></r>`);
  expect((await change('to-xml --onto', old, '{"r":{"v":"é€ж😀"}}')).bytes).toEqual(
    stored(`<r><!--${comment}--><v>${written}</v></r>`),
  );
  expect((await change('format --indent tab', old)).bytes).toEqual(
    stored(`<r>\r\n\t<!--${comment}-->\r\n\t<v>1</v>\r\n</r>`),
  );
});

test.each([
  [
    '--onto',
    '<r n="1.50">x</r>',
    '{"r":{"@n":1.50,"@text":12345678901234567890}}',
    '<r n="1.50">12345678901234567890</r>',
  ],
  ['to-xml --ignore-attributes --onto', '<r k="1">x</r>', '{"r":"y"}', '<r k="1">y</r>'],
  ['to-xml --no-trim --convention xml2js --onto', '<r> x </r>', '{"r":{"_":"x"}}', '<r>x</r>'],
  ['to-xml --entities e=x --onto', '<r>&e;</r>', '{"r":"x"}', '<r>&e;</r>'],
  ['to-xml --encoding latin1 --onto', '<r>\xe9</r>', '{"r":"éé"}', '<r>\xe9\xe9</r>'],
  ['format --indent 0', '<r>\n  <a/>\n</r>', '', '<r><a/></r>\n'],
])('%s on %j', async (words, old, json, changed) => {
  expect(await change(words, latin1(old), json)).toEqual({ code: 0, stderr: '', bytes: latin1(changed) });
});

test.each([
  ['<r>1</r>', '{"other":1}', /^<stdin>: The root of the value.*\(at \/other\)/],
  ['<r>1</r>', '{"r":"\\u0000"}', /^<stdin>: .*U\+0000.*\(at \/r\)/],
  ['<r>1</r>', '{"r":', /^<stdin>:1:6: /],
  ['\n<r>1</s>', '{"r":2}', /^a.xml:2:5: /],
  [declared('Shift_JIS', '<r>\x93\xfa</r>'), '{"r":2}', /^a.xml: .*cannot write shift_jis/],
])('--onto leaves %j as it is for %s', async (old, json, complaint) => {
  expect(await change('to-xml --onto', latin1(old), json)).toEqual({
    code: 1,
    stderr: expect.stringMatching(complaint),
    bytes: latin1(old),
  });
});

test.each([
  ['<r>\n<a/></r>', true],
  ['<r><a/></r>', false],
])('whether --indent on the tree of %j points to "bixml format" is %s', async (xml, isNamed) => {
  const { stderr } = await bixml('--tree --indent 4', (await bixml('--tree', xml)).stdout);
  expect(stderr.includes('bixml format')).toBe(isNamed);
});
