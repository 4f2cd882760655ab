import { XMLBuilder, XMLParser, XMLValidator } from 'bixml/fast-xml-parser';
import * as peer from 'fast-xml-parser';
import { attempt, shown } from './support';

const ATTRIBUTES = { ignoreAttributes: false };
const parse = (xml, options = {}) => new XMLParser(options).parse(xml);
const codeOf = (action) => attempt(action).error?.code;

describe('reading', () => {
  test.each<[any, any]>([
    ['', {}],
    ['Not found', { preserveOrder: true }],
    ['<?xml version="1.0"?>x<!--c--><![CDATA[d]]>', { ...ATTRIBUTES, commentPropName: '#comment' }],
    ['<a on k="" x:off/>', { ...ATTRIBUTES, allowBooleanAttributes: true }],
    ['<a on/>', ATTRIBUTES],
    ['<a k=" &nbsp; ">&nbsp;&hellip; </a>', ATTRIBUTES],
    ['<a k=" &nbsp; "> &nbsp;<!--c-->&inr;&nbsp; </a>', { ...ATTRIBUTES, htmlEntities: true }],
    ['<a>&own;&nbsp;</a>', { htmlEntities: { own: 'x' } }],
    ['<!DOCTYPE a [<!ENTITY e "v">]><a k="&e;">&e;&#65;& <![CDATA[&]]></a>', { ...ATTRIBUTES, processEntities: false }],
    ['<a><pre>x<br>\r\n& <pre>\x01</pre></b></pre><pre/><b><pre>1</pre></b></a>', { stopNodes: ['a.pre'] }],
    ['<a><![cdata[<b>]]></a>', {}],
    [new TextEncoder().encode('<a>é</a>'), {}],
    [{ toString: () => '<a>1</a>' }, {}],
  ])("%j under %j gives the peer's value, with no repair", (xml, options) => {
    const onRepair = jest.fn();
    const wanted = new peer.XMLParser(options).parse(ArrayBuffer.isView(xml) ? Buffer.from(xml as any) : xml);
    expect(shown(parse(xml, { ...options, onRepair }))).toBe(shown(wanted));
    expect(onRepair).not.toHaveBeenCalled();
  });

  test('a repair has its place in the input', () => {
    const places = [];
    const onRepair = ({ kind, line, column }) => places.push(`${kind} ${line}:${column}`);
    const xml = '<a on><pre>\n<br>\n</pre>&<b off>]]>\n</a>';
    const value = parse(xml, { stopNodes: ['*.pre'], processEntities: false, onRepair });
    expect(value).toEqual({ a: { pre: '\n<br>\n', b: ']]>', '#text': '&' } });
    expect(places).toEqual(['markup 3:15', 'tag 4:1']);
  });

  test('a callback sees each value once, and its path is the keys', () => {
    const tagValueProcessor = jest.fn();
    parse('<s:a><s:b>1</s:b><c>&</c></s:a>', { removeNSPrefix: true, tagValueProcessor });
    expect(tagValueProcessor.mock.calls).toEqual([
      ['b', '1', 'a.b', false, true],
      ['c', '&', 'a.c', false, true],
    ]);
  });

  test('references and declared entities are decoded, and every name is a key', () => {
    const doctype = '<!DOCTYPE a [<!ENTITY e "<pre k=\' 1\'><i/></pre>">]>';
    const xml = `${doctype}<a __proto__="1\n2">&#65;&e;<constructor/><b><__proto__><x/></__proto__></b></a>`;
    const value = parse(xml, { ...ATTRIBUTES, attributeNamePrefix: '', stopNodes: ['a.pre'] });
    expect(JSON.stringify(value.a)).toBe(
      '{"pre":{"#text":"<i/>","k":"1"},"constructor":"","b":{"__proto__":{"x":""}},"#text":"A","__proto__":"1 2"}',
    );
  });

  test('names beyond those that are remembered get their keys too', () => {
    const names = [...Array.from({ length: 3000 }, (_, index) => `k${index}`), 'k'.repeat(200)];
    const { a } = parse(`<a ${names.map((name) => `${name}=""`).join(' ')}/>`, ATTRIBUTES);
    expect(Object.keys(a)).toEqual(names.map((name) => `@_${name}`));
  });

  test('addEntity gives text, from the next parse on', () => {
    const parser = new XMLParser();
    expect(parser.parse('<a>&me;</a>')).toEqual({ a: '&me;' });
    parser.addEntity('me', '<b>');
    parser.addEntity('#xD', '\r');
    expect(parser.parse('<a>&me;&#xD;</a>', true)).toEqual({ a: '<b>\r' });
    for (const [name, text] of [
      ['&a;', ''],
      ['a', '&'],
      ['gt', '<'],
    ])
      expect(codeOf(() => parser.addEntity(name, text))).toBe('BAD_OPTION');
  });

  test.each<[any, any, string]>([
    ['<a><b k="', {}, 'MALFORMED'],
    ['<a><![CDATA[x', {}, 'MALFORMED'],
    ['<a></a', {}, 'MALFORMED'],
    ['<a><pre>x</a>', { stopNodes: ['a.pre'] }, 'MALFORMED'],
    ['<a><_>x</_></a>', { textNodeName: '_' }, 'BAD_NAME'],
    [undefined, {}, 'BAD_VALUE'],
  ])('%j under %j is refused, as by the peer', (xml, options, code) => {
    expect(codeOf(() => parse(xml, options))).toBe(code);
    expect(() => new peer.XMLParser(options).parse(xml)).toThrow();
  });

  test.each(['<2nd>x</2nd>', '<?xml version="1.0"?><a b+c="1">x</a>', '<a#b>x</a#b>', '<!a>x</!a>'])(
    '%j has no tag that can be read, and is refused rather than taken for empty',
    (xml) => {
      expect(JSON.stringify(new peer.XMLParser().parse(xml))).toContain('"x"');
      expect(attempt(() => parse(xml)).error).toMatchObject({ code: 'MALFORMED', line: 1 });
    },
  );

  test.each([
    [{}, 101, /than the option maxNestedTags allows/],
    [{ maxNestedTags: 2 }, 3, /maxNestedTags/],
    [{ maxNestedTags: Infinity }, 1001, /1000 levels below the root \(/],
  ])('under %j, %i levels are the most', (options, most, message) => {
    const nested = (levels) => '<a>'.repeat(levels) + '</a>'.repeat(levels);
    expect(parse(nested(most), options)).toHaveProperty('a');
    expect(() => parse(nested(most + 1), options)).toThrow(message);
  });

  test.each([
    ['maxEntityCount', 2],
    ['maxEntitySize', 8],
    ['maxTotalExpansions', 3],
    ['maxExpandedLength', 10],
  ])('%s holds as in the peer', (limit, least) => {
    const xml = '<!DOCTYPE a [<!ENTITY e "12345678"><!ENTITY f "">]><a k="&e;">&e;&lt;</a>';
    for (const { XMLParser: Parser } of [peer, { XMLParser }]) {
      const under = (amount) => () => new Parser({ ...ATTRIBUTES, processEntities: { [limit]: amount } }).parse(xml);
      expect(under(least)).not.toThrow();
      expect(under(least - 1)).toThrow(Parser === XMLParser ? limit : Error);
    }
  });

  test.each<any>([
    { unpairedTags: ['br'] },
    { updateTag: () => true },
    { captureMetaData: true },
    { jPath: false },
    { processEntities: { allowedTags: ['a'] } },
    { processEntities: { allowedTags: [] } },
    { textNodeName: '__proto__' },
    ...['a..b', 'a[id]', 'p::a', 'a:first', 'a/b', {}].map((path) => ({ stopNodes: [path] })),
  ])('the option %j is refused at once', (options) => {
    expect(codeOf(() => new XMLParser(options))).toBe('BAD_OPTION');
  });

  test('options at their defaults, and unknown ones, pass', () => {
    const { a } = parse('<a k="1"/>', {
      ...ATTRIBUTES,
      unpairedTags: [],
      captureMetaData: false,
      jPath: true,
      other: 1,
    });
    expect([a, XMLParser.getMetaDataSymbol() in a]).toEqual([{ '@_k': '1' }, false]);
  });
});

describe('validating', () => {
  test('a refusal has the code, the reason and the place', () => {
    expect(XMLValidator.validate('<a/>')).toBe(true);
    expect(XMLValidator.validate('<a>\n]]></a>')).toEqual({
      err: { code: 'MALFORMED', msg: 'Text must not hold "]]>"; write it as ]]&gt;', line: 2, col: 1 },
    });
  });

  test('allowBooleanAttributes lets just those pass', () => {
    const options = { allowBooleanAttributes: true };
    expect(XMLValidator.validate('<a on/>')).toHaveProperty('err');
    expect(XMLValidator.validate('<a on/>', options)).toBe(true);
    expect(XMLValidator.validate('<a on>&</a>', options)).toMatchObject({ err: { line: 1, col: 7 } });
    expect(new XMLParser().parse('<a on/>', options)).toEqual({ a: '' });
  });

  test("parse validates with the parser's entities", () => {
    expect(codeOf(() => new XMLParser().parse('<a>&nbsp;</a>', true))).toBe('BAD_ENTITY');
    expect(new XMLParser({ htmlEntities: true }).parse('<a>&nbsp;</a>', true)).toEqual({ a: '\u00a0' });
  });
});

describe('building', () => {
  const build = (value, options = {}) => new XMLBuilder({ ...ATTRIBUTES, ...options }).build(value);
  const VERBATIM = { processEntities: false };

  test.each<[any, any, string]>([
    [{ a: { '@_on': true } }, { suppressBooleanAttributes: true }, '<a on="true"></a>'],
    [{ '?xml': '', a: 1 }, {}, '<?xml version="1.0"?><a>1</a>'],
    [{ '?xml': { '@_encoding': 'UTF-8', '@_version': 1 } }, {}, '<?xml version="1.0" encoding="UTF-8"?>'],
    [{ '?xml version="1.1"': null, '?pi x': '' }, {}, '<?xml version="1.1"?><?pi x?>'],
    [[{ '#text': '\n' }, { '?xml': [] }], { preserveOrder: true, format: true }, '<?xml version="1.0"?>'],
    [{ a: { '@_k': '\t\n', '#text': '\r' } }, {}, '<a k="&#9;&#10;">&#13;</a>'],
    [{ a: { '@_k': '\t&lt;', '#text': '\r' } }, VERBATIM, '<a k="&#9;&lt;">&#13;</a>'],
    [{ a: `${'x'.repeat(70)}'"` }, {}, `<a>${'x'.repeat(70)}&apos;&quot;</a>`],
    [{ a: { '@_k': 1, '@_j': 2 } }, { ignoreAttributes: (name, path) => path + name === 'ak' }, '<a j="2"></a>'],
    [{ c: ']]>]]>' }, { cdataPropName: 'c' }, '<![CDATA[]]]]><![CDATA[>]]]]><![CDATA[>]]>'],
  ])('%j under %j is %j', (value, options, xml) => {
    expect(build(value, options)).toBe(xml);
  });

  const cycle = { a: {} };
  cycle.a = cycle;
  test.each<[any, any, string]>([
    [{ a: { '@_k': 1 } }, { ignoreAttributes: true }, 'BAD_NAME'],
    [{ a: 1, '?xml': '' }, {}, 'BAD_NAME'],
    [{ '?xml': { '@_standalone': true } }, {}, 'BAD_VALUE'],
    [{ '?pi': { '@_k': '?>' } }, VERBATIM, 'BAD_VALUE'],
    [{ a: '\x01' }, VERBATIM, 'BAD_CHARACTER'],
    [{ '?xml': { '@_version': '1.1' }, a: '\x80' }, {}, 'BAD_CHARACTER'],
    [{ a: '<b>' }, VERBATIM, 'MALFORMED'],
    [{ a: { '@_k': '&nbsp;' } }, VERBATIM, 'MALFORMED'],
    [{ a: { '#text': ']]', b: [], '@_k': '&' } }, VERBATIM, 'MALFORMED'],
    [[{ a: [{ '#text': ']]' }, { '#text': '>' }] }], { ...VERBATIM, preserveOrder: true }, 'MALFORMED'],
    [cycle, {}, 'TOO_DEEP'],
    [cycle, { maxNestedTags: Infinity }, 'TOO_DEEP'],
    [undefined, {}, 'BAD_VALUE'],
    ...[{ stopNodes: ['a'] }, { entities: [] }, { jPath: false }, { format: true, indentBy: '-' }].map(
      (options): [any, any, string] => [{}, options, 'BAD_OPTION'],
    ),
  ])('case %# is refused', (value, options, code) => {
    expect(codeOf(() => build(value, options))).toBe(code);
  });
});
