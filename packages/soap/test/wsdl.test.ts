import { modelClient } from '@bixml/soap';
import { xsdCodec } from '@bixml/xsd';
import { bodyOf, clientWith, failureOf, inLibrary, PREFIXES, replyOf, TYPES, WSDL } from './support';

const FIND = inLibrary('Find', '<id>1</id>');
const find = (wsdl, options = {}) => bodyOf(clientWith(options, wsdl).request('Find', { id: 1 }));
const withSchema = (content) => WSDL.replace('<xs:element name="Text"', `${content}$&`);
const importOf = (location, namespace = 'urn:library') => `<import namespace="${namespace}" location="${location}"/>`;
const wsdlOf = (content, namespace = 'urn:library') =>
  `<definitions ${PREFIXES} targetNamespace="${namespace}">${content}</definitions>`;
const schemas = TYPES.match(/<xs:schema.*?<\/xs:schema>/gs).map((schema) => schema.replace(' ', ` ${PREFIXES} `));

test('imports are resolved from the file that names them, and may form a circle', async () => {
  const first = wsdlOf(importOf('more/rest.wsdl'), 'urn:first');
  const files = {
    'more/rest.wsdl': WSDL.replace(TYPES, importOf('types.wsdl') + importOf('http://localhost:9/?wsdl', 'urn:first')),
    'more/types.wsdl': wsdlOf(
      `${importOf('rest.wsdl')}${importOf('fee.xsd', 'urn:types')}<import namespace="urn:none"/>
      <types><xs:schema><xs:include schemaLocation="main.xsd"/><xs:import schemaLocation="main.xsd"/></xs:schema></types>`,
    ),
    'more/main.xsd': schemas[0],
    'more/fee.xsd': schemas[1],
  };
  const resolve = (location, { base = '' }) => files[base.replace(/[^/]*$/, '') + location];
  expect(await find(first, { resolve })).toBe(FIND);
});

test.each([
  [
    'a reference with a wrong prefix',
    WSDL.replaceAll('message="l:', 'message="').replace('type="l:Books"', 'type="t:Books"'),
  ],
  [
    'a binding with no details',
    WSDL.replace(/<operation name="Find">\s*<soap:.*?<\/operation>/s, '<operation name="Find"/>'),
  ],
  [
    'a header that is not declared',
    WSDL.replace('element="l:Card"', 'element="l:Gone"').replace('message="l:Lost"', 'message="l:Gone"'),
  ],
  [
    'a port that is not for SOAP',
    WSDL.replace('<port ', '<port name="Get" binding="l:Gone"/><port name="Post" binding="l:Post"/>$&').replace(
      '<service',
      '<binding name="Post" type="l:Books"/>$&',
    ),
  ],
  [
    'a part that is a header',
    WSDL.replace('element="l:Find"/>', '$&<part name="card" element="l:Card"/>').replace(
      'message="l:Card"',
      'message="l:Find"',
    ),
  ],
  [
    'a list of parts',
    WSDL.replace('element="l:Find"/>', '$&<part name="more" element="l:Card"/>').replace(
      '<soap:body',
      '$& parts="parameters"',
    ),
  ],
  [
    'a MIME binding',
    WSDL.replace('element="l:Find"/>', '$&<part name="scan" type="xs:hexBinary"/>').replace(
      '<soap:body use="literal"/>',
      '<m:multipartRelated xmlns:m="http://schemas.xmlsoap.org/wsdl/mime/"><m:part>$&</m:part><m:part><m:content part="scan"/></m:part></m:multipartRelated>',
    ),
  ],
  [
    'an overloaded name',
    WSDL.replace(
      '<operation name="Find">',
      '<operation name="Find"><input name="Other" message="l:Note"/></operation>$&',
    ),
  ],
  [
    "types of SOAP's encoding",
    withSchema(`<xs:import namespace="http://schemas.xmlsoap.org/soap/encoding/" schemaLocation="http://localhost:9/encoding"/>
      <xs:complexType name="Strings" xmlns:enc="http://schemas.xmlsoap.org/soap/encoding/"><xs:complexContent><xs:restriction base="enc:Array">
        <xs:sequence><xs:element name="item" type="enc:string"/></xs:sequence><xs:attribute ref="enc:arrayType"/>
        <xs:attribute name="key" type="enc:base64"/><xs:attributeGroup ref="enc:commonAttributes"/>
      </xs:restriction></xs:complexContent></xs:complexType>`),
  ],
  [
    'names without their prefixes',
    WSDL.replace('element="l:Find"', 'element="Find"').replace(
      'name="Text" type="xs:string"',
      'name="Text" type="Own"/><xs:complexType name="Own"',
    ),
  ],
  [
    'an import of the encoding that nothing uses',
    withSchema('<xs:import namespace="http://schemas.xmlsoap.org/soap/encoding/" schemaLocation="gone.xsd"/>'),
  ],
  ['text and CDATA', WSDL.replace('<types>', '$&text<documentation><![CDATA[<]]></documentation>')],
  ['a schema that comes twice', WSDL.replace(TYPES, TYPES + TYPES)],
])('%s does no harm', async (_, wsdl) => {
  expect(await find(wsdl)).toBe(FIND);
});

test("a document's part may have a type, and an rpc part an element", async () => {
  const wsdl = WSDL.replace('name="text" element="l:Text"', 'name="text" type="xs:int"').replace(
    'name="days" type="xs:int"',
    'name="days" element="l:Loans"',
  );
  expect(await bodyOf(clientWith({}, wsdl).request('Note', 5))).toBe('<text>5</text>');
  expect(
    await bodyOf(
      clientWith({ port: 'FeesBinding', url: 'http://localhost:9/' }, wsdl).request('Price', { isbn: '', days: 5 }),
    ),
  ).toContain(inLibrary('Loans', 5));
});

test('a name that is bound twice gets its first literal binding', async () => {
  const bound = (use) => `<operation name="Find"><input><soap:body use="${use}" parts=""/></input></operation>`;
  const wsdl = WSDL.replace('style="document"/>', `$&${bound('encoded')}`).replace(
    '</binding>',
    `${bound('literal')}$&`,
  );
  expect(await find(wsdl)).toBe(FIND);
});

test('under rpc, a wrapper can be in no namespace, but needs a legal name', async () => {
  const wsdl = WSDL.replace(' targetNamespace="urn:library">', '>').replaceAll('name="Price">\n', 'name="Price!">\n');
  const client = clientWith({ port: 'Rpc' }, wsdl.replace('operation name="Price"', 'operation name="Price!"'));
  expect(await bodyOf(client.request('Ping'))).toBe('<Ping/>');
  expect(() => client.request('Price!', {})).toThrow('its name must be fit for an element');
});

test('a DataSet is kept as it is written', async () => {
  const wsdl = WSDL.replace('<xs:element name="fee" type="t:Fee"/>', '<xs:element ref="xs:schema"/><xs:any/>');
  const content = '<s:schema xmlns:s="http://www.w3.org/2001/XMLSchema"/><rows xmlns="">007</rows>';
  const { value, issues } = await clientWith({}, wsdl).read('Find', replyOf(inLibrary('FindResponse', content)));
  expect([value['@children'], issues]).toMatchObject([[{ 's:schema': {} }, { rows: { '@text': '007' } }], []]);
});

test.each([
  ['element="l:Text"', 'element="l:Gone"', 'No schema declares the element "l:Gone"'],
  ['element="l:Text"', '', 'wsdl:part needs the attribute element'],
  ['name="text" element="l:Text"', 'name="a b" type="xs:int"', 'fit for an element'],
  ['message="l:Note"', 'message="l:Gone"', 'There is no wsdl:message "l:Gone"'],
  ['<input message="l:Note"/>', '<output message="l:Note"/>', 'It has no input'],
  ['<operation name="Note"><input', '<operation name="Gone"><input', 'does not have it'],
  ['soapAction=""/><input><soap:body use="literal"', 'soapAction=""/><input><soap:body use="encoded"', 'rpc/encoded'],
])('with %s as %s, only that operation is refused', async (old, replacement, words) => {
  const wsdl = WSDL.replace(old, replacement);
  expect(() => clientWith({}, wsdl).request('Note', '')).toThrow(
    new RegExp(`"Note" cannot be called.*${words}.*line \\d+`),
  );
  expect(await find(wsdl)).toBe(FIND);
});

test.each([
  ['shop.wsdl', 'Expected the content of a WSDL'],
  ['<description xmlns="http://www.w3.org/ns/wsdl"/>', 'Expected a WSDL 1.1'],
  [schemas[1], 'has no SOAP binding'],
  [WSDL.replaceAll('literal', 'encoded'), 'The port "Soap11" is rpc/encoded'],
  [WSDL.slice(0, -20), ''],
  [wsdlOf('<a>'.repeat(1001) + '</a>'.repeat(1001)), 'nest more than'],
  [WSDL.replace('binding="l:Books11"', 'binding="l:Gone"'), 'There is no wsdl:binding'],
  [WSDL.replace('type="l:Books"', 'type="l:Gone"'), 'There is no wsdl:portType'],
  [WSDL.replace('type="t:Fee"', 'type="t:Gone"'), 'There is no type "Gone"'],
  [WSDL.replace(TYPES, importOf('gone.wsdl')), 'Cannot find "gone.wsdl", which this wsdl:import names'],
  [WSDL.replace(TYPES, importOf('secret')), 'secret: This is no WSDL 1.1'],
  [
    withSchema('<xs:wrong/>').replaceAll('<soap:body use="literal"', '<soap:body use="encoded"'),
    'is rpc/encoded, and only literal messages are supported; choose the port "Soap12"',
  ],
])('a broken WSDL is refused with its line (%#)', async (wsdl, words) => {
  const resolve = (location) => (location === 'secret' ? '<password>hidden</password>' : undefined);
  const error = await failureOf(() => clientWith({ resolve }, wsdl));
  expect(error).toMatchObject({ name: 'XmlError', line: expect.any(Number), message: expect.stringContaining(words) });
  expect(`${error.message}${error.excerpt}`).not.toContain('password');
});

test.each([{ port: 'Gone' }, { url: 1 }, { keys: true }])('the option %j is refused', (options) => {
  expect(() => clientWith(options)).toThrow(expect.objectContaining({ code: 'BAD_OPTION' }));
});

test('a module of a later release is refused', () => {
  expect(() => modelClient({ format: 2 }, {})).toThrow('update bixml');
});

test('xsdCodec takes the schemas in a WSDL, with any global element as the root', () => {
  const codec = xsdCodec(WSDL.replace('</xs:simpleType>', '$&<xs:element name="Tax" type="t:Fee"/>'));
  expect([FIND, '<Tax xmlns="urn:types">1.0</Tax>'].map((xml) => codec.decode(xml))).toEqual([
    { Find: { id: 1 } },
    { Tax: '1.0' },
  ]);
});
