// Each case is read, compared with its value, stored, and written again. libxml2 must accept both documents.
import {
  attribute,
  choice,
  codecOf,
  element,
  IN_T,
  libxml2Verdicts,
  MANY,
  OPTIONAL,
  restriction,
  rootOf,
  schemaOf,
  sequence,
  storedAndReversed,
  withText,
  XS,
  XSI,
} from './support';

const any = (more = MANY) => `<xs:any processContents="lax" ${more}/>`;
const [a, b, c] = ['a', 'b', 'c'].map((name) => element(name));
const OTHER = { 'o.xsd': schemaOf(element('a', 'int') + attribute('id'), 'targetNamespace="urn:o"') };
const IMPORT = '<xs:import namespace="urn:o" schemaLocation="o.xsd"/>';
const SHAPES = `<xs:complexType name="Shape" abstract="true">${sequence(a)}</xs:complexType>
  <xs:complexType name="Box"><xs:complexContent><xs:extension base="t:Shape">${sequence(element('side', 'int'))}
  </xs:extension></xs:complexContent></xs:complexType>`;

const CASES = {
  'what may repeat is an array, and what is absent is missing': {
    xsd: rootOf(sequence(element('a', 'int', MANY) + element('b', 'int', MANY) + element('c', 'int', OPTIONAL))),
    xml: '<r><a>1</a></r>',
    value: { a: [1] },
  },
  'numbers, booleans and checked strings': {
    xsd: rootOf(
      sequence(
        element('d', 'decimal') +
          element('i', 'integer', MANY) +
          element('f', 'double', MANY) +
          element('b', 'boolean') +
          element('t', 'token') +
          element('s'),
      ),
    ),
    xml: '<r><d> 5.00 </d><i>+07</i><i>9007199254740993</i><f>1E3</f><f>-INF</f><f>NaN</f><b>0</b><t> x\n y </t><s> x </s></r>',
    value: { d: '5.00', i: [7, '9007199254740993'], f: [1000, '-INF', 'NaN'], b: false, t: 'x y', s: ' x ' },
  },
  'decimals as numbers, unless they have a pattern': {
    options: { decimals: 'number' },
    xsd: rootOf(
      sequence(
        element('d', 'decimal', MANY) +
          `<xs:element name="p">${restriction('decimal', { pattern: '\\d\\.\\d\\d' })}</xs:element>`,
      ),
    ),
    xml: '<r><d>5.00</d><d>0.000000000000000000000001</d><d>0.10000000000000001</d><p>5.00</p></r>',
    value: { d: [5, 1e-24, 0.1], p: '5.00' },
  },
  'lists and unions': {
    xsd: rootOf(
      sequence(`<xs:element name="l" ${MANY}><xs:simpleType><xs:list itemType="xs:int"/></xs:simpleType></xs:element>
      <xs:element name="u"><xs:simpleType><xs:union memberTypes="xs:int xs:date"/></xs:simpleType></xs:element>`),
    ),
    xml: '<r><l> 1  2 </l><l/><u> 5 </u></r>',
    value: { l: [[1, 2], []], u: '5' },
  },
  'text beside attributes, and reserved names': {
    xsd: rootOf(withText('int', attribute('unit') + attribute('text') + attribute('children', 'int'))),
    xml: '<r unit="m" text="t" children="2">5</r>',
    value: { '@unit': 'm', '@attributes': { text: 't', children: 2 }, '@text': 5 },
  },
  'names that objects inherit': {
    xsd: rootOf(
      sequence(
        element('__proto__', 'int', MANY) + element('constructor', 'int', MANY) + element('toString', 'int', OPTIONAL),
      ),
    ),
    xml: '<r><__proto__>1</__proto__><constructor>2</constructor></r>',
    value: JSON.parse('{ "__proto__": [1], "constructor": [2] }'),
  },
  'defaults are neither filled in nor dropped': {
    xsd: rootOf(
      sequence(element('a', 'int', 'default="4"') + element('b', 'int', 'fixed="4"')) +
        attribute('x', 'int', 'default="1"') +
        attribute('y', 'int', 'default="1"'),
    ),
    xml: '<r y="1"><a/><b>4</b></r>',
    value: { '@y': 1, a: '', b: 4 },
  },
  nil: {
    xsd: rootOf(
      sequence(
        element('a', 'int', `nillable="true" ${MANY}`) +
          `<xs:element name="b" nillable="true"><xs:complexType>${sequence(c)}${attribute('id')}</xs:complexType></xs:element><xs:element name="c" nillable="true"/>`,
      ),
    ),
    xml: `<r ${XSI}><a xsi:nil="1"/><a xsi:nil="false">2</a><b id="x" xsi:nil="true"/><c xsi:nil="true"/></r>`,
    value: { a: [null, { '@xsi:nil': false, '@text': 2 }], b: { '@id': 'x', '@xsi:nil': true }, c: null },
  },
  'only the names whose order can vary are in @children': {
    xsd: rootOf(sequence(element('first') + choice(a + b, MANY) + element('last', 'string', MANY))),
    xml: '<r><first/><b/><a/><b/><last/></r>',
    value: { first: '', '@children': [{ b: '' }, { a: '' }, { b: '' }], last: [''] },
  },
  'branches that share names stay keys, and are written in the order of their branch': {
    xsd: rootOf(choice(sequence(a + c) + sequence(b + element('a') + c))),
    xml: '<r><b/><a/><c/></r>',
    value: { b: '', a: '', c: '' },
  },
  'keys between two runs of @children': {
    xsd: rootOf(sequence(choice(a + b, MANY) + c + choice(element('d') + element('e'), MANY))),
    xml: '<r><b/><a/><c/><e/><d/></r>',
    value: { '@children': [{ b: '' }, { a: '' }, { e: '' }, { d: '' }], c: '' },
  },
  'all is written in the order of the schema': {
    xsd: rootOf(`<xs:all>${a}${b}${element('c', 'int', OPTIONAL)}</xs:all>`),
    xml: '<r><b/><a/></r>',
    value: { a: '', b: '' },
    written: '<r><a/><b/></r>',
  },
  'mixed content': {
    xsd: rootOf(sequence(`<xs:element name="a" ${MANY}><xs:complexType mixed="true"/></xs:element>`), 'mixed="true"'),
    xml: '<r>x <![CDATA[<]]><a> y </a> <a/></r>',
    value: { '@children': ['x <', { a: { '@text': ' y ' } }, ' ', { a: {} }] },
  },
  'a member of a substitution group has its own name': {
    xsd:
      element('head', 'decimal', 'abstract="true"') +
      element('m', 'int', 'substitutionGroup="head"') +
      '<xs:element name="n" substitutionGroup="m"/>' +
      rootOf(sequence('<xs:element ref="head"/>')),
    xml: '<r><n>1</n></r>',
    value: { n: 1 },
  },
  'xsi:type, whatever prefixes the document chose': {
    attributes: IN_T,
    xsd: SHAPES + rootOf(sequence('<xs:element name="s" type="t:Shape"/>' + element('n', 'decimal'))),
    xml: `<q:r xmlns:q="urn:t" ${XS} xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:schemaLocation="urn:t gone.xsd"><q:s i:type="q:Box"><q:a/><q:side>2</q:side></q:s><q:n i:type="xs:int">3</q:n></q:r>`,
    value: {
      '@xsi:schemaLocation': 'urn:t gone.xsd',
      s: { '@xsi:type': 'Box', a: '', side: 2 },
      n: { '@xsi:type': 'int', '@text': 3 },
    },
  },
  'a prefix only where two names clash': {
    attributes: `${IN_T} xmlns:o="urn:o"`,
    files: OTHER,
    xsd: IMPORT + rootOf(sequence(`${a}<xs:element ref="o:a"/>${b}`) + attribute('id') + '<xs:attribute ref="o:id"/>'),
    xml: '<r xmlns="urn:t" xmlns:z="urn:o" id="1" z:id="2"><a/><z:a>1</z:a><b/></r>',
    value: { '@id': '1', '@o:id': '2', 't:a': '', 'o:a': 1, b: '' },
    written: '<r xmlns="urn:t" xmlns:o="urn:o" id="1" o:id="2"><a/><o:a>1</o:a><b/></r>',
  },
  'a qualified root with unqualified children': {
    attributes: 'targetNamespace="urn:t" xmlns:t="urn:t"',
    xsd: rootOf(sequence(a)),
    xml: '<r xmlns="urn:t"><a xmlns=""/></r>',
    value: { a: '' },
    written: '<t:r xmlns:t="urn:t"><a/></t:r>',
  },
  'a QName keeps its prefix, which the nearest object declares': {
    xsd: rootOf(sequence(element('q', 'QName', MANY))),
    xml: '<r><q xmlns:p="urn:1">p:x</q><q xmlns:p="urn:2">p:y</q></r>',
    value: { '@xmlns:p': 'urn:1', q: ['p:x', { '@xmlns:p': 'urn:2', '@text': 'p:y' }] },
  },
  'a QName in no namespace stays there': {
    attributes: IN_T,
    xsd: rootOf(sequence(element('q', 'QName'))),
    xml: '<t:r xmlns:t="urn:t"><t:q>x</t:q></t:r>',
    value: { '@xmlns': '', q: 'x' },
    written: '<t:r xmlns:t="urn:t"><t:q>x</t:q></t:r>',
  },
  'the value takes the prefix that the schema binds': {
    attributes: IN_T,
    xsd: rootOf(sequence(element('q', 'QName'))),
    xml: '<u:r xmlns:u="urn:t" xmlns:t="urn:other" xmlns="urn:d"><u:q>t:x</u:q></u:r>',
    value: { '@xmlns:t': 'urn:other', q: 't:x' },
  },
  'what wildcards take is kept as written': {
    attributes: IN_T,
    xsd: rootOf(sequence(a + any()) + '<xs:anyAttribute processContents="skip"/>'),
    xml: '<r xmlns="urn:t" xmlns:w="urn:w" xmlns:v="urn:v" xmlns:unused="urn:u" w:x="1" text="2"><a/><w:e>1</w:e><w:f of="v:g"> <plain/></w:f></r>',
    value: {
      '@xmlns:w': 'urn:w',
      '@w:x': '1',
      '@attributes': { text: '2' },
      a: '',
      '@children': [
        { 'w:e': '1' },
        { 'w:f': { '@xmlns:w': 'urn:w', '@xmlns:v': 'urn:v', '@of': 'v:g', '@children': [' ', { plain: '' }] } },
      ],
    },
  },
  'anyType is kept as written': {
    xsd: rootOf(sequence(`<xs:element name="v" ${MANY}/>`)),
    xml: `<r ${XS} ${XSI}><v> 1 </v><v xsi:type="xs:int">02</v></r>`,
    value: {
      v: [
        ' 1 ',
        {
          '@xmlns:xs': 'http://www.w3.org/2001/XMLSchema',
          '@xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
          '@xsi:type': 'xs:int',
          '@text': '02',
        },
      ],
    },
  },
  'the elements of a wildcard keep their places': {
    attributes: IN_T,
    xsd: rootOf(sequence(any(`namespace="##local" ${MANY}`) + a + any(`namespace="##local" ${MANY}`) + b)),
    xml: '<t:r xmlns:t="urn:t"><x/><t:a/><y/><t:b/></t:r>',
    value: {
      '@xmlns': '',
      a: '',
      b: '',
      '@children': [{ x: '' }, { y: '' }],
      '#order': ['@children', 'a', '@children', 'b'],
    },
    written: '<t:r xmlns:t="urn:t"><x/><t:a/><y/><t:b/></t:r>',
  },
  'a wildcard that must alternate with a key': {
    xsd: rootOf(sequence(a + any('namespace="urn:w"'), MANY)),
    xml: '<r xmlns:w="urn:w"><a>1</a><w:x/><a>2</a><w:y/></r>',
    value: { '@xmlns:w': 'urn:w', a: ['1', '2'], '@children': [{ 'w:x': '' }, { 'w:y': '' }] },
    written: '<r xmlns:w="urn:w"><a>1</a><w:x/><a>2</a><w:y/></r>',
  },
  'a kept name that is spelled like a key is expanded': {
    attributes: IN_T,
    xsd:
      '<xs:import namespace="http://www.w3.org/XML/1998/namespace"/>' +
      rootOf(choice(a + b + any('namespace="##other"'), MANY)),
    xml: '<r xmlns="urn:t"><a/><a xmlns="urn:w"/></r>',
    value: { '@children': [{ a: '' }, { '{urn:w}a': { '@xmlns': 'urn:w' } }] },
  },
};

test.each(Object.entries<any>(CASES))('%s', async (_, { xsd, attributes, files, options, xml, value, written }) => {
  const schema = schemaOf(xsd, attributes);
  const codec = codecOf(schema, files, options);
  expect(codec.decode(xml)).toEqual({ r: value });
  const output = codec.encode(storedAndReversed({ r: value }));
  expect(output).toBe(written ?? codec.encode({ r: value }));
  expect(codec.decode(output)).toEqual({ r: value });
  expect(await libxml2Verdicts(schema, [xml, output], files)).toEqual([true, true]);
});

test('writing takes a decimal as a string or a number, and an integer as a bigint too', () => {
  const codec = codecOf(schemaOf(rootOf(sequence(element('d', 'decimal', MANY) + element('i', 'integer')))));
  expect(codec.encode({ r: { d: ['5.00', 1e21, 1.5e-7], i: 2n ** 64n } })).toBe(
    '<r><d>5.00</d><d>1000000000000000000000</d><d>0.00000015</d><i>18446744073709551616</i></r>',
  );
});

test('indentation stays out of mixed content and of what is kept as written', () => {
  const mixed = `<xs:element name="m"><xs:complexType mixed="true">${sequence(a)}</xs:complexType></xs:element>`;
  const codec = codecOf(schemaOf(rootOf(sequence(mixed + any()))), {}, { indent: 1 });
  const value = { r: { m: { '@children': [{ a: '' }] }, '@children': [{ x: { '@children': [{ y: '' }] } }] } };
  expect(codec.encode(value)).toBe('<r>\n <m><a/></m>\n <x><y/></x>\n</r>');
});

test('a schema of types alone takes a root that names one', () => {
  const codec = codecOf(schemaOf(restriction('int', { maxInclusive: 5 }, 'Small')));
  const xml = `<n ${XSI} xsi:type="Small">5</n>`;
  expect(codec.encode(codec.decode(xml))).toBe(xml);
  expect([xml.replace('>5', '>6'), '<n>5</n>'].map((wrong) => codec.safeDecode(wrong).success)).toEqual([false, false]);
});

test('a fixed number or boolean is written as the schema spells it, which libxml2 insists on', async () => {
  const xsd = schemaOf(rootOf(sequence(element('a', 'boolean', 'fixed="1"') + element('b', 'double', 'fixed="2.0"'))));
  const codec = codecOf(xsd);
  const xml = '<r><a>1</a><b>2.0</b></r>';
  expect(codec.encode(codec.decode(xml))).toBe(xml);
  expect(await libxml2Verdicts(xsd, [xml])).toEqual([true]);
  expect(codec.safeEncode({ r: { a: false, b: 3 } }).error?.issues).toHaveLength(2);
});

test.each<any>([
  ['double', -0, '-0'],
  ['float', -0, '-0'],
  ['int', -0, '0'],
  ['double', 2n ** 53n + 1n, '9007199254740993'],
  ['date', ' 2024-01-01\n', '2024-01-01'],
  ['long', ' 7 ', '7'],
  ['token', ' a b ', 'a b'],
  ['base64Binary', ' AAAA\nAAAA ', 'AAAA\nAAAA'],
  ['string', ' a ', ' a '],
  ['normalizedString', ' a ', ' a '],
])('the %s %p is written as %p', (type, value, text) => {
  expect(codecOf(schemaOf(element('r', type))).encode({ r: value })).toBe(`<r>${text}</r>`);
});

test('padding is left out of attributes and unions too, and only a float keeps the sign of zero', () => {
  const union =
    '<xs:element name="u"><xs:simpleType><xs:union memberTypes="xs:date xs:string"/></xs:simpleType></xs:element>';
  const codec = codecOf(schemaOf(rootOf(sequence(union, MANY) + attribute('d', 'double') + attribute('i', 'int'))));
  expect(codec.encode({ r: { '@i': ' 1', u: [' 2024-01-01', ' x'] } })).toBe('<r i="1"><u>2024-01-01</u><u> x</u></r>');
  expect(codec.decode('<r d="-0.0" i="-0"/>')).toEqual({ r: { '@d': -0, '@i': 0 } });
});

test.each([
  ['xmlns="urn:d"', `<w:e ${XSI} xsi:type="Name"/>`, 'urn:d'],
  ['xmlns="urn:d"', '<w:e><w:f> Name </w:f></w:e>', 'urn:d'],
  ['', '<w:e of="Name"/>', ''],
  ['', '<w:e>no name</w:e>', undefined],
])('under %p, a bare name in the skipped content %s keeps its namespace', (declaration, content, uri) => {
  const codec = codecOf(schemaOf(rootOf(sequence('<xs:any processContents="skip"/>')), IN_T));
  const value = codec.decode(`<t:r xmlns:t="urn:t" xmlns:w="urn:w" ${declaration}>${content}</t:r>`);
  expect(value.r['@xmlns']).toBe(uri);
  expect(/ xmlns="(.*?)"/.exec(codec.encode(value))?.[1] ?? '').toBe(uri ?? 'urn:t');
});
