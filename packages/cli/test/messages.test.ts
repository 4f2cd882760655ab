import { join } from 'node:path';
import { folderWith } from '../../../test/support/project';
import { bixml } from './run-command';

const STEERING = /[\0-\x08\x0b-\x1f\x7f-\x9f\u202e]|^forged/m;

test.each([
  ['to-xml', '{"a\\u001b[31m\\nforged":{"b":"\\u0000"}}'],
  ['to-xml', '{"a\u202e\x9b":1,"a\u202e\x9b":2}'],
  ['--unescape-names', '<a_x001B__x000A_forged>x<b/></a_x001B__x000A_forged>'],
  ['--unescape-names --each x', '<a_x001B__x000A_forged/>'],
  ['paths --unescape-names', '<a_x001B__x000A_forged/>'],
  ['check --repair', '<a b="1" \x9b\u202e/>'],
  ['--no-such\x1b', ''],
])('the input of "bixml %s" cannot steer the terminal (case %#)', async (words, input) => {
  const { stdout, stderr } = await bixml(words, input);
  const told = words.startsWith('paths') ? stdout : stderr;
  expect(told).toContain('\\u');
  expect(told).not.toMatch(STEERING);
});

test("neither can a file's name", async () => {
  const folder = folderWith({ 'a\nforged': '<a/>' });
  const { stdout, stderr } = await bixml(['check', join(folder, 'a\nforged'), 'b\nforged']);
  expect(stdout + stderr).toMatch(/a\\nforged: well-formed\nb\\nforged: no such/);
});

test.each([
  ['<i><c>a</c><m>m</m><c>b</c></i>', false],
  ['<i>a<m>m</m>b</i>', true],
])('whether the note on the order of %s offers to join its text is %s', async (xml, isOffered) => {
  const { stderr } = await bixml('to-json', xml);
  expect([stderr.includes('--ordered true'), stderr.includes('--text-only i')]).toEqual([true, isOffered]);
});

describe('--never-nested', () => {
  const xml = `<r><i>1${'<i>&</i>'.repeat(7)}</r>`;

  test.each(['--repair', '--repair --each i', 'repair'])(
    'is named by %s, even after many other repairs',
    async (words) => {
      expect((await bixml(words, xml)).stderr).toMatch(
        /Closed <i> before <\/r>.*repair with --never-nested\n[^]*8 repairs/,
      );
    },
  );

  test('brings out every record', async () => {
    expect((await bixml('--each i --repair --never-nested i', xml)).stdout).toBe(`"1"\n${'"&"\n'.repeat(7)}`);
    expect((await bixml('repair --never-nested i', '<r><i><i/></r>')).stdout).toBe('<r><i></i><i/></r>');
  });

  test('is refused without repair', async () => {
    expect(await bixml('check --never-nested i', xml)).toMatchObject({
      code: 2,
      stderr: 'error: --never-nested needs --repair\n',
    });
  });
});

test.each(['check --xsd a --xsd b', '--xsd a check --xsd b'])('%s is refused', async (words) => {
  expect(await bixml(words)).toMatchObject({ code: 2, stderr: expect.stringContaining('given twice') });
});

test('records are inferred as fields, in whatever order they have them', async () => {
  const xml = '<r><i><c>a</c><m>m</m><c>b</c></i></r>';
  expect((await bixml('infer --each i', xml)).stdout).toContain('c: z.array(z.string())');
  expect((await bixml('infer', xml)).stdout).toContain('@children');
});
