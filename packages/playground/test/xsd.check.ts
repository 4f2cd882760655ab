import { join } from 'node:path';
import { compile, folderWith } from '../../../test/support/project';
import { page } from './support/browser';
import {
  button,
  change,
  copied,
  drop,
  exampleFile,
  expectCodeToGive,
  findings,
  loadedScripts,
  setOption,
  shows,
  type,
  usePlayground,
} from './support/playground';

usePlayground();

const XML = exampleFile('order-with-schema.xml');
const XSD = exampleFile('order-with-schema.xsd');
const ORDER = {
  '@id': 1042,
  placed: '2024-03-01',
  giftWrap: false,
  line: [{ sku: 'AB-123', quantity: 2, price: '12.50' }],
};

const schemaOf = (content) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">\n${content}</xs:schema>`;

async function openExample() {
  await page.selectOption('#examples', 'order-with-schema');
  await shows('#schema pre', 'export interface Order');
}

test('reads by the schema, whose engine is loaded only then', async () => {
  const hasEngine = () => loadedScripts.some((script) => script.includes('substitutionGroup'));
  expect(hasEngine()).toBe(false);
  await openExample();
  expect(hasEngine()).toBe(true);
  expect(JSON.parse(await copied('json'))).toEqual({ order: ORDER });
  await expectCodeToGive('json');
});

test('the generated module compiles, and follows the option decimals as the JSON does', async () => {
  await openExample();
  await setOption('decimals', 'number');
  await shows('#schema pre', "decimals: 'number'");
  expect(JSON.parse(await copied('json')).order.line[0].price).toBe(12.5);
  await expectCodeToGive('json');
  expect(compile([join(folderWith({ 'order.ts': await copied('schema') }), 'order.ts')])).toBe('');
});

test("writes in the schema's order and namespace, and keeps the digits of a number", async () => {
  await openExample();
  const json = JSON.stringify({ order: Object.fromEntries(Object.entries(ORDER).reverse()) });
  await type('json', json);
  await button('Write it anew').click();
  await shows('#status', 'Converted JSON to XML');
  expect(await copied('xml')).toMatch(/xmlns="urn:example:orders"[^]*<placed>[^]*<giftWrap>false<[^]*<line>/);
  await expectCodeToGive('xml');
  await type('json', json.replace('"12.50"', '12345678901234567890.10'));
  await shows('#xml', '<price>12345678901234567890.10</price>');
});

test('lists the faults of a document with their places', async () => {
  await openExample();
  await type('xml', XML.replace('AB-123', 'ab').replace('>2<', '>0<'));
  await shows('#status', 'Found 2 faults');
  expect(await findings('xml')).toEqual([
    expect.stringMatching(/^Line 7, column 5 \/order\/line\/0\/sku: .*"ab"/),
    expect.stringMatching(/^Line 8, column 5 \/order\/line\/0\/quantity: /),
  ]);
  expect(await page.locator('.stale').evaluateAll((panes) => panes.map(({ id }) => id))).toEqual(['json']);
});

test('lists the faults of a value at their keys, or at the object that lacks one', async () => {
  await openExample();
  const good = JSON.stringify(ORDER.line[0]);
  await type(
    'json',
    `{"order": {"@id": 1, "placed": "2024-03-01", "line": [${good},\n{"sku": "AB-123", "quantity": 0, "price": 1},\n{"sku": "AB-123", "quantity": 1}]}}`,
  );
  await shows('#status', 'Found 2 faults');
  expect(await findings('json')).toEqual([
    expect.stringMatching(/^Line 3, column 1 \/order\/line\/2\/price: .*missing/),
    expect.stringMatching(/^Line 2, column 19 \/order\/line\/1\/quantity: /),
  ]);
  await type('json', '{"order": ');
  await shows('#status', 'Expected a value in the JSON');
});

test('asks for a schema, and takes one that is pasted', async () => {
  await type('xml', '<n>7</n>');
  await page.getByLabel('By an XML Schema').check();
  await shows('#status', 'Paste an XML Schema');
  await type('xsd', schemaOf('<xs:element name="n" type="xs:int"/>'));
  await shows('#json', '"n": 7');
  await type('xsd', schemaOf('<xs:element name="n" type="xs:int" nillable="perhaps"/>'));
  await shows('#status', 'The schema cannot be used');
  expect(await findings('xsd')).toEqual([expect.stringMatching(/^Line 2, column 1 The attribute nillable/)]);
});

test('takes a schema that is dropped along with its document', async () => {
  await drop({ 'a.xml': XML, 'a.XSD': XSD });
  await shows('#json', '"quantity": 2');
  expect(await copied('xsd')).toBe(XSD);
});

test('takes a file of any name that is picked for its pane, or dropped there', async () => {
  await type('xml', '<n>1</n>');
  await page.getByLabel('By an XML Schema').check();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Open an XML Schema').click()]);
  const buffer = Buffer.from(schemaOf('<xs:element name="n" type="xs:int"/>'));
  await chooser.setFiles({ name: 'schema.txt', mimeType: 'text/plain', buffer });
  await shows('#json', '"n": 1');
  await drop({ 'schema.xml': schemaOf('<xs:element name="n" type="xs:boolean"/>') }, 'xsd');
  await shows('#json', '"n": true');
});

test('says that a schema must be one file', async () => {
  await drop({ 'a.xsd': schemaOf('<xs:include schemaLocation="common.xsd"/>') });
  await shows('#status', /Cannot find "common.xsd".*this page takes a schema of one file/);
});

test('offers repair for the document, but not for the schema', async () => {
  await openExample();
  await type('xml', XML.replace('id="1042"', 'id=1042'));
  await button('Repair it').click();
  await shows('#notes', 'Made 1 repair.');
  await expectCodeToGive('json');
  await setOption('repair', false);
  await type('xsd', schemaOf('&'));
  await shows('#status', 'The schema cannot be used');
  expect(await page.textContent('#notes')).toBe('');
});

test('an example without a schema is converted without one', async () => {
  await openExample();
  await page.selectOption('#examples', 'rss');
  await shows('#json', '"rss"');
  expect(await page.isVisible('#xsd')).toBe(false);
});

test('offers lenient reading, and asks before an edit drops what that has left out', async () => {
  await openExample();
  const xml = XML.replace('>2<', '>two<').replace('<line>', '<colour>red</colour><line>');
  await type('xml', xml);
  await button('Read it leniently').click();
  await shows('#status', 'Read leniently, past 2 faults.');
  expect(await findings('xml')).toEqual([
    expect.stringMatching(/^Line 6.*colour/),
    expect.stringMatching(/^Line 8.*two/),
  ]);
  await expectCodeToGive('json');
  await change('json', '"two"', '3');
  await button('Replace the XML').waitFor();
  expect(await copied('xml')).toBe(xml);
});

test('offers no lenient reading for a root that the schema lacks', async () => {
  await openExample();
  await type('xml', '<other/>');
  await shows('#status.error', 'other');
  expect(await page.textContent('#notes')).toBe('');
});
