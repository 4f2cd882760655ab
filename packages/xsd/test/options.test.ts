import { errorOf } from '../../../test/support/outcomes';
import {
  attribute,
  codecOf,
  complex,
  element,
  faultsOf,
  IN_T,
  MANY,
  OPTIONAL,
  restriction,
  rootOf,
  schemaOf,
  sequence,
  withText,
  XS,
  XSI,
} from './support';

describe('namespaces', () => {
  const files = { 'o.xsd': schemaOf(element('a', 'int'), 'targetNamespace="urn:o"') };
  const content =
    element('a', 'int', OPTIONAL) +
    `<xs:element ref="o:a" ${OPTIONAL}/>` +
    element('q', 'QName', `nillable="true" ${OPTIONAL}`) +
    `<xs:any processContents="skip" ${OPTIONAL}/>`;
  const xsd = schemaOf(
    `<xs:import namespace="urn:o" schemaLocation="o.xsd"/>${rootOf(sequence(content))}`,
    `${IN_T} xmlns:o="urn:o"`,
  );

  test.each<any>([
    [
      { 'urn:t': 'x', 'urn:o': 'y' },
      { 'x:a': 1, 'y:a': 2 },
      '<x:r xmlns:x="urn:t" xmlns:y="urn:o"><x:a>1</x:a><y:a>2</y:a></x:r>',
    ],
    [{ 'urn:o': '' }, { 't:a': 1, a: 2 }, '<t:r xmlns="urn:o" xmlns:t="urn:t"><t:a>1</t:a><a>2</a></t:r>'],
    [{ 'urn:o': 't' }, { a: 1, 't:a': 2 }, '<r xmlns="urn:t" xmlns:t="urn:o"><a>1</a><t:a>2</t:a></r>'],
    [
      { 'http://www.w3.org/2001/XMLSchema-instance': 'i' },
      { q: null },
      `<r xmlns="urn:t" ${XSI.replace('xsi', 'i')}><q i:nil="true"/></r>`,
    ],
  ])('%j chooses keys and prefixes', (namespaces, value, xml) => {
    const codec = codecOf(xsd, files, { namespaces });
    expect([codec.encode({ r: value }), codec.decode(xml)]).toEqual([xml, { r: value }]);
  });

  test('a name in the value that has no prefix stays in its namespace', () => {
    const value = codecOf(xsd, files).decode('<r xmlns="urn:t"><q>name</q><kept/></r>');
    expect(codecOf(xsd, files, { namespaces: { 'urn:t': 'x' } }).encode(value)).toBe(
      '<x:r xmlns:x="urn:t"><x:q xmlns="urn:t">name</x:q><kept xmlns="urn:t"/></x:r>',
    );
  });

  test.each<any>([
    [{ free: 'name' }, '<x:free xmlns="urn:t">name</x:free>'],
    [{ free: { '@children': ['two words'] } }, '<x:free>two words</x:free>'],
    [{ typed: { '@q': 'name' } }, '<x:typed xmlns="urn:t" q="name"/>'],
    [{ typed: { '@s': 'name' } }, '<x:typed s="name"/>'],
    [
      { '@children': [{ 'w:e': { '@attributes': { 'xmlns:w': 'urn:w', of: 'name' } } }] },
      '<w:e xmlns:w="urn:w" xmlns="urn:t" of="name"/>',
    ],
  ])('the default is declared only where %j may need it', (value, written) => {
    const children = `<xs:element name="free"/>${complex('typed', attribute('q', 'QName') + attribute('s'))}<xs:any namespace="urn:w" processContents="skip"/>`;
    const codec = codecOf(
      schemaOf(rootOf(`<xs:choice>${children}</xs:choice>`), IN_T),
      {},
      { namespaces: { 'urn:t': 'x' } },
    );
    expect(codec.encode({ r: value })).toBe(`<x:r xmlns:x="urn:t">${written}</x:r>`);
  });

  test('the default can be chosen for a root with children in no namespace', () => {
    const unqualified = schemaOf(
      rootOf(sequence(complex('u', sequence(`<xs:element ref="t:r" ${OPTIONAL}/>`), OPTIONAL))),
      'targetNamespace="urn:t" xmlns:t="urn:t"',
    );
    expect(codecOf(unqualified, {}, { namespaces: { 'urn:t': '' } }).encode({ r: { u: { r: {} } } })).toBe(
      '<r xmlns="urn:t"><u xmlns=""><r xmlns="urn:t"/></u></r>',
    );
  });

  test.each([
    { 'urn:t': 'p', 'urn:o': 'p' },
    { 'urn:t': 'xsi' },
    { 'urn:t': 'xml' },
    { 'urn:t': 'a:b' },
    { '': 'p' },
    'strip',
  ])('%j is refused', (namespaces) => {
    expect(errorOf(() => codecOf(xsd, files, { namespaces })).code).toBe('BAD_OPTION');
  });

  test('a name may use a prefix that the root declares for a later element', () => {
    const early = schemaOf(
      `<xs:import namespace="urn:o" schemaLocation="o.xsd"/>${rootOf(sequence(element('q', 'QName') + '<xs:element ref="o:a"/>'))}`,
      'xmlns:o="urn:o"',
    );
    expect(codecOf(early, files).encode({ r: { q: 'o:x', a: 1 } })).toBe(
      '<r xmlns:o="urn:o"><q>o:x</q><o:a>1</o:a></r>',
    );
  });
});

describe('defaults', () => {
  const children = [
    element('n', 'int', `default="4" nillable="true" ${MANY}`),
    element('gone', 'int', `default="4" ${OPTIONAL}`),
    `<xs:element name="free" default="x" ${OPTIONAL}/>`,
    `<xs:element name="mixed" default="x" ${OPTIONAL}><xs:complexType mixed="true"/></xs:element>`,
    `<xs:any namespace="##local" ${OPTIONAL}/>`,
  ];
  const attributes =
    attribute('on', 'boolean', 'default="1"') + attribute('text', 'int', 'fixed="2"') + '<xs:attribute ref="global"/>';
  const xsd = schemaOf(
    attribute('global', 'int', 'default="3"') +
      complex('kept', withText('int', attribute('k', 'int', 'default="1"')), 'default="1"') +
      rootOf(sequence(children.join('')) + attributes),
  );

  test('a missing attribute and an empty element are filled in, and nothing else', () => {
    const xml = `<r ${XSI} on="0"><n/><n>5</n><n xsi:nil="true"/><free/><mixed/><kept/></r>`;
    expect(codecOf(xsd, {}, { defaults: true }).decode(xml).r).toEqual({
      '@on': false,
      '@attributes': { text: 2 },
      '@global': 3,
      n: [4, 5, null],
      free: 'x',
      mixed: { '@text': 'x' },
      '@children': [{ kept: '' }],
    });
    expect(codecOf(xsd, {}, { keys: true }).decode('<r><n/></r>').r).toEqual({ n: [''] });
  });

  test('a QName keeps its namespace, whatever the document makes of its prefix', () => {
    const codec = codecOf(
      schemaOf(rootOf(attribute('a', 'QName', 'default="p:x"') + attribute('b', 'QName')), 'xmlns:p="urn:1"'),
      {},
      { defaults: true },
    );
    expect(codec.decode('<r/>').r).toEqual({ '@a': 'p:x', '@xmlns:p': 'urn:1' });
    expect(codec.decode('<r xmlns:p="urn:1"/>').r).toEqual({ '@a': 'p:x', '@xmlns:p': 'urn:1' });
    expect(codec.decode('<r xmlns:p="urn:2" b="p:y"/>').r).toEqual({
      '@a': 'p2:x',
      '@b': 'p:y',
      '@xmlns:p': 'urn:2',
      '@xmlns:p2': 'urn:1',
    });
  });
});

describe('what writing takes', () => {
  const list = '<xs:attribute name="list"><xs:simpleType><xs:list itemType="xs:int"/></xs:simpleType></xs:attribute>';
  const children = [
    complex(
      'sum',
      withText('int', attribute('on', 'boolean') + list + '<xs:attribute ref="xml:lang"/>'),
      `nillable="true" ${OPTIONAL}`,
    ),
    complex('price', withText('int', attribute('unit', 'string', 'use="required"')), OPTIONAL),
    ...['dateTime', 'date', 'base64Binary', 'hexBinary', 'decimal'].map((type) => element(type, type, OPTIONAL)),
    `<xs:element name="either" ${OPTIONAL}><xs:simpleType><xs:union memberTypes="xs:date xs:dateTime"/></xs:simpleType></xs:element>`,
  ];
  const codec = codecOf(schemaOf(restriction('int', {}, 'Whole') + rootOf(sequence(children.join('')))));
  const bytes = Uint8Array.from({ length: 20_000 }, (_, index) => index * 7);

  test.each<any>([
    [{ sum: 5 }, '<sum>5</sum>'],
    [
      { sum: { '@attributes': { 'xml:lang': 'en', list: ' 1 2', on: '1' }, '@text': 5 } },
      '<sum on="1" list="1 2" xml:lang="en">5</sum>',
    ],
    [{ sum: { '@attributes': { on: true, 'xsi:nil': 'true' } } }, '<sum on="true" xsi:nil="true"/>'],
    [
      { decimal: { '@attributes': { 'xmlns:s': XS.slice(10, -1), 'xsi:type': 's:int' }, '@text': 1 } },
      `<decimal ${XS.replace(':xs', ':s')} xsi:type="xs:int">1</decimal>`,
    ],
    [{ dateTime: new Date(0) }, '<dateTime>1970-01-01T00:00:00.000Z</dateTime>'],
    [{ either: new Date('+012024-01-01T00:00:00Z') }, '<either>12024-01-01T00:00:00.000Z</either>'],
    [{ base64Binary: bytes }, `<base64Binary>${Buffer.from(bytes).toString('base64')}</base64Binary>`],
    [{ hexBinary: Buffer.from([1, 171]) }, '<hexBinary>01AB</hexBinary>'],
  ])('form %#', (value, content) => {
    expect(codec.encode({ r: value }).replace(/<\/?r( [^>]*)?>/g, '')).toBe(content);
  });

  test.each<any>([
    [{ sum: 'x' }, 'r/sum: Expected a valid int, but found "x"'],
    [{ price: 5 }, 'r/price: Expected an object, but found 5'],
    [
      { sum: { '@attributes': { on: 'yes' }, '@text': 5 } },
      'r/sum/@attributes/on: Expected a valid boolean, but found "yes"',
    ],
    [
      { sum: { '@attributes': { on: '1' }, '@on': true, '@text': 5 } },
      'r/sum/@attributes/on: This attribute is given twice',
    ],
    [
      { sum: { '@attributes': { of: '1' }, '@text': 5 } },
      'r/sum/@attributes/of: The key "@of" is unknown here; the nearest known one is "@on"',
    ],
    [{ sum: { '@attributes': 'on', '@text': 5 } }, 'r/sum/@attributes: Expected an object, but found "on"'],
    [{ date: new Date(0) }, 'r/date: Expected a string, but found a Date'],
    [{ dateTime: new Date(NaN) }, expect.stringContaining('Expected a valid dateTime')],
  ])('%j is a fault', (value, fault) => {
    expect(faultsOf(codec.safeEncode({ r: value }))).toEqual([fault]);
  });

  test('a value too large for a string is TOO_LARGE', () => {
    const texts = codecOf(schemaOf(rootOf(sequence(element('s', 'string', MANY)))));
    const { error } = texts.safeEncode({ r: { s: Array(9).fill('x'.repeat(2 ** 26)) } });
    expect(error.issues).toMatchObject([{ params: { code: 'TOO_LARGE' } }]);
  });
});

test('a codec that is given bytes names the way to read them', () => {
  const codec = codecOf(schemaOf(element('r')));
  expect(codec.safeDecode(Buffer.from('<r/>')).error.issues[0].message).toContain('decodeXmlBytes');
  expect(codec.decode('<r/>')).toEqual({ r: '' });
});
