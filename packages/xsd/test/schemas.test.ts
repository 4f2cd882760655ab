import fc from 'fast-check';
import { runs } from '../../../test/support/generators';
import { errorOf, outcomeOf } from '../../../test/support/outcomes';
import { xsdCodec } from '../src';
import { compileXsd, printModule } from '../src/engine';
import {
  choice,
  codecOf,
  element,
  IN_T,
  libxml2Verdicts,
  OPTIONAL,
  restriction,
  rootOf,
  schemaOf,
  sequence,
  XSI,
} from './support';

const include = (location) => `<xs:include schemaLocation="${location}"/>`;
const derived = (name, way, base, content = '', more = '') =>
  `<xs:complexType name="${name}" ${more}><xs:complexContent><xs:${way} base="${base}">${content}</xs:${way}></xs:complexContent></xs:complexType>`;
const chain = (length, link) => Array.from({ length }, (_, index) => link(index)).join('');

async function expectVerdicts(xsd, files, valid, invalid) {
  const documents = [...valid, ...invalid];
  const expected = documents.map((xml) => valid.includes(xml));
  const codec = codecOf(xsd, files);
  expect(documents.map((xml) => codec.safeDecode(xml).success)).toEqual(expected);
  expect(await libxml2Verdicts(xsd, documents, files)).toEqual(expected);
}

test('an included file with no namespace takes that of the schema, and includes may form a circle', () => {
  const part = schemaOf(`${include('types.xsd')}<xs:element name="n" type="N"/>`);
  const files = { 'part.xsd': part, 'types.xsd': schemaOf(include('part.xsd') + restriction('int', {}, 'N')) };
  return expectVerdicts(schemaOf(include('part.xsd'), IN_T), files, ['<n xmlns="urn:t">1</n>'], ['<n>1</n>']);
});

test('a redefinition builds on the original, and takes its place everywhere', () => {
  const base = schemaOf(`<xs:group name="G">${sequence(element('a'))}</xs:group>
    <xs:complexType name="T"><xs:group ref="G"/></xs:complexType><xs:element name="r" type="T"/>`);
  const xsd = schemaOf(`<xs:redefine schemaLocation="base.xsd">${derived('T', 'extension', 'T', sequence(element('c')))}
    <xs:group name="G">${sequence(`<xs:group ref="G"/>${element('b')}`)}</xs:group></xs:redefine>`);
  return expectVerdicts(xsd, { 'base.xsd': base }, ['<r><a/><b/><c/></r>'], ['<r><a/></r>', '<r><a/><c/></r>']);
});

test('derivation inherits attributes and wildcards, and block holds', () => {
  const xsd = schemaOf(`<xs:complexType name="A"><xs:attribute name="x"/><xs:attribute name="y"/>
      <xs:anyAttribute namespace="urn:1" processContents="skip"/></xs:complexType>
    ${derived('Wide', 'extension', 'A', '<xs:anyAttribute namespace="urn:2" processContents="skip"/>')}
    ${derived('Narrow', 'restriction', 'A', '<xs:attribute name="x" use="prohibited"/>')}
    <xs:element name="r" type="A"/><xs:element name="s" type="A" block="extension"/>`);
  const tag = (name, type, more) => `<${name} ${XSI} xmlns:p="urn:1" xmlns:q="urn:2" xsi:type="${type}" ${more}/>`;
  return expectVerdicts(
    xsd,
    {},
    [tag('r', 'Wide', 'x="" p:a="" q:a=""'), tag('s', 'Narrow', 'y=""')],
    [tag('r', 'A', 'q:a=""'), tag('r', 'Narrow', 'x=""'), tag('r', 'Narrow', 'p:a=""'), tag('s', 'Wide', '')],
  );
});

test('a final simple type can still be given attributes', () => {
  const text = '<xs:simpleContent><xs:extension base="N"><xs:attribute name="x"/></xs:extension></xs:simpleContent>';
  const xsd = schemaOf(restriction('int', {}, 'N') + rootOf(text), 'finalDefault="#all"');
  return expectVerdicts(xsd, {}, ['<r x="">1</r>'], ['<r>x</r>']);
});

test('resolve gets each location with its base and namespace, and may return bytes', () => {
  const files = {
    'parts/o.xsd': schemaOf(include('../shared/./p.xsd'), 'targetNamespace="urn:o"'),
    '../shared/./p.xsd': Buffer.from(`\ufeff${schemaOf(include('q.xsd'))}`, 'utf16le'),
    'q.xsd': schemaOf(element('é')),
  };
  const resolve = jest.fn((location) => files[location]);
  const codec = xsdCodec(schemaOf('<xs:import namespace="urn:o" schemaLocation="parts/o.xsd"/>'), { resolve });
  expect(resolve.mock.calls).toEqual([
    ['parts/o.xsd', { base: undefined, namespace: 'urn:o' }],
    ['../shared/./p.xsd', { base: 'parts/o.xsd', namespace: 'urn:o' }],
    ['q.xsd', { base: 'shared/p.xsd', namespace: 'urn:o' }],
  ]);
  expect(codec.decode(`<é xmlns="urn:o" ${XSI} xsi:schemaLocation="urn:o other.xsd"/>`)).toHaveProperty('é');
  expect(resolve).toHaveBeenCalledTimes(3);
});

test('the schema of xml: is built in, and a schema may declare entities', () => {
  const imported =
    '<xs:import namespace="http://www.w3.org/XML/1998/namespace" schemaLocation="http://www.w3.org/2001/xml.xsd"/>';
  const codec = codecOf(
    `<!DOCTYPE xs:schema [<!ENTITY lang "xml:lang">]>${schemaOf(imported + rootOf('<xs:attribute ref="&lang;"/>'))}`,
  );
  expect(codec.decode('<r xml:lang="en"/>')).toEqual({ r: { '@lang': 'en' } });
  expect(codec.encode({ r: { '@lang': 'en' } })).toBe('<r xml:lang="en"/>');
});

test('root picks the roots', () => {
  const xsd = schemaOf(element('a') + element('b'));
  expect(['<a/>', '<b/>'].map((xml) => xsdCodec(xsd, { root: 'b' }).safeDecode(xml).success)).toEqual([false, true]);
  expect(() => xsdCodec(xsd, { root: ['a', 'c'] })).toThrow('must name a global element ("a" or "b"), not "c"');
  expect(() => xsdCodec(xsd, { roots: 'a' } as any)).toThrow('has no option "roots"');
});

test('a part for XML Schema 1.1 alone is left out', () => {
  const assertion =
    '<xs:assert xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning" vc:minVersion="1.1" test="false()"/>';
  expect(codecOf(schemaOf(rootOf(assertion))).decode('<r/>')).toEqual({ r: {} });
});

test('the name of a file is not taken for a schema', () => {
  expect(() => xsdCodec('order.xsd')).toThrow('Expected the content of a schema, but found "order.xsd"');
});

const deepGroup = (index) =>
  `<xs:group name="g${index}">${'<xs:choice>'.repeat(100)}<xs:group ref="g${index + 1}"/>${'</xs:choice>'.repeat(100)}</xs:group>`;
const doubling = (index) =>
  `<xs:group name="g${index + 1}">${sequence(`<xs:group ref="g${index}"/>`.repeat(2))}</xs:group>`;

test.each([
  [include('gone.xsd'), 'BAD_VALUE', 'Cannot find "gone.xsd"'],
  [
    '<xs:import namespace="urn:o" schemaLocation="https://example.com/o.xsd"/>',
    'BAD_VALUE',
    'Cannot find "https://example.com/o.xsd"',
  ],
  ['<xs:element name="a" type="Gone"/>', 'BAD_VALUE', 'There is no type "Gone" in no namespace'],
  ['<xs:element name="a" type="p:T"/>', 'BAD_VALUE', 'prefix is not declared'],
  [element('a') + element('a'), 'BAD_VALUE', 'defined twice'],
  ['<xs:element nam="a"/>', 'BAD_VALUE', 'has no attribute "nam"'],
  [rootOf(`<xs:attribute name="a"/>${sequence('')}`), 'BAD_VALUE', 'xs:sequence cannot stand at this place'],
  [rootOf(sequence(element('a', 'int', 'minOccurs="2"'))), 'BAD_VALUE', 'above maxOccurs'],
  [element('a', 'int', 'default="x"'), 'BAD_VALUE', 'must be a valid int, not "x"'],
  [restriction('int', { length: 1 }, 'T'), 'BAD_VALUE', 'does not apply'],
  [restriction('int', { minInclusive: 2, maxInclusive: 1 }, 'T'), 'BAD_VALUE', 'above the upper bound'],
  [restriction('string', { pattern: '(' }, 'T'), 'BAD_VALUE', 'The pattern "("'],
  [derived('A', 'extension', 'B') + '<xs:complexType name="B" final="#all"/>', 'BAD_VALUE', 'is final'],
  ['<xs:element name="a">', 'MALFORMED', 'Expected </xs:element>'],
  [derived('A', 'extension', 'B') + derived('B', 'restriction', 'A'), 'CYCLE', 'by way of itself'],
  [`<xs:group name="G">${choice('<xs:group ref="G"/>')}</xs:group>`, 'CYCLE', 'by way of itself'],
  ['<xs:attributeGroup name="G"><xs:attributeGroup ref="G"/></xs:attributeGroup>', 'CYCLE', 'by way of itself'],
  ['<xs:element name="a" substitutionGroup="a"/>', 'CYCLE', 'by way of itself'],
  [`<xs:group name="g0">${sequence('')}</xs:group>${chain(30, doubling)}`, 'TOO_LARGE', 'particles'],
  [
    restriction('int', {}, 'u0') +
      chain(30, (n) => `<xs:simpleType name="u${n + 1}"><xs:union memberTypes="u${n} u${n}"/></xs:simpleType>`),
    'TOO_LARGE',
    'members',
  ],
  [chain(5000, (n) => derived(`t${n}`, 'extension', `t${n + 1}`)), 'TOO_DEEP', 'build on each other'],
  [chain(200, deepGroup), 'TOO_DEEP', 'build on each other'],
  [rootOf('<xs:assert test="true()"/>'), 'BAD_VALUE', 'xs:assert belongs to XML Schema 1.1'],
  [rootOf(sequence('<xs:any notNamespace="urn:x"/>')), 'BAD_VALUE', 'notNamespace on xs:any belongs to XML Schema 1.1'],
  [element('a', 'dateTimeStamp'), 'BAD_VALUE', 'xs:dateTimeStamp belongs to XML Schema 1.1'],
  [rootOf(`<xs:all>${element('a', 'int', 'maxOccurs="2"')}</xs:all>`), 'BAD_VALUE', 'belongs to XML Schema 1.1'],
])('broken schema %# is refused with its file and line', (content, code, reason) => {
  const error = errorOf(() => codecOf(schemaOf(include('parts/p.xsd')), { 'parts/p.xsd': schemaOf(`\n\n${content}`) }));
  expect(error).toMatchObject({ code, line: 3, reason: expect.stringMatching(/^parts\/p\.xsd: /) });
  expect(error.reason).toContain(reason);
});

test('a damaged schema gives an XmlError, or a codec that gives a verdict and a module', () => {
  const whole = schemaOf(
    `${restriction('decimal', { totalDigits: 3, minInclusive: 0, enumeration: [1, 2], pattern: '\\d' }, 'N')}
    <xs:simpleType name="L"><xs:list itemType="t:N"/></xs:simpleType>
    <xs:simpleType name="U"><xs:union memberTypes="t:L xs:QName"/></xs:simpleType>
    <xs:attributeGroup name="AG"><xs:attribute name="x" type="t:U" default="1"/><xs:anyAttribute namespace="##other"/></xs:attributeGroup>
    <xs:group name="G">${choice(`<xs:element ref="t:h"/><xs:any namespace="##local" processContents="lax"/>`)}</xs:group>
    <xs:complexType name="S"><xs:simpleContent><xs:extension base="t:N"><xs:attributeGroup ref="t:AG"/></xs:extension></xs:simpleContent></xs:complexType>
    <xs:complexType name="A" mixed="true"><xs:group ref="t:G" maxOccurs="3"/></xs:complexType>
    ${derived('B', 'extension', 't:A', sequence(element('e', 'date', OPTIONAL)), 'mixed="true"')}
    <xs:element name="h" type="t:S" nillable="true"/><xs:element name="m" substitutionGroup="t:h" fixed="1"/><xs:element name="r" type="t:B"/>`,
    IN_T,
  );
  // Each damage puts one word or value of the schema, or nothing, in the place of another of its kind.
  const parts = [/(?<=")[^"<>= ]*(?=")/g, / \w+="[^"]*"/g, /<xs:\w+[^<>]*\/>/g, /(?<=<xs:)\w+(?=[^<>]*\/>)/g];
  const damage = (text, [kind, from, to]) => {
    const found = [...text.matchAll(parts[kind])];
    const { index, 0: old } = found[from % found.length];
    return text.slice(0, index) + (found[to % (found.length + 3)]?.[0] ?? '') + text.slice(index + old.length);
  };
  const outcomes = { compiled: 0, refused: 0 };
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(3), fc.nat(999), fc.nat(999)), { minLength: 1, maxLength: 3 }), (damages) => {
      const xsd = damages.reduce(damage, whole);
      const { value: codec, error } = outcomeOf(() => codecOf(xsd));
      outcomes[error ? 'refused' : 'compiled']++;
      if (error) return void expect(error).toMatchObject({ line: expect.any(Number) });
      const { data } = codec.safeDecode('<r xmlns="urn:t">x<h x="1 2">2</h><m/><e>2024-05-31</e></r>');
      if (data) expect(codec.decode(codec.encode(data))).toEqual(data);
      expect(printModule(compileXsd(xsd))).toContain('export const codec');
    }),
    runs(1500),
  );
  expect(Math.min(outcomes.compiled, outcomes.refused)).toBeGreaterThan(50);
});

test.each([
  ['PRIVATE words'],
  ['PRIVATE <words>'],
  ['<PRIVATE key="PRIVATE"/>'],
  ['<!DOCTYPE PRIVATE [PRIVATE]>'],
  ['<a PRIVATE PRIVATE>'],
  [Buffer.from('PRIVATE \xff PRIVATE', 'latin1')],
])('an included file that is no schema is named, but not quoted: %s', (content) => {
  const error = errorOf(() => codecOf(schemaOf(include('notes.txt')), { 'notes.txt': content }));
  expect(error.message).toMatch(/^notes\.txt: /);
  expect(JSON.stringify([error.message, { ...error }])).not.toContain('PRIVATE');
});

test.each([
  ['<xs:schema><xs:element name="r"/></xs:schema>', 'The prefix "xs" is not declared'],
  [schemaOf('<xsd:element name="r"/>'), 'The prefix "xsd" is not declared'],
])('an undeclared prefix is named as such, in an included file too: %s', (xsd, reason) => {
  expect(() => codecOf(xsd)).toThrow(reason);
  expect(() => codecOf(schemaOf(include('p.xsd')), { 'p.xsd': xsd })).toThrow(`p.xsd: ${reason}`);
});
