// Which side is the source, and what becomes of the other side's text.
import { page } from './support/browser';
import {
  button,
  change,
  copied,
  drop,
  editor,
  exampleFile,
  expectCodeToGive,
  setOption,
  shows,
  type,
  usePlayground,
} from './support/playground';

usePlayground();

const XML = `<shop  id='7'>
\t<!-- why -->
\t<note><![CDATA[a < b]]></note>
\t<name lang='fr'>Caf&#233;</name>
\t<price>12</price>
</shop>`;

async function paste(xml, key = 'shop') {
  await type('xml', xml);
  await shows('#json', key);
}

test('shows the direction, and turning it round and back changes no text', async () => {
  await paste(XML);
  const json = await copied('json');
  for (const direction of ['JSON → XML', 'XML → JSON']) {
    await button('Turn round').click();
    await shows('#direction', direction);
    expect([await copied('xml'), await copied('json')]).toEqual([XML, json]);
  }
});

test.each([
  ['ignoreAttributes', true],
  ['convention', 'xml2js'],
  ['cdata', true],
  ['trim', false],
  ['raw', 'price'],
  ['root', 'shop'],
])('with %s, a space in the JSON changes nothing, and an edit just its value', async (option, value) => {
  await setOption(option, value);
  await paste(XML);
  await editor('json').press('ControlOrMeta+End');
  await page.keyboard.insertText(' ');
  expect(await copied('xml')).toBe(XML);
  await change('json', '"12"', '12345678901234567890.10');
  expect(await copied('xml')).toBe(XML.replace('12', '12345678901234567890.10'));
  expect(await page.textContent('#direction')).toBe('JSON → XML');
  await expectCodeToGive('xml', { 'document.xml': XML });
});

test('an edit under a schema keeps the comments too', async () => {
  const xml = exampleFile('order-with-schema.xml');
  await drop({ 'a.xml': xml, 'a.xsd': exampleFile('order-with-schema.xsd') });
  await shows('#json', '"quantity": 2');
  await change('json', '"12.50"', '98765432109876543210.50');
  expect(await copied('xml')).toBe(xml.replace('12.50', '98765432109876543210.50'));
  await expectCodeToGive('xml', { 'document.xml': xml });
});

test('what is taken out of the JSON and put back has lost nothing', async () => {
  await paste(XML);
  await change('json', '"note": "a < b",', '');
  expect(await copied('xml')).not.toContain('note');
  await editor('json').press('ControlOrMeta+z');
  expect(await copied('xml')).toBe(XML);
});

test('the XML is written anew when asked, and then no longer stands for its file', async () => {
  await drop({ 'shop.xml': XML });
  await shows('#json', 'shop');
  await button('Turn round').click();
  await button('Write it anew').click();
  expect(await copied('xml')).toContain('\n  <note>a &lt; b</note>');
  await page.getByLabel('Lossless tree').check();
  await shows('#json', '"type"');
  expect(await copied('json')).not.toContain('why');
});

test.each([
  ['an option that renames', '<p:shop xmlns:p="u"><p:n>12</p:n></p:shop>', 'namespaces', 'strip'],
  ['an option that drops markup', '<shop><t>a <i>b</i></t><n>12</n></shop>', 'textOnly', 't'],
  ['repair', '<shop><!-- why --><t>a & b</t><n>12</n></shop>', 'repair', true],
])('asks before an edit costs the XML more than its value, under %s', async (_, xml, option, value) => {
  await setOption(option, value);
  await paste(xml);
  await change('json', '"12"', '"13"');
  await button('Replace the XML').waitFor();
  expect(await copied('xml')).toBe(xml);
  await button('Replace the XML').click();
  expect(await copied('xml')).toContain('<n>13</n>');
});

test('asks before a JSON that is out of date replaces broken XML', async () => {
  await type('xml', '<catalogue>half');
  await shows('#status.error', 'line 1');
  await editor('json').press('Space');
  await button('Replace the XML').waitFor();
  expect(await copied('xml')).toBe('<catalogue>half');
});

test('asks before another document replaces the XML', async () => {
  await paste(XML);
  await type('json', '{"other": 1}');
  await shows('#status', 'The root of the value is "other"');
  await drop({ 'a.json': '{"shop": 1}' });
  await shows('#status', 'The XML is unchanged');
  expect(await copied('xml')).toBe(XML);
});

test('a root is written once when each side is edited in turn, and the JSON is replaced only when asked', async () => {
  await setOption('root', 'r');
  await type('json', '{"a": 1, "b": true}');
  await shows('#xml', '<a>1</a>');
  await change('xml', '>1<', '>2<');
  await button('Replace the JSON').waitFor();
  expect(await copied('json')).toBe('{"a": 1, "b": true}');
  await button('Replace the JSON').click();
  await change('json', '"2"', '"3"');
  await change('xml', '>3<', '>4<');
  await change('json', '"4"', '"5"');
  expect(await copied('xml')).toMatch(/\?>\n<r>\n {2}<a>5<\/a>\n {2}<b>true<\/b>\n<\/r>\s*$/);
  await expectCodeToGive('xml');
});

test('an edit in the tree is the same document in plain JSON', async () => {
  await page.getByLabel('Lossless tree').check();
  await paste(XML);
  await change('json', '"12"', '"13"');
  await expectCodeToGive('xml', { 'document.xml': XML });
  await change('json', '"13"', '"14"');
  await page.getByLabel('Plain JSON').check();
  await shows('#json', '"price": "14"');
  expect(await copied('xml')).toBe(XML.replace('12', '14'));
});

test('a tree that was pasted as plain JSON is read as a tree once that is chosen', async () => {
  await type('json', '{"type":"element","name":"a","attributes":{},"children":[]}');
  await shows('#xml', '<type>');
  await page.getByLabel('Lossless tree').check();
  expect(await copied('xml')).toContain('<a/>');
});

test('an example replaces the text only if the user agrees', async () => {
  await paste(XML);
  const answer = (how) => page.waitForEvent('dialog').then((dialog) => dialog[how]());
  await Promise.all([answer('dismiss'), page.selectOption('#examples', 'rss')]);
  expect(await copied('xml')).toBe(XML);
  await Promise.all([answer('accept'), page.selectOption('#examples', 'rss')]);
  await shows('#json', '"rss"');
});
