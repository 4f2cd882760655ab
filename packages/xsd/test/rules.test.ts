// Rules of XML Schema that few real schemas depend on. libxml2 gives the second opinion.
import {
  attribute,
  codecOf,
  element,
  IN_T,
  libxml2Verdicts,
  MANY,
  restriction,
  rootOf,
  schemaOf,
  sequence,
  XS,
  XSI,
} from './support';

const extension = (name, base, more = '') =>
  `<xs:complexType name="${name}" ${more}><xs:complexContent><xs:extension base="${base}"/></xs:complexContent></xs:complexType>`;
const simple = (base, facets) => `<xs:element name="r">${restriction(base, facets)}</xs:element>`;
const texts = (...all) => all.map((text) => `<r>${text}</r>`);
const substitution = (types, head = '') =>
  `${types}<xs:element name="h" type="A" ${head}/><xs:element name="same" type="A" substitutionGroup="h"/>
   <xs:element name="wider" type="B" substitutionGroup="h"/>${rootOf(sequence('<xs:element ref="h"/>'))}`;
const PLAIN_TYPES = `<xs:complexType name="A"/>${extension('B', 'A')}`;
const BLOCKING_TYPES = `<xs:complexType name="A" block="extension"/>${extension('B', 'A')}`;
const HUGE = '100000000000000000000';

const RULES = {
  "a type's block keeps out a substitute": {
    xsd: substitution(BLOCKING_TYPES),
    valid: texts('<same/>'),
    invalid: texts('<wider/>'),
  },
  "a type's block keeps out an xsi:type": {
    xsd: substitution(BLOCKING_TYPES),
    valid: texts(`<h ${XSI} xsi:type="A"/>`),
    invalid: texts(`<h ${XSI} xsi:type="B"/>`),
  },
  "a head's block keeps out a derivation": {
    xsd: substitution(PLAIN_TYPES, 'block="extension"'),
    valid: texts('<same/>'),
    invalid: texts('<wider/>'),
  },
  'a head can block all substitutes': {
    xsd: substitution(PLAIN_TYPES, 'block="substitution"'),
    valid: texts('<h/>'),
    invalid: texts('<same/>'),
  },
  'blockDefault stands in for block': {
    xsd: substitution(PLAIN_TYPES),
    attributes: 'blockDefault="extension"',
    valid: texts('<same/>'),
    invalid: texts('<wider/>'),
  },
  'an abstract element is refused under a wildcard too': {
    xsd: element('a', 'int', 'abstract="true"') + element('b', 'int') + rootOf(sequence('<xs:any/>')),
    valid: texts('<b>1</b>'),
    invalid: texts('<a>1</a>'),
  },
  'a schema with no namespace can be imported': {
    xsd: `<xs:import schemaLocation="none.xsd"/>${rootOf(sequence('<xs:element ref="n"/>'))}`,
    attributes: IN_T,
    files: { 'none.xsd': schemaOf(element('n', 'int')) },
    valid: ['<r xmlns="urn:t"><n xmlns="">1</n></r>'],
    invalid: ['<r xmlns="urn:t"><n>1</n></r>'],
  },
  '##other leaves out no namespace too': {
    xsd: rootOf(sequence('<xs:any namespace="##other" processContents="skip"/>')),
    attributes: IN_T,
    valid: ['<r xmlns="urn:t"><n xmlns="urn:o"/></r>'],
    invalid: ['<r xmlns="urn:t"><n xmlns=""/></r>', '<r xmlns="urn:t"><n/></r>'],
  },
  'a wildcard checks a global attribute, and a strict one needs it': {
    xsd: attribute('n', 'int') + rootOf('<xs:anyAttribute/>'),
    valid: ['<r n="1"/>'],
    invalid: ['<r n="x"/>', '<r m="1"/>'],
  },
  'large negative decimals are ordered by their digits': {
    xsd: simple('decimal', { minInclusive: `-${HUGE}.2`, maxExclusive: `-${HUGE}` }),
    valid: texts(`-${HUGE}.1`, `-${HUGE}.2`),
    invalid: texts(`-${HUGE}.3`, `-${HUGE}`, '-99999999999999999999.9'),
  },
  'so are those of different lengths': {
    xsd: simple('decimal', { minInclusive: '-99999999999999999999' }),
    valid: texts('-99999999999999999999'),
    invalid: texts(`-${HUGE}`),
  },
  'digits are counted without outer zeros': {
    xsd: simple('decimal', { totalDigits: 3, fractionDigits: 1 }),
    valid: texts('0012.500', '-123'),
    invalid: texts('1.25', '123.4'),
  },
  'a length counts characters': {
    xsd: simple('string', { minLength: 2, maxLength: 3 }),
    valid: texts('ab', '😀😀😀'),
    invalid: texts('😀', 'abcd'),
  },
  'an element that is fixed or has content cannot be nil': {
    xsd: rootOf(
      sequence(
        element('a', 'int', `nillable="true" ${MANY}`) + element('b', 'int', `nillable="true" fixed="1" ${MANY}`),
      ),
    ),
    valid: texts(`<a ${XSI} xsi:nil="true"/>`),
    invalid: texts(`<a ${XSI} xsi:nil="true">1</a>`, `<b ${XSI} xsi:nil="true"/>`),
  },
  'a default must suit the xsi:type': {
    xsd: element('r', 'int', 'default="300"'),
    valid: [`<r ${XS} ${XSI} xsi:type="xs:short"/>`],
    invalid: [`<r ${XS} ${XSI} xsi:type="xs:byte"/>`],
  },
  'fixed mixed content is only its text': {
    xsd: `<xs:element name="r" fixed="x"><xs:complexType mixed="true">${sequence(element('a', 'string', MANY))}</xs:complexType></xs:element>`,
    valid: texts('x', ''),
    invalid: texts('y'),
  },
};

test.each(Object.entries<any>(RULES))('%s', async (_, { xsd, attributes, files, valid, invalid }) => {
  const schema = schemaOf(xsd, attributes);
  const documents = [...valid, ...invalid];
  const verdicts = await libxml2Verdicts(schema, documents, files);
  expect(documents.filter((xml) => codecOf(schema, files).safeDecode(xml).success)).toEqual(valid);
  expect(documents.filter((_, index) => verdicts[index])).toEqual(valid);
});

test('fixed content has no children, though libxml2 lets them pass', () => {
  expect(codecOf(schemaOf(RULES['fixed mixed content is only its text'].xsd)).safeDecode('<r><a/>x</r>').success).toBe(
    false,
  );
});

test('one attribute cannot come under two prefixes', () => {
  const codec = codecOf(schemaOf(rootOf(attribute('a', 'int', 'form="qualified"')), IN_T));
  const { error } = codec.safeDecode('<p:r xmlns:p="urn:t" xmlns:q="urn:t" p:a="1" q:a="2"/>');
  expect(error.issues).toMatchObject([{ path: ['r', '@q:a'], message: 'This attribute is given twice' }]);
});

test('an import does not give its namespace to a schema that has none', () => {
  const xsd = schemaOf('<xs:import namespace="urn:o" schemaLocation="none.xsd"/>');
  expect(() => codecOf(xsd, { 'none.xsd': schemaOf(element('n')) })).toThrow('to have the target namespace "urn:o"');
});

test('a prefix that changes its meaning changes the name', () => {
  const codec = codecOf(schemaOf(rootOf(sequence(element('a', 'string', MANY))), IN_T));
  const { error } = codec.safeDecode('<p:r xmlns:p="urn:t"><p:a/><p:a/><p:a xmlns:p="urn:o"/><p:a/></p:r>');
  expect(error.issues.map(({ params }) => params.column)).toEqual([34]);
});

test('a list that resumes after another name goes on counting', () => {
  const codec = codecOf(schemaOf(rootOf(sequence(element('a', 'int', MANY) + element('b', 'int', MANY)))));
  expect(codec.safeDecode('<r><a>1</a><b>1</b><a>1</a></r>').error.issues[0].path).toEqual(['r', 'a', 1]);
});
