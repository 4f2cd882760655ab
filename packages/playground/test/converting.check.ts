import { getFixture } from '@bixml/fixtures';
import { page } from './support/browser';
import {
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
