import { page } from './support/browser';
import { button, copied, editor, expectCodeToGive, setOption, shows, type, usePlayground } from './support/playground';

usePlayground();

const SENTENCE = '<t>The <i>E. coli</i> genome</t>';

/** Makes the JSON the source, without changing what it means. */
async function convertBack() {
  await editor('json').press('ControlOrMeta+End');
  await page.keyboard.insertText(' ');
  await shows('#status', 'Wrote the edits');
}

test('notes where the example loses its order, and keeps it when asked', async () => {
  await page.selectOption('#examples', 'article-with-markup');
  await shows('#notes', 'The order inside /article/title is lost');
  await button('Keep the order').click();
  await shows('#json', '@children');
  expect(await page.textContent('#notes')).toBe('');
  expect(await page.inputValue('[name=ordered]')).toBe('true');
  await shows('#schema pre', '@children');
  await expectCodeToGive('json');
  await convertBack();
  expect(await copied('xml')).toMatch(/<title>Why <i>Crambe maritima<\/i> grows[^]*<p>[^]*<figure>[^]*<p>/);
});

test('with patterns, it notes the next place that loses its order', async () => {
  await page.selectOption('#examples', 'article-with-markup');
  await setOption('ordered', 'title, p');
  await shows('#notes', 'The order inside /article/body is lost');
});

test.each([
  ['textOnly', 'The E. coli genome'],
  ['raw', 'The <i>E. coli</i> genome'],
])('%s shapes the JSON, the code and the inferred schema', async (option, text) => {
  await type('xml', SENTENCE);
  await setOption(option, 't');
  await shows('#json', `"t": "${text}"`);
  await shows('#schema pre', new RegExp(`t: z.string\\(\\)[^]*${option}`));
  expect(await page.textContent('#notes')).toBe('');
  await expectCodeToGive('json');
});

test('writes raw text back as markup, and refuses one that is no fragment', async () => {
  await setOption('raw', 't');
  await type('json', '{"t": "The <i>E. coli</i> genome"}');
  await shows('#xml', SENTENCE);
  await expectCodeToGive('xml');
  await type('json', '{"t": "<i>"}');
  await shows('#json .findings', 'Line 1, column 2 /t: ');
  expect(await page.textContent('#notes')).toBe('');
});

test.each(['urn:feed m=urn:media?v=1', 'xmlns="urn:feed", xmlns:m="urn:media?v=1"'])(
  'reads and writes by the map %s',
  async (map) => {
    await type('xml', '<x:feed xmlns:x="urn:feed" xmlns:y="urn:media?v=1"><y:clip>a</y:clip></x:feed>');
    await setOption('namespaces', 'map');
    await setOption('namespaceMap', map);
    await shows('#json', '"m:clip": "a"');
    await shows('#schema pre', "'m:clip'");
    await expectCodeToGive('json');
    await type('json', '{"feed": {"m:clip": "b"}}');
    await button('Replace the XML').click();
    await shows('#xml', '<feed xmlns="urn:feed" xmlns:m="urn:media?v=1">');
    await expectCodeToGive('xml');
    await type('json', '{"feed": {"z:clip": "b"}}');
    await shows('#status', 'give its URI in the option namespaces or');
  },
);

test('a choice for namespaces that only reading has does not hinder writing', async () => {
  await setOption('namespaces', 'strip');
  await type('json', '{"a": "b"}');
  await shows('#xml', '<a>b</a>');
  await expectCodeToGive('xml');
});
