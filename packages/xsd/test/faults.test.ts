import {
  choice,
  codecOf,
  element,
  faultsOf,
  IN_T,
  libxml2Verdicts,
  MANY,
  OPTIONAL,
  restriction,
  rootOf,
  schemaOf,
  sequence,
  XSI,
} from './support';

const SCHEMA = schemaOf(
  element('known', 'int') +
    `<xs:complexType name="Base" abstract="true"/>
    <xs:complexType name="Real"><xs:complexContent><xs:extension base="t:Base"/></xs:complexContent></xs:complexType>` +
    rootOf(
      sequence(
        element('total', 'decimal') +
          element('qty', 'int', 'maxOccurs="3"') +
          `<xs:element name="state" ${OPTIONAL}>${restriction('token', { enumeration: ['open', 'paid'] })}</xs:element>` +
          choice(element('card') + element('cash'), OPTIONAL) +
          choice(element('a', 'date') + element('b'), MANY) +
          `<xs:element name="base" type="t:Base" ${OPTIONAL}/>` +
          `<xs:element name="extra" ${OPTIONAL}><xs:complexType>${sequence('<xs:any/>')}</xs:complexType></xs:element>`,
      ) + '<xs:attribute name="id" type="xs:NCName" use="required"/><xs:attribute name="v" type="xs:int" fixed="1"/>',
    ),
  IN_T,
);
const codec = codecOf(SCHEMA);
const START = '<total>1</total><qty>1</qty>';
const documentOf = (content, attributes = 'id="x"') => `<r xmlns="urn:t" ${XSI} ${attributes}>${content}</r>`;
const GOOD = { '@id': 'x', total: '1', qty: [1] };

const NOT_NILLABLE = 'r/total: This element cannot be nil, since the schema does not make it nillable';

const READING = [
  [documentOf(`${START}<qty>two</qty>`), 'r/qty/1: Expected a valid int, but found "two"'],
  [documentOf(`${START}<state>lost</state>`), 'r/state: Expected "open" or "paid", but found "lost"'],
  [
    documentOf(`${START}<b/><a>May</a>`),
    'r/@children/1/a: Expected a valid date (such as 2024-05-31), but found "May"',
  ],
  [documentOf('<qty>1</qty>'), 'r/qty/0: Expected "total", but found the element "qty"'],
  [documentOf('<total>1</total>'), 'r: Expected "qty", but found no more elements'],
  [
    documentOf('<total xmlns="">1</total>'),
    'r/@children/0/total: Expected "total" in the namespace urn:t, but found the element "total" in no namespace',
  ],
  [documentOf(`${START}text`), 'r: Expected only elements, but found "text"'],
  [documentOf(START, ''), 'r/@id: The attribute "id" is required, but missing'],
  [documentOf(START, 'id="x" v="2"'), 'r/@v: Expected "1", but found "2"'],
  [documentOf(START, 'id="x" w="2"'), 'r/@w: Expected the attribute "id" or "v", but found "w"'],
  [documentOf(START, 'id="x" p:w="2"'), 'r/@p:w: "p:w" has a prefix that is not declared, or is no qualified name'],
  [documentOf('<total xsi:nil="true"/><qty>1</qty>'), NOT_NILLABLE],
  [documentOf(`${START}<base/>`), 'r/base: Expected the xsi:type "Real", since the element\'s own type is abstract'],
  [documentOf(`${START}<base xsi:type="Base"/>`), 'r/base/@xsi:type: Expected the xsi:type "Real", but found "Base"'],
  [documentOf(`${START}<base xsi:type="Real"> </base>`), 'r/base: Expected no content, but found " "'],
  [
    documentOf(`${START}<extra><known>x</known></extra>`),
    'r/extra/@children/0/known: Expected a valid int, but found "x"',
  ],
  [
    documentOf(`${START}<extra><other/></extra>`),
    'r/extra/@children/0/other: The schema must declare what stands here, but has no element "other" in the namespace urn:t',
  ],
  ['<order/>', 'order: Expected "known" or "r", but found the element "order"'],
];

test.each(READING)('reading %s', (xml, fault) => {
  expect(faultsOf(codec.safeDecode(xml))).toEqual([fault]);
});

test('libxml2 refuses the same documents, and takes the good one', async () => {
  const documents = [documentOf(START), ...READING.map(([xml]) => xml)];
  expect(await libxml2Verdicts(SCHEMA, documents)).toEqual(documents.map((xml) => codec.safeDecode(xml).success));
  expect(codec.decode(documents[0])).toEqual({ r: GOOD });
});

test.each<any>([
  [{ totl: '1' }, 'r/totl: The key "totl" is unknown here; the nearest known one is "total"'],
  [{ id: 'x' }, 'r/id: The key "id" is unknown here; the nearest known one is "@id"'],
  [{ '@t:v': 1 }, 'r/@t:v: The key "@t:v" is unknown here; the nearest known one is "@v"'],
  [{ total: undefined }, 'r/total: The element "total" is required, but missing'],
  [{ qty: [] }, 'r/qty: The element "qty" is required, but missing'],
  [{ '@id': undefined }, 'r/@id: The attribute "id" is required, but missing'],
  [{ '@id': 7 }, 'r/@id: Expected a string, but found 7'],
  [{ qty: 1 }, 'r/qty: Expected an array, but found 1'],
  [{ qty: [1.5] }, 'r/qty/0: Expected a whole number, which must be a string beyond 2^53, but found 1.5'],
  [{ qty: [2 ** 31] }, 'r/qty/0: Expected at most 2147483647, but found "2147483648"'],
  [{ total: NaN }, 'r/total: Expected a valid decimal, but found "NaN"'],
  [{ total: null }, NOT_NILLABLE],
  [
    { card: '', cash: '' },
    'r/cash: Expected "a", "b", "base", "extra" or no more elements, but found the element "cash"',
  ],
  [{ card: '\0' }, 'r/card: The character U+0000 is not allowed in XML'],
  [{ b: '' }, 'r/b: "b" belongs in "@children", since its place among its siblings matters'],
  [{ '@children': [{ card: '' }] }, 'r/@children/0/card: "card" belongs beside "@children"'],
  [{ '@children': [{ a: '', b: '' }] }, 'r/@children/0: Expected an object with one key, but found an object'],
  [{ base: { '@xsi:type': 'Fake' } }, 'r/base/@xsi:type: Expected the xsi:type "Real", but found "Fake"'],
  [{ extra: 'x' }, 'r/extra: Expected an object, but found "x"'],
  [{ extra: { '@children': [{ known: 'x' }] } }, 'r/extra/@children/0/known: Expected a valid int, but found "x"'],
  [{ extra: { '@children': [{ 'a b': '' }] } }, 'r/extra/@children/0/a b: "a b" cannot be the name of an element'],
  [{ '@xmlns:xml': 'urn:x' }, 'r/@xmlns:xml: "@xmlns:xml" cannot declare the namespace "urn:x"'],
])('writing %j', (change, fault) => {
  expect(faultsOf(codec.safeEncode({ r: { ...GOOD, ...change } }))).toEqual([fault]);
});

test.each([[{}], [null], [[]], [{ r: GOOD, known: 1 }], [{ R: GOOD }]])('%j has no root', (value) => {
  expect(faultsOf(codec.safeEncode(value))).toEqual([expect.stringContaining('"r"')]);
});

test('each fault in reading has the place of its start tag', () => {
  const { error } = codec.safeDecode(documentOf('\n <total>x</total>\n\n  <qty>y</qty>'));
  expect(error.issues.map(({ params }) => params)).toEqual([
    { line: 2, column: 2 },
    { line: 4, column: 3 },
  ]);
});

test('XML that is not well-formed is an issue with its code', () => {
  const { error } = codec.safeDecode(documentOf('<total>1</qty>'));
  expect(error.issues).toMatchObject([{ path: ['r', 'total'], params: { code: 'MALFORMED', line: 1 } }]);
});

test('both directions stop at 100 faults', () => {
  expect(codec.safeDecode(documentOf(START + '<a/>'.repeat(150))).error.issues).toHaveLength(100);
  expect(codec.safeEncode({ r: { ...GOOD, '@children': Array(150).fill({ a: '' }) } }).error.issues).toHaveLength(100);
});

test('a decimal that no number holds is a fault under decimals: "number"', () => {
  const numbers = codecOf(schemaOf(element('d', 'decimal')), {}, { decimals: 'number' });
  expect(faultsOf(numbers.safeDecode('<d>1234567890.1234567891</d>'))).toEqual([
    expect.stringContaining('more digits'),
  ]);
});

test('both directions take 256 levels below the root, and no more', () => {
  const nested = codecOf(schemaOf(rootOf(sequence(`<xs:element ref="r" ${OPTIONAL}/>`))));
  const xmlOf = (levels) => '<r>'.repeat(levels + 1) + '</r>'.repeat(levels + 1);
  const value = nested.decode(xmlOf(256));
  expect(nested.decode(nested.encode(value))).toEqual(value);
  expect(nested.safeDecode(xmlOf(257)).error.issues).toMatchObject([{ params: { code: 'TOO_DEEP' } }]);
  const cyclic: any = {};
  cyclic.r = cyclic;
  expect(nested.safeEncode(cyclic).error.issues).toMatchObject([{ params: { code: 'TOO_DEEP' } }]);
});

test('a list with an item of the wrong kind shows that item', () => {
  const list = '<xs:element name="r"><xs:simpleType><xs:list itemType="xs:boolean"/></xs:simpleType></xs:element>';
  expect(faultsOf(codecOf(schemaOf(list)).safeEncode({ r: [true, 0] }))).toEqual([
    'r: Expected true or false as item 2 of the list, but found 0',
  ]);
});

test('each sibling in a wrong namespace is told so', () => {
  expect(faultsOf(codec.safeDecode(documentOf('<total xmlns="">1</total><qty xmlns="">1</qty>')))[1]).toContain(
    'Expected "total", but found the element "qty" in no namespace; the schema has "qty" in the namespace urn:t',
  );
});

test('the required element is the first of those expected', () => {
  const optional = [...'abcdefghijklmnop'].map((name) => element(name, 'int', OPTIONAL)).join('');
  const { error } = codecOf(schemaOf(rootOf(sequence(optional + choice(element('y') + element('z')))))).safeDecode(
    '<r><a>1</a></r>',
  );
  expect(error.issues[0].message).toMatch(/^Expected "y", "z", "b", /);
});
