import { getFixture } from '@bixml/fixtures';
import { page } from './support/browser';
import {
  button,
  copied,
  drop,
  editor,
  expectCodeToGive,
  findings,
  setOption,
  shows,
  type,
  usePlayground,
} from './support/playground';

usePlayground();

test('opens with an example, and has nothing to note about it', async () => {
  expect(JSON.parse(await copied('json'))).toEqual(getFixture('books').expected.withAttributes);
  expect(await page.textContent('#notes')).toBe('');
});

test('converts JSON to XML, and the old XML is one undo away', async () => {
  await type('json', '{"n":1.10}');
  await shows('#xml', '<n>1.10</n>');
  await editor('xml').press('ControlOrMeta+z');
  await button('Replace the JSON').click();
  await shows('#json', 'catalogue');
  expect(await copied('xml')).toBe(getFixture('books').xml);
});

test('the code that it offers gives the result that it shows', async () => {
  await page.selectOption('#examples', 'soap-reply');
  await setOption('namespaces', 'strip');
  await setOption('arrays', 'sku, onHand');
  await shows('#json', '"onHand": [');
  await shows('summary', '2 set');
  await expectCodeToGive('json');
});

test('converts the tree both ways, and hides the options that do not apply to it', async () => {
  await setOption('trim', false);
  await page.getByLabel('Lossless tree').check();
  await shows('#json', '"type": "root"');
  expect([await page.isVisible('[name=trim]'), await page.isVisible('[name=maxDepth]')]).toEqual([false, true]);
  await expectCodeToGive('json');
  await type('json', '{"type":"element","name":"a","attributes":{},"children":[{"type":"comment","value":"c"}]}');
  await shows('#xml', '<a><!--c--></a>');
  await expectCodeToGive('xml');
});

test('marks an error at its place, and keeps both texts', async () => {
  const broken = '<a>😀<b/>&nbsp;</a>';
  await type('xml', broken);
  await shows('#status', 'line 1, column 9');
  expect(await page.textContent('#xml .cm-lintRange-error')).toBe('&');
  expect(await editor('xml').textContent()).toBe(broken);
  expect(await page.textContent('#json.stale')).toContain('catalogue');
});

test('scrolls to a fault far down in a file', async () => {
  await drop({ 'long.xml': `<a>\n${'<b/>\n'.repeat(5000)}<far>&</far>\n${'<b/>\n'.repeat(5000)}</a>` });
  const mark = page.locator('#xml .cm-lintRange-error');
  await mark.waitFor();
  const [{ y }, frame] = [await mark.boundingBox(), await page.locator('#xml .editor').boundingBox()];
  expect(y).toBeGreaterThan(frame.y);
  expect(y).toBeLessThan(frame.y + frame.height);
});

test('finds a fault of writing in the JSON, and says which advice is for the library alone', async () => {
  await type('json', '{"a": {"b": ["x",\n  {"c": "\\u0001"}]}}');
  await shows('#status', 'the option invalidCharacters (in the library, not on this page)');
  expect(await findings('json')).toEqual([expect.stringMatching(/^Line 2, column 4 \/a\/b\/1\/c: /)]);
});

test('refuses a bad option, and names it', async () => {
  await setOption('maxDepth', '5000');
  await shows('#status', 'The option maxDepth must be a whole number from 0 to 1000');
});

test('a fault in an array links to its entry', async () => {
  await type('json', '{"a": {"b": ["x", "x",\n  "\\u0001"]}}');
  await shows('#json .findings', 'Line 2, column 3 /a/b/2: ');
});

test('a result cannot be copied or downloaded while it is made, or after an error', async () => {
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  const enabled = (part) => page.locator(`#${part} .bar button:enabled`).count();
  await type('xml', '<new/>');
  expect([await enabled('xml'), await enabled('json'), await enabled('code')]).toEqual([2, 0, 0]);
  await page.clock.resume();
  expect(await copied('json')).toContain('new');
  await type('xml', '<new>');
  await shows('#status.error', 'line 1');
  expect([await enabled('xml'), await enabled('json'), await enabled('schema')]).toEqual([2, 0, 0]);
});

test.each([
  ['none', '{"a":{"b":"x"}}', '<c><d>y</d></c>'],
  ['2', '\n  "a"', '\n  <d>'],
  ['4', '\n    "a"', '\n    <d>'],
  ['tab', '\n\t"a"', '\n\t<d>'],
])('indents both results by %s', async (indent, json, xml) => {
  await setOption('indent', indent);
  await type('xml', '<a><b>x</b></a>');
  expect(await copied('json')).toContain(json);
  await expectCodeToGive('json');
  await type('json', '{"c": {"d": "y"}}');
  await button('Replace the XML').click();
  expect(await copied('xml')).toContain(xml);
  await expectCodeToGive('xml');
});

test('the code keeps the digits of numbers as the page does', async () => {
  await type('json', '{"a": {"n": [12345678901234567890, 1.10, -0, 1e3, 7], "s": "\\" 1.10"}}');
  await shows('#xml', '<n>12345678901234567890</n>');
  await expectCodeToGive('xml');
});

test.each(['xml', 'json'])('an empty editor of %s is no error', async (part) => {
  await type(part, ' ');
  await shows('#status:not(.error)', 'Paste');
  expect(await page.locator('.findings li, .stale').count()).toBe(0);
});
