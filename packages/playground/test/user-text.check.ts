// Whatever the user gives is shown as text. None of it may become an element of the page.
import { page } from './support/browser';
import { drop, expectCodeToGive, setOption, shows, type, usePlayground } from './support/playground';

// This check comes first, since hooks run in their order and the next one closes the page.
afterEach(async () => expect(await page.locator('mark').count()).toBe(0));
usePlayground();

const MARKUP = '<mark>x</mark>';
const ESCAPED = '&lt;mark>x&lt;/mark>';

test('in a document and its JSON', async () => {
  await setOption('raw', 'a');
  await type('xml', `<a>${MARKUP}</a>`);
  await shows('#json', MARKUP);
});

test("in a file's name", async () => {
  await drop({ [`${MARKUP}.json`]: Buffer.from([0x7b, 0xff]) });
  await shows('#status', MARKUP);
});

test('in a fault, its path and its tooltip', async () => {
  await type('json', JSON.stringify({ a: { [MARKUP]: '\u0001' } }));
  await shows('#json .findings', MARKUP);
  await page.hover('#json .cm-lint-marker');
  await shows('.cm-tooltip-lint', MARKUP);
});

test('in a repair', async () => {
  await setOption('repair', true);
  await type('xml', '<a><mark>x</a>');
  await shows('#xml .findings', '<mark>');
});

test('in an option, which stays a string in the code too', async () => {
  const uri = `urn:${MARKUP}'"\`\${x}\\`;
  await setOption('namespaces', 'map');
  await setOption('namespaceMap', `p=${uri}`);
  await type('json', '{"p:a": "1"}');
  await shows('#code pre', MARKUP);
  await shows('#schema pre', MARKUP);
  await shows('#xml', '<p:a');
  await expectCodeToGive('xml');
});

test('in a schema, its faults and its module', async () => {
  await type('xml', '<a>other</a>');
  await drop({
    'a.xsd': `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a"><simpleType>
      <restriction base="string"><enumeration value="${ESCAPED}"/></restriction></simpleType></element></schema>`,
  });
  await shows('#xml .findings', MARKUP);
  await shows('#schema pre', MARKUP);
});
