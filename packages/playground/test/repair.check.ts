import { listDirtyFixtures } from '@bixml/fixtures';
import { page } from './support/browser';
import {
  button,
  copied,
  drop,
  editor,
  expectCodeToGive,
  findings,
  loadedScripts,
  setOption,
  shows,
  type,
  usePlayground,
} from './support/playground';

usePlayground();

async function repairExample() {
  await page.selectOption('#examples', 'dirty-feed');
  await button('Repair it').click();
  await shows('#notes', 'Made 6 repairs.');
}

test("an error offers repair in the page's words, and repair is loaded only then", async () => {
  const hasHtmlNames = () => loadedScripts.some((script) => script.includes('eacute'));
  await page.selectOption('#examples', 'dirty-feed');
  await shows('#status.error', 'line 2, column 14');
  expect(await page.textContent('#report')).not.toContain('bixml/repair');
  expect(hasHtmlNames()).toBe(false);
  await button('Repair it').click();
  await shows('#json', 'The café opens again');
  expect(hasHtmlNames()).toBe(true);
  await shows('#schema pre', 'channel');
  await expectCodeToGive('json');
});

test('a click on a repair puts the cursor at its place', async () => {
  await repairExample();
  await button('Line 4, column 25').click();
  await page.keyboard.press('Delete');
  await page.keyboard.insertText('and');
  await shows('#json', 'Harbour news and notices');
  expect(await findings('xml')).toHaveLength(5);
});

test('the keyboard reaches the list with one Tab, and moves in it with the arrows', async () => {
  await repairExample();
  await editor('xml').focus();
  for (const key of ['Tab', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter', 'Delete']) await page.keyboard.press(key);
  await shows('#notes', 'Made 5 repairs.');
  expect(await copied('xml')).toContain('Harbour news  notices');
});

test("the mended XML takes the editor's place only when asked", async () => {
  await repairExample();
  expect(await copied('xml')).toContain('news & notices');
  await button('Use the mended XML').click();
  await shows('#status', 'Converted');
  expect(await copied('xml')).toContain('news &amp; notices');
  expect(await findings('xml')).toEqual([]);
});

test('every dirty fixture gives its value, and its repairs at their places', async () => {
  await setOption('repair', true);
  for (const { bytes, expected, repairs } of listDirtyFixtures()) {
    await drop({ 'dirty.xml': bytes });
    await shows('#status', 'Converted');
    expect((await findings('xml')).map((entry) => /^Line \d+, column \d+/.exec(entry)[0])).toEqual(
      repairs.map(({ line, column }) => `Line ${line}, column ${column}`),
    );
    expect(JSON.parse(await copied('json'))).toEqual(expected.withAttributes);
  }
});

test('shows where a file has invalid bytes, and mends it from those bytes', async () => {
  const bytes = Buffer.from('<a>crêpe</a>', 'latin1');
  await drop({ 'menu.xml': bytes });
  await shows('#xml .cm-lintRange-error', 'ê');
  await button('Repair it').click();
  await shows('#json', '"a": "crêpe"');
  await expectCodeToGive('json', { 'document.xml': bytes });
});

test('counts the repairs that it does not list', async () => {
  await setOption('repair', true);
  await type('xml', `<a>${'& '.repeat(1200)}</a>`);
  await shows('#notes', 'Made 1,200 repairs, and listed the first 1,000.');
  expect(await findings('xml')).toHaveLength(1000);
});

test('offers no repair for a limit, and says when a place is in the mended text', async () => {
  await setOption('maxDepth', '0');
  await shows('#status', 'raise the option maxDepth, up to');
  expect(await page.textContent('#notes')).toBe('');
  await setOption('maxDepth', '');
  await setOption('repair', true);
  await type('xml', `Warning\n${'<a>'.repeat(30)}`);
  await shows('#status', 'in the mended XML (line');
  expect(await page.locator('.cm-lintRange-error').count()).toBe(0);
});

test('says why when repair itself refuses', async () => {
  await setOption('repair', true);
  await type('xml', '<a>1</a><a>2</a>');
  await shows('#status.error', 'multipleRoots (in the library, not on this page)');
  expect(await page.textContent('#notes')).toBe('');
});
