import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, folderWith } from '../../../test/support/project';
import { modelCodec, xsdCodec } from '../src';
import { compileXsd, printModule } from '../src/engine';
import { element, IN_T, OPTIONAL, restriction, rootOf, schemaOf, sequence, XS, XSI } from './support';

const SHOP = readFileSync(join(__dirname, 'shop.xsd'));
const XML = `<document xmlns="urn:shop" ${XSI} text="1" version="1.00"><state>open</state><pay-ment>1.50</pay-ment>
  <pay-ment xsi:type="card" digits="1 2">2</pay-ment><due xsi:nil="true"/><warning>a<note/></warning><x xmlns="urn:x"/></document>`;
const storedModel = (format) =>
  JSON.parse(readFileSync(join(__dirname, `${format === 1 ? 'shop' : 'list'}.format-${format}.json`), 'utf8'));
const print = (options = {}) => printModule(compileXsd(SHOP, { root: 'document' }), options);

test('the types are readable, and only those that the roots reach', () => {
  const source = print();
  expect(source.slice(0, source.indexOf('/** What any element may have'))).toMatchSnapshot();
  expect(source).not.toContain('unreached');
  expect(print()).toBe(source);
});

test('the module compiles strictly, types a real value, and converts as xsdCodec does', () => {
  const value = xsdCodec(SHOP, { decimals: 'number' }).decode(XML);
  const use = `import { codec, codecWith, type Document } from './shop.mjs';
    const value: Document = ${JSON.stringify(value)};
    const payment = value.document['pay-ment'][1];
    const digits: number[] = typeof payment === 'object' && payment['@xsi:type'] === 'card' ? payment['@digits'] : [];
    // @ts-expect-error
    const wrong = codec.safeEncode({ document: { ...value.document, state: 'lost' } });
    const odd = codec.safeEncode({ document: { ...value.document, state: ${JSON.stringify("it's \\ `${paid}`\n\u2028")} } });
    console.log(JSON.stringify([digits, wrong.success, odd.success, codec.decode(codecWith({ indent: 2 }).encode(value))]));`;
  const folder = folderWith({ 'shop.mts': print({ decimals: 'number' }), 'use.mts': use });
  expect(compile([join(folder, 'use.mts')])).toBe('');
  const { stdout } = spawnSync(process.execPath, [join(folder, 'use.mjs')], { encoding: 'utf8' });
  expect(JSON.parse(stdout)).toEqual([[1, 2], false, true, value]);
});

test('the types take the values of elements that are nil, empty, or simple with attributes of xsi or xmlns', () => {
  const children = [
    element('word', 'string', `nillable="true" ${OPTIONAL}`),
    element('name', 'QName', 'minOccurs="0" maxOccurs="2"'),
    element('free', 'anySimpleType', OPTIONAL),
    element('long', 'long', OPTIONAL),
    `<xs:element name="pairs" type="pairs" nillable="true" ${OPTIONAL}/>`,
    `<xs:element name="unit" type="unit" default="true" ${OPTIONAL}/>`,
  ];
  const xsd = schemaOf(`${element('count', 'int')}${rootOf(sequence(children.join('')))}
    <xs:complexType name="pairs">${sequence(element('a') + element('b'), 'maxOccurs="2"')}</xs:complexType>
    <xs:complexType name="named"><xs:complexContent>
      <xs:extension base="pairs"><xs:attribute name="n" use="required"/></xs:extension>
    </xs:complexContent></xs:complexType>
    <xs:simpleType name="answer"><xs:restriction base="xs:token"><xs:enumeration value="true"/></xs:restriction></xs:simpleType>
    <xs:complexType name="unit"><xs:simpleContent>
      <xs:extension base="answer"><xs:attribute name="n"/></xs:extension>
    </xs:simpleContent></xs:complexType>`);
  const contents = [
    '<word xsi:nil="false">a</word>',
    '<word xsi:type="xs:token" xsi:nil="true"/>',
    '<name xmlns:p="urn:1">p:a</name><name xmlns:p="urn:2">p:a</name>',
    '<free xsi:type="xs:int">1</free><long>9223372036854775807</long>',
    '<pairs xsi:type="named" n="1" xsi:nil="true"/>',
    '<unit n="1"/>',
  ];
  const values = [
    `<count ${XSI} xsi:noNamespaceSchemaLocation="a.xsd">1</count>`,
    ...contents.map((content) => `<r ${XS} ${XSI}>${content}</r>`),
  ].map((xml) => xsdCodec(xsd).decode(xml));
  const use = `import type { Document } from './schema.mjs';
    export const values: Document[] = ${JSON.stringify(values)};
    // @ts-expect-error
    export const wrongText: Document = { count: { '@text': 'one' } };
    // @ts-expect-error
    export const missingAttribute: Document = { r: { pairs: { '@xsi:type': 'named', '@xsi:nil': true } } };`;
  const folder = folderWith({ 'schema.mts': printModule(compileXsd(xsd)), 'use.mts': use });
  expect(compile([join(folder, 'use.mts')])).toBe('');
});

// That file stands for the modules that users have committed. It must never be generated again.
test('a model of format 1 still loads', () => {
  const codec = modelCodec(storedModel(1));
  const value = codec.decode(XML);
  expect(value).toEqual(xsdCodec(SHOP).decode(XML));
  expect(codec.encode(value)).toBe(xsdCodec<unknown>(SHOP).encode(value));
  expect(codec.safeDecode(XML.replace('1.00', '2')).success).toBe(false);
});

test.each([{ keys: true }, { defaults: true }])('a model of format 1 refuses %j', (options) => {
  expect(() => modelCodec(storedModel(1), options)).toThrow('generate it again');
});

// So does this one.
test('a model of format 2 still loads, with its keys, defaults and prefixes', () => {
  const codec = modelCodec<any>(storedModel(2), { keys: true, defaults: true });
  const value = codec.decode('<list xmlns="urn:list"><item no="1"/><pick>1</pick></list>');
  expect(codec.encode(value)).toBe(
    '<?xml version="1.0" encoding="UTF-8"?>\n<l:list xmlns:l="urn:list"><l:item no="1" unit="kg"/><l:pick>1</l:pick></l:list>',
  );
  expect(codec.safeEncode({ list: { ...value.list, pick: 2 } }).success).toBe(false);
  expect(JSON.stringify(codec.jsonSchema())).toContain('One thing.');
});

test('codecWith changes the prefixes that are written, and not the keys', () => {
  const codec = modelCodec<any>(storedModel(2), { namespaces: { 'urn:list': '' }, declaration: false });
  expect(codec.encode({ list: { item: [{ '@no': 1 }] } })).toBe('<list xmlns="urn:list"><item no="1"/></list>');
});

test("a simple type's facets are in its comment, or in that of its property", () => {
  const inline = `<xs:element name="sum">${restriction('decimal', { minInclusive: 0, enumeration: ['1.0', 2] })}</xs:element>`;
  const xsd = schemaOf(
    restriction('string', { maxLength: 35, pattern: 'a*/' }, 'Code') +
      rootOf(sequence(`<xs:element name="code" type="t:Code"/>${inline}`)),
    IN_T,
  );
  const source = printModule(compileXsd(xsd));
  expect(source).toContain('/** An xs:string with maxLength 35, pattern `a*\\/`. */\nexport type Code');
  expect(source).toContain('/** An xs:decimal with minInclusive 0, one of `1.0`, `2`. */\n  sum: string;');
});

test('the types have the order of a value, and any number of names in @children', () => {
  const any = `<xs:any namespace="urn:x" ${OPTIONAL}/>`;
  const ordered = sequence([...'abcd'].map((name) => element(name)).join(''), 'maxOccurs="2"');
  const source = printModule(compileXsd(schemaOf(rootOf(sequence(any + element('id') + any + ordered)))));
  expect(source).toContain("    | { d: string }\n    | AnyElement\n  )[];\n  '#order'?: string[];\n");
});

test('the types take sources in encodeStream alone', () => {
  const use = `import { codec, type Document } from './shop.mjs';
    declare const { document }: Document;
    declare const payments: AsyncIterable<string>;
    codec.encodeStream({ document });
    codec.encodeStream({ document: { ...document, 'pay-ment': payments } });
    // @ts-expect-error
    codec.encode({ document: { ...document, 'pay-ment': payments } });
    // @ts-expect-error
    codec.encodeStream({ document: { ...document, 'pay-ment': '1.50' } });`;
  expect(compile([join(folderWith({ 'shop.mts': print(), 'use.mts': use }), 'use.mts')])).toBe('');
});

test('a model of a later format is refused', () => {
  expect(() => modelCodec({ format: 3 })).toThrow('update bixml');
});
