import { drain, errorOf } from '../../../test/support/outcomes';
import { LargeMap } from '../src/keys/large-map';
import {
  attribute,
  choice,
  codecOf,
  complex,
  element,
  faultsOf,
  IN_T,
  libxml2Verdicts,
  MANY,
  rootOf,
  schemaOf,
  sequence,
  XSI,
} from './support';

const constraint = (kind, name, selector, fields, more = '') =>
  `<xs:${kind} name="${name}" ${more}><xs:selector xpath="${selector}"/>${fields.map((field) => `<xs:field xpath="${field}"/>`).join('')}</xs:${kind}>`;
const key = (selector, ...fields) => constraint('key', 'k', selector, fields);
const unique = (selector, ...fields) => constraint('unique', 'k', selector, fields);
const keyref = (selector, ...fields) => constraint('keyref', 'f', selector, fields, 'refer="k"');

const ITEM = `<xs:complexType name="Item">${choice(element('n', 'decimal') + element('s') + element('o', 'int', 'nillable="true"') + '<xs:element name="i" type="Item"/>', MANY)}
  ${attribute('no', 'int')}${attribute('text')}${attribute('q', 'QName')}${attribute('preset', 'int', 'default="1"')}</xs:complexType>`;
const ITEMS = choice('<xs:element name="i" type="Item"/>' + element('ref', 'int'), MANY);
const schemaWith = (outer, inner = '') =>
  schemaOf(
    ITEM +
      complex(
        'r',
        choice(
          ITEMS + complex('g', ITEMS, '', inner) + complex('skip', sequence('<xs:any processContents="skip"/>')),
          MANY,
        ),
        '',
        outer,
      ),
  );

// The constraints of the root and of its child g, then valid contents, and one that is not with its fault.
test.each<any>([
  [
    [key('i', '@no')],
    ['<i no="1"><i no="1"/></i><i no="2"/>'],
    '<i no="1"/><i no="+01"/>',
    'r/@children/1/i: The xs:key "k" has "+01" twice',
  ],
  [[key('i', '@no')], [], '<i/>', 'r/@children/0/i: The xs:key "k" has the field "@no", which finds no value here'],
  [
    [unique('.//i', 'attribute::no')],
    ['<i/><i/>', '<i no="1"/><skip><i no="1"/></skip>'],
    '<i no="1"><i no="1"/></i>',
    'has "1" twice',
  ],
  [[unique('g/* | ./i', '@no')], ['<i no="1"/><g><i no="2"/></g>'], '<i no="1"/><g><i no="1"/></g>', 'has "1" twice'],
  [
    [unique('i', 'n', 'child::s')],
    ['<i><n>1</n><s>a</s></i><i><n>1</n><s>b</s></i>'],
    '<i><n>1.0</n><s>a</s></i><i><s>a</s><n>1</n></i>',
    'has "1" and "a" twice',
  ],
  [[unique('i', 'n|s|@no')], ['<i><n>1</n></i><i><s>1</s></i>'], '<i><n>1.0</n></i><i no="1"/>', 'has "1" twice'],
  [
    [unique('i', './/n')],
    ['<i><i><n>1</n></i></i>'],
    '<i><n>1</n><i><n>2</n></i></i>',
    'which finds more than one value',
  ],
  [[unique('i', 'i')], ['<i/>'], '<i><i/></i>', 'which finds an element that has no simple type'],
  [[unique('i', '@preset')], ['<i/><i preset="2"/>'], '<i/><i preset="1"/>', 'has "1" twice'],
  [
    [unique('i', '@q')],
    ['<i xmlns:p="urn:1" q="p:a"/><i xmlns:p="urn:2" q="p:a"/>'],
    '<i xmlns:p="urn:1" q="p:a"/><i xmlns:s="urn:1" q="s:a"/>',
    'twice',
  ],
  [['', key('i', '@no')], ['<g><i no="1"/></g><g><i no="1"/></g>'], '<g><i no="1"/><i no="1"/></g>', 'twice'],
  [
    [key('i', '@no') + keyref('ref', '.')],
    ['<ref>1</ref><i no="1"/><ref>01</ref>'],
    '<ref>2</ref><i no="1"/>',
    'r/@children/0/ref: The xs:keyref "f" refers to "2", which no element has as its key "k"',
  ],
  [
    [keyref('ref', '.'), key('i', '@no')],
    ['<ref>1</ref><g><i no="1"/></g><g><i no="2"/></g>'],
    '<ref>1</ref><g><i no="1"/></g><g><i no="1"/></g>',
    'more than one element has',
  ],
  [
    [key('i', '@no'), keyref('ref', '.')],
    ['<i no="1"/><g/>'],
    '<i no="1"/><g><ref>1</ref></g>',
    'which no element has',
  ],
])('%j', async (constraints, valid, invalid, fault) => {
  const xsd = schemaWith(...constraints);
  const [plain, checking] = [codecOf(xsd), codecOf(xsd, {}, { keys: true })];
  const documents = [...valid, invalid].map((content) => `<r>${content}</r>`);
  const expected = [...valid.map(() => undefined), [expect.stringContaining(fault)]];
  expect(documents.map((xml) => faultsOf(checking.safeDecode(xml)))).toEqual(expected);
  expect(documents.map((xml) => checking.safeEncode(plain.decode(xml)).success)).toEqual(
    expected.map((faults) => !faults),
  );
  expect(await libxml2Verdicts(xsd, documents)).toEqual(expected.map((faults) => !faults));
});

test('an element that is nil has no value, and one that can be is no field of a key', () => {
  const check = (constraints, content) =>
    faultsOf(codecOf(schemaWith(constraints), {}, { keys: true }).safeDecode(`<r ${XSI}>${content}</r>`));
  expect(check(unique('i', 'o'), '<i><o xsi:nil="true"/></i>'.repeat(2))).toBeUndefined();
  expect(check(key('i', 'o'), '<i><o>1</o></i>')).toEqual([expect.stringContaining('nillable')]);
  expect(check(key('i', '@no'), '<i no="x"/>')).toEqual([expect.stringContaining('a valid int')]);
});

test('a name in a path has the namespace of its prefix, and never the default one', () => {
  const isValid = (selector) => {
    const xsd = schemaOf(
      complex('r', sequence(element('a', 'int', MANY)), '', unique(selector, '.')),
      `${IN_T} xmlns="urn:t"`,
    );
    return codecOf(xsd, {}, { keys: true }).safeDecode('<r xmlns="urn:t"><a>1</a><a>1</a></r>').success;
  };
  expect(['t:a', 't:*', 'a', 'xs:*'].map(isValid)).toEqual([false, false, true, true]);
});

const union =
  '<xs:attribute name="either"><xs:simpleType><xs:union memberTypes="xs:int xs:IDREF"/></xs:simpleType></xs:attribute>';
const node = complex('n', attribute('id', 'ID') + attribute('to', 'IDREFS') + union + '<xs:anyAttribute/>', MANY);
const ids = codecOf(
  schemaOf(attribute('other', 'ID') + rootOf(sequence(node + element('e', 'ID', MANY)))),
  {},
  { keys: true },
);

test.each([
  ['<n to="a b" either="1"/><n id="a" either="a"/><e>b</e>', undefined],
  ['<n id="a"/><e> a </e>', ['r/e/0: The ID "a" is given twice']],
  [
    '<n id="a" to="a b"/><n either="b"/>',
    ['r/n/0/@to: No element has the ID "b"', 'r/n/1/@either: No element has the ID "b"'],
  ],
  ['<n other="a"/>', ['r/n/0/@other: An element can have only one attribute that is an ID']],
])('the IDs of %s', (content, faults) => {
  expect(faultsOf(ids.safeDecode(`<r>${content}</r>`))).toEqual(faults);
});

test('in a stream, a duplicate is not yielded, and a reference to nowhere leaves the root open', async () => {
  const read = await drain(ids.decodeStream('<r><n id="a"/><n id="a"/></r>', { each: 'n' }));
  const written = await drain(ids.encodeStream({ r: { n: [{ '@to': ['a'] }] } }));
  expect([read.items, written.items.join(''), written.error.issues[0].path]).toEqual([
    [{ '@id': 'a' }],
    '<r><n to="a"/>',
    ['r', 'n', 0, '@to'],
  ]);
});

test.each([
  [key('i[1]', '@no'), 'a path of names'],
  [key('@no', '.'), 'a path of names'],
  [key('p:i', '@no'), 'prefix is not declared'],
  [key('i'), 'needs an xs:selector and an xs:field'],
  [keyref('i', '@no'), 'There is no key "k"'],
  [key('i', '@no') + keyref('i', '@no', 'n'), 'as many fields'],
])('the broken %s matters only to keys: true', (constraints, reason) => {
  expect(codecOf(schemaWith(constraints)).decode('<r/>')).toEqual({ r: {} });
  expect(errorOf(() => codecOf(schemaWith(constraints), {}, { keys: true })).message).toContain(reason);
});

test('a table goes on beyond the size of one map', () => {
  const map = new LargeMap(2);
  for (const name of 'abcdea') map.set(name, name.toUpperCase());
  map.delete('c');
  expect([map.get('a'), map.get('e'), map.get('c'), [...map].map(([name]) => name).join('')]).toEqual([
    'A',
    'E',
    undefined,
    'abde',
  ]);
});
