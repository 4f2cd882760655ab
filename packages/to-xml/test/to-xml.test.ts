import { toXml } from '@bixml/to-xml';
import { XmlElement } from '@bixml/to-xml/decorators';
import { errorOf, nestedValue } from '../../../test/support/outcomes';

const bare = (value, options) => toXml(value, { declaration: false, ...options });
const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

class Point {
  x = 1;
}

test('the declaration comes first, on a line of its own', () => {
  expect(toXml({ a: 1 })).toBe('<?xml version="1.0" encoding="UTF-8"?>\n<a>1</a>');
});

test.each([
  [{ a: 1, b: 2 }, '<root><a>1</a><b>2</b></root>'],
  [{ a: [1] }, '<root><a>1</a></root>'],
  [{ a: undefined }, '<root/>'],
  [{ '@id': 1 }, '<root id="1"/>'],
  [[1, [2]], '<root><item>1</item><item><item>2</item></item></root>'],
  ['x', '<root>x</root>'],
  [new Point(), '<Point><x>1</x></Point>'],
  [{ a: { b: 1, '@attributes': { c: 0, d: null }, '@e': false } }, '<a c="0" e="false"><b>1</b></a>'],
  [{ a: { '@text': 'x', b: null, '@comment': 'c', '@cdata': '<' } }, '<a>x<b/><!--c--><![CDATA[<]]></a>'],
  [{ a: { b: [NaN, Infinity, -Infinity], c: [], d: () => 1 } }, '<a><b>NaN</b><b>INF</b><b>-INF</b></a>'],
  [
    { a: { b: new Date(0), c: Uint8Array.of(1, 2), d: Buffer.from('x') } },
    '<a><b>1970-01-01T00:00:00.000Z</b><c>AQI=</c><d>eA==</d></a>',
  ],
  [
    {
      a: new Map([
        ['b', new Set([1, 2])],
        [1, 'x'],
      ]),
    },
    '<a><b>1</b><b>2</b><_x0031_>x</_x0031_></a>',
  ],
  [
    { a: { b: { toXmlValue: () => 1, toJSON: () => 2 }, c: new URL('https://example.org/') } },
    '<a><b>1</b><c>https://example.org/</c></a>',
  ],
  [{ a: { '@b': '"<\t\n', '@text': '&]]>\r\n' } }, '<a b="&quot;&lt;&#9;&#10;">&amp;]]&gt;&#13;\n</a>'],
  [{ a: { '@cdata': ']]>\r' } }, '<a><![CDATA[]]]]><![CDATA[>]]>&#13;</a>'],
  [{ 'first name': { 'a/b': 1 } }, '<first_name><a_x002F_b>1</a_x002F_b></first_name>'],
])('%j is %s', (value, xml) => {
  expect(bare(value)).toBe(xml);
});

test.each([
  [{ root: 'r', rootAttributes: { v: 1n } }, { a: 1 }, '<r v="1"><a>1</a></r>'],
  [
    { indent: 2 },
    { a: { b: { c: 1 }, d: { e: { f: 1 }, '@text': 'x' } } },
    '<a>\n  <b>\n    <c>1</c>\n  </b>\n  <d><e><f>1</f></e>x</d>\n</a>',
  ],
  [{ indent: 2 }, { a: { '@xml:space': 'preserve', b: 1 } }, '<a xml:space="preserve"><b>1</b></a>'],
  [{ lists: 'wrap', itemName: (parent) => `${parent}-item` }, { r: { m: [1] } }, '<r><m><m-item>1</m-item></m></r>'],
  [{ names: 'reversible' }, { 'a _x0041_': 1 }, '<a_x0020__x005F_x0041_>1</a_x0020__x005F_x0041_>'],
  [{ invalidCharacters: 'strip' }, { a: 'x\0\ud800😀' }, '<a>x😀</a>'],
  [{ invalidCharacters: 'replace' }, { a: '\uffff' }, '<a>\ufffd</a>'],
  [{ nulls: 'omit' }, { a: { b: null, c: [null, 1] } }, '<a><c>1</c></a>'],
  [{ nulls: 'nil' }, { a: { b: null } }, `<a ${XSI}><b xsi:nil="true"/></a>`],
  [{ cdata: ['b'] }, { a: { b: '<', c: '<' } }, '<a><b><![CDATA[<]]></b><c>&lt;</c></a>'],
  [{ selfClose: false }, { a: { b: '', c: {}, d: { '@e': 1 } } }, '<a><b></b><c></c><d e="1"></d></a>'],
  [
    { doctype: { system: 'a.dtd' }, instructions: [{ name: 'p', value: 'x' }] },
    { a: '' },
    '<?p x?>\n<!DOCTYPE a SYSTEM "a.dtd">\n<a/>',
  ],
  [{ rename: (key) => key.toUpperCase() }, { a: { '@b': 1, c: 2 } }, '<A B="1"><C>2</C></A>'],
  [{ replacer: (key, value) => (key === 'b' ? undefined : value) }, { a: { b: 1, c: 2 } }, '<a><c>2</c></a>'],
  [{ convention: 'xml2js' }, { a: { $: { b: 1 }, _: 'x' } }, '<a b="1">x</a>'],
  [
    { convention: 'fast-xml-parser' },
    { a: { '@_b': 1, '#text': 'x', '@text': 'y' } },
    '<a b="1">x<_x0040_text>y</_x0040_text></a>',
  ],
  [
    { declaration: { encoding: 'ISO-8859-1', standalone: true } },
    { a: 'é😀' },
    '<?xml version="1.0" encoding="ISO-8859-1" standalone="yes"?>\n<a>&#xE9;&#x1F600;</a>',
  ],
  [
    { declaration: { version: '1.1' } },
    { a: '\x85\u2028' },
    '<?xml version="1.1" encoding="UTF-8"?>\n<a>&#x85;&#x2028;</a>',
  ],
])('option case %#', (options, value, xml) => {
  expect(bare(value, options)).toBe(xml);
});

test.each([
  [{ a: { b: ['x', '\0'] } }, {}, 'BAD_CHARACTER', '/a/b/1'],
  [{ a: { '@attributes': { b: [] } } }, {}, 'BAD_VALUE', '/a/@attributes/b'],
  [{ a: { '@attributes': { b: 1 }, '@b': 2 } }, {}, 'BAD_NAME', '/a/@b'],
  [{ a: { '': 1 } }, {}, 'BAD_NAME', '/a/'],
  [{ a: { 'b c': 1, b_c: 2 } }, {}, 'BAD_NAME', '/a/b c'],
  [{ a: { 'b c': 1 } }, { names: 'strict' }, 'BAD_NAME', '/a/b c'],
  [{ a: { é: 1 } }, { declaration: { encoding: 'US-ASCII' } }, 'BAD_CHARACTER', '/a/é'],
  [{ a: { '@comment': '-->' } }, {}, 'BAD_VALUE', '/a/@comment'],
  [{ a: Promise.resolve() }, {}, 'BAD_VALUE', '/a'],
  [{ a: new Error('x') }, {}, 'BAD_VALUE', '/a'],
  [{ a: /x/ }, {}, 'BAD_VALUE', '/a'],
  [{ a: new Date(NaN) }, {}, 'BAD_VALUE', '/a'],
  [[], { instructions: [{ name: 'p', value: '?><x/>' }] }, 'BAD_VALUE', '/'],
  [[], { doctype: { system: `"'>` } }, 'BAD_VALUE', '/'],
  [[], { doctype: { name: 'a [' } }, 'BAD_NAME', '/'],
])('%j under %j is %s', (value, options, code, path) => {
  expect(errorOf(() => toXml(value, options))).toMatchObject({ code, path });
});

test.each([{ pretty: true }, { indent: '<' }, { convention: 'merged' }, { declaration: { encoding: '"?>' } }])(
  '%j is refused',
  (options) => {
    expect(errorOf(() => toXml({}, options)).code).toBe('BAD_OPTION');
  },
);

test('a cycle is an error or left out, and the same object twice is none', () => {
  const shared = { c: 1 };
  const a = { b: [shared, shared] };
  expect(bare({ a })).toBe('<a><b><c>1</c></b><b><c>1</c></b></a>');
  a.b = [1, a];
  expect(errorOf(() => toXml({ a }))).toMatchObject({ code: 'CYCLE', path: '/a/b/1' });
  expect(bare({ a }, { cycles: 'omit' })).toBe('<a><b>1</b></a>');
});

class Link {
  constructor(a) {
    this.a = a;
  }
}
XmlElement()(Link.prototype, 'a');

describe.each([
  ['objects', (inner) => ({ a: inner, z: '' }), 'a', '<z/>'],
  ['arrays', (inner) => [inner], 'item', ''],
  ['lists in plain objects', (inner) => ({ a: [inner, ''] }), 'a', '<a/>'],
  ['lists in other objects', (inner) => ({ a: [inner], '@comment': 'c' }), 'a', '<!--c-->'],
  ['ordered lists', (inner) => ({ '@children': [{ a: [inner] }, 'y'] }), 'a', 'y'],
  ['decorated instances', (inner) => new Link([inner, '']), 'a', '<a/>'],
])('nested %s', (_, wrap, name, sibling) => {
  const options = { root: 'r', maxDepth: 1000 };

  test('are too deep at 100,000 levels', () => {
    expect(errorOf(() => toXml(nestedValue(100_000, wrap), options)).code).toBe('TOO_DEEP');
  });

  test('are written in order at 1,000', () => {
    const inside = `<${name}>`.repeat(1000) + 'x' + `</${name}>${sibling}`.repeat(1000);
    expect(bare(nestedValue(1000, wrap), options)).toBe(`<r>${inside}</r>`);
  });
});

test('each getter is read once', () => {
  const reads = [];
  const watched = (object) =>
    new Proxy(object, { get: (target, key) => (Object.hasOwn(target, key) && reads.push(key), target[key]) });
  toXml(watched({ a: watched({ '@attributes': watched({ b: 1 }), c: watched({ '@d': {}, e: 1 }), '@text': 'x' }) }));
  expect(reads.sort()).toEqual(['@attributes', '@d', '@text', 'a', 'b', 'c', 'e']);
});

test.each([
  [1.2e-7, '0.00000012'],
  [-1e-7, '-0.0000001'],
  [1e-6, '0.000001'],
  [1e-20, '0.00000000000000000001'],
  [9.9e-21, '9.9e-21'],
  [9.99e20, '999000000000000000000'],
  [1e21, '1e+21'],
  [-0, '0'],
])('the number %d is %s', (number, text) => {
  expect(bare({ a: { '@b': number, '@text': number } })).toBe(`<a b="${text}">${text}</a>`);
});

describe('a replacer and a cycle', () => {
  const a = { id: 1 };
  a.self = a;
  const copy = (_, value) => (typeof value === 'object' ? { ...value } : value);

  test.each(['error', 'omit'])('a stand-in breaks it, under cycles: %j', (cycles) => {
    const replacer = (key, value) => (key === 'self' ? { ref: value.id } : value);
    expect(bare({ a }, { replacer, cycles })).toBe('<a><id>1</id><self><ref>1</ref></self></a>');
  });

  test('a copy does not break it', () => {
    expect(errorOf(() => toXml({ a }, { replacer: copy })).code).toBe('CYCLE');
    expect(bare({ a }, { replacer: copy, cycles: 'omit' })).toBe('<a><id>1</id></a>');
  });

  test('a wrapper around a value is no cycle', () => {
    const replacer = (key, value) => (key === 'b' ? { inner: value } : value);
    expect(bare({ b: { c: 1 } }, { replacer })).toBe('<b><inner><c>1</c></inner></b>');
  });

  test('a replacer can make one', () => {
    const top = { b: 1 };
    const replacer = (key, value) => (key === 'b' ? top : value);
    expect(errorOf(() => toXml({ top }, { replacer }))).toMatchObject({ code: 'CYCLE', path: '/top/b' });
  });
});
