import { updateDocument } from '@bixml/edit';
import { parseJsonExactly } from '@bixml/json';
import { fromXml, updateXml } from 'bixml';
import { errorOf, nestedElements } from '../../../test/support/outcomes';

/** The document after a change to the value of its root. */
function updated(xml, change, options = {}, readOptions = {}) {
  const value = fromXml(xml, { ...options, ...readOptions });
  change(Object.values(value)[0]);
  return updateXml(xml, value, options);
}

/** Each case is a document, the value of its root `r`, the result, and any options. */
function cases(rows) {
  test.each(rows.map(([xml, r, expected, options]) => ({ xml, r, expected, options })))(
    '$xml with $r',
    ({ xml, r, expected, options }) => {
      expect(updateXml(xml, { r }, options)).toBe(expected);
    },
  );
}

test('the same data in another form changes nothing', () => {
  const xml = `<r id='7' k=" v "><n> 2 </n><e></e><b>true</b><l>x</l><n>&#51;</n></r>`;
  expect(updateXml(xml, { r: { l: ['x'], b: true, e: null, none: [], n: [2, 3n], '@k': 'v', '@id': 7 } })).toBe(xml);
});

test('a value may hold all that toXml takes', () => {
  const xml = '<r><n>1.50</n></r>';
  expect(updateXml(xml, parseJsonExactly('{"r":{"n":1.50,"2":12345678901234567890}}'))).toBe(
    '<r><n>1.50</n><_x0032_>12345678901234567890</_x0032_></r>',
  );
  const ordered = new Map([['@children', new Set([{ d: new Date(0) }, { n: { toJSON: () => '1.50' } }])]]);
  expect(updateXml(xml, { r: ordered })).toBe('<r><d>1970-01-01T00:00:00.000Z</d><n>1.50</n></r>');
});

describe('text', () => {
  cases([
    ['<r>\n  1 <!--why-->\n</r>', '2 & 0', '<r>\n  2 &amp; 0 <!--why-->\n</r>'],
    ['<r>\n  <![CDATA[ a ]]>\n</r>', 'b<', '<r>\n  <![CDATA[ b< ]]>\n</r>'],
    ['<r>\n  <![CDATA[a]]>\n</r>', 'ab', '<r>\n  <![CDATA[ab]]>\n</r>'],
    ['<r> <![CDATA[a]]></r>', '  a', '<r> <![CDATA[ a]]></r>'],
    ['<r> <![CDATA[]]> </r>', 'a', '<r> <![CDATA[a]]> </r>'],
    ['<r>//<![CDATA[a//]]></r>', '//b//', '<r>//<![CDATA[b//]]></r>'],
    ['<r>a<!--c-->b</r>', 'aB', '<r>a<!--c-->B</r>'],
    ['<r>\n  a\n</r>', ' b', '<r> b</r>'],
    ['<r>\n</r>', 'a', '<r>a</r>'],
    ['<r />', 'a', '<r>a</r>'],
    ['<r>a</r>', null, '<r></r>'],
    ['<r> a </r>', { '@cdata': 'b' }, '<r><![CDATA[b]]></r>'],
    ['<r>\n  <a/>\n</r>', 'x', '<r>x</r>'],
    ['<r>\n  <a/>\n</r>', { a: '', '@text': 'x' }, '<r>\n  <a/>x\n</r>'],
    ['<r>a <b/></r>', { b: '', '@text': 'x' }, '<r>x <b/></r>'],
    ['<r>a <b/> c</r>', 'x', '<r>x</r>'],
    ['<r>a<b/>c</r>', { b: ['', ''] }, '<r><b/><b/></r>'],
    ['<r>]]<b/>></r>', ']]>', '<r>]]&gt;</r>'],
    ['<r xml:space="preserve"> a </r>', { '@xml:space': 'preserve', '@text': 'a' }, '<r xml:space="preserve">a</r>'],
    ['<r><a> 1 </a></r>', { '@xml:space': 'preserve', a: 1 }, '<r xml:space="preserve"><a>1</a></r>'],
    ['<r>\n  <a/>\n</r>', '', '<r></r>', { trim: false }],
  ]);
});

describe('attributes', () => {
  cases([
    [`<r a = '1'\n   b="2"\n   c="3"/>`, { '@c': 3, '@a': 'x' }, `<r a = 'x'\n   c="3"/>`],
    ['<r a="1"\r\n   b="2"/>', { '@n': 3, '@a': 1, '@b': 2 }, '<r a="1"\r\n   b="2"\r\n   n="3"/>'],
    [`<r><a k='1'/><b/></r>`, { a: { '@k': 1 }, b: { '@k': 2 } }, `<r><a k='1'/><b k='2'/></r>`],
    ['<r xmlns="u" xmlns:p="v" k="1"/>', { '@xmlns:p': 'w' }, '<r xmlns="u" xmlns:p="w"/>'],
    ['<r k=" v "/>', { '@k': 'v' }, '<r k="v"/>', { trim: false }],
    ['<r k="1"><a l="2">1</a></r>', { a: 2 }, '<r k="1"><a l="2">2</a></r>', { ignoreAttributes: true }],
    ['<r k="1">a</r>', { $: { k: 2 }, _: 'a' }, '<r k="2">a</r>', { convention: 'xml2js' }],
  ]);
});

describe('lists', () => {
  const entry = (id, note, rest = '') => `<e><!--${note}--><id>${id}</id>${rest}</e>`;
  cases([
    ['<r><a >1</a><!--c--><b/><a>2</a></r>', { a: [2, 1], b: '' }, '<r><a>2</a><!--c--><b/><a >1</a></r>'],
    ['<r><a>1</a><b/><a>2</a></r>', { a: [1, 3, 2], b: '' }, '<r><a>1</a><a>3</a><b/><a>2</a></r>'],
    ['<r><b/><a>1</a></r>', { a: [0, 1], b: '' }, '<r><b/><a>0</a><a>1</a></r>'],
    ['<r><a>1</a><a >2</a><a>3</a></r>', { a: [0, 1, 9, 3] }, '<r><a>0</a><a>1</a><a >9</a><a>3</a></r>'],
    ['<r><a>1</a><a >x</a><a>2</a></r>', { a: [2, 'y', 1] }, '<r><a>2</a><a >y</a><a>1</a></r>'],
    ['<r><a>1</a><a >1</a><a>2</a></r>', { a: [2, 1, 1] }, '<r><a>2</a><a >1</a><a>1</a></r>'],
    ['<r><a xmlns="u"/><a/></r>', { a: '' }, '<r><a/></r>'],
    [
      `<r>${entry(1, 'one', '<s>t</s>')}${entry(2, 'two', '<s>t</s>')}</r>`,
      { e: [{ id: 3, s: 't' }, { id: 2, s: 't', v: 1 }, { id: 1 }] },
      `<r><e><id>3</id><s>t</s></e>${entry(2, 'two', '<s>t</s><v>1</v>')}${entry(1, 'one')}</r>`,
    ],
    [
      '<r><e><!--1--><f k="1" v="0"/></e><e><!--2--><f k="2" v="0"/></e></r>',
      { e: { f: { '@k': 2, '@v': 9 } } },
      '<r><e><!--2--><f k="2" v="9"/></e></r>',
    ],
  ]);

  test('entries with a common trait are told apart by a rare one', () => {
    const line = (id, version) => `<e g="same" id="${id}" v="${version}"><!--${id}--></e>`;
    const ids = [...Array(40).keys()];
    const xml = `<r>${ids.map((id) => line(id, 1)).join('')}</r>`;
    const e = ids.reverse().map((id) => ({ '@g': 'same', '@id': id, '@v': 2 }));
    expect(updateXml(xml, { r: { e } })).toBe(`<r>${ids.map((id) => line(id, 2)).join('')}</r>`);
  });
});

describe('a new element', () => {
  cases([
    ['<r>\n\t<a/> <!--c--> \n</r>', { a: '', b: { c: 1 } }, '<r>\n\t<a/> <!--c--> \n\t<b>\n\t\t<c>1</c>\n\t</b>\n</r>'],
    ['<r> <!--c-->\n  <!--d-->\n  <b/>\n</r>', { a: 1, b: '' }, '<r> <!--c-->\n  <a>1</a>\n  <!--d-->\n  <b/>\n</r>'],
    ['<r>\n  <a>1</a>\n</r>', { a: [0, 1] }, '<r>\n  <a>0</a>\n  <a>1</a>\n</r>'],
    ['<r><a>1</a> <a>2</a></r>', { a: [0, 1, 2, 3] }, '<r><a>0</a> <a>1</a> <a>2</a> <a>3</a></r>'],
    ['<r>\n <a><b/></a>\n</r>', { a: [{ b: '' }, { b: 1 }] }, '<r>\n <a><b/></a>\n <a><b>1</b></a>\n</r>'],
    [
      `<r>\n <a\n   k='1' />\n</r>`,
      { a: [{ '@k': 1 }, { '@k': 2, '@l': 3 }] },
      `<r>\n <a\n   k='1' />\n <a\n   k='2'\n   l='3' />\n</r>`,
    ],
    [`<r k='1'><a><b /></a></r>`, { '@k': 1, a: { b: '' }, c: { '@l': 2 } }, `<r k='1'><a><b /></a><c l='2' /></r>`],
    [
      '<!--c-->\n<r>\r\n <a/>\r\n</r>',
      { a: '', b: { c: '' } },
      '<!--c-->\n<r>\r\n <a/>\r\n <b>\r\n  <c/>\r\n </b>\r\n</r>',
    ],
    ['<r>\n\t<a/>\n</r>', { a: { b: 1 } }, '<r>\n\t<a>\n\t\t<b>1</b>\n\t</a>\n</r>'],
    ['<r>\n<a/>\n</r>', { a: { b: 1 } }, '<r>\n<a>\n<b>1</b>\n</a>\n</r>'],
    ['<r>\n    <!--c-->\n</r>', { a: 1 }, '<r>\n    <!--c-->\n    <a>1</a>\n</r>'],
    ['<r/>\n', { a: 1 }, '<r>\n  <a>1</a>\n</r>\n'],
    ['<r/>', { a: { b: 1 } }, '<r><a><b>1</b></a></r>'],
    ['<r>x\n  <a/>\n</r>', { a: [{ b: 1 }, 2], '@text': 'x' }, '<r>x\n  <a><b>1</b></a><a>2</a>\n</r>'],
    ['<r><?a b?></r>', { '?a': 'b', '?c': 'b' }, '<r><?a b?><?c b?></r>', { convention: 'fast-xml-parser' }],
    ['<r/>\n', { '@children': [{ a: 1 }] }, '<r><a>1</a></r>\n', { trim: false }],
    ['<r>x</r>', { '@text': 'x', a: 1 }, '<r>x<a>1</a></r>'],
    [
      '<r xml:space="preserve">\n <a/>\n</r>',
      { '@xml:space': 'preserve', a: ['', 1] },
      '<r xml:space="preserve">\n <a/><a>1</a>\n</r>',
    ],
    ['<r>\n <!-- c -->\n <a/>\n</r>', { a: '', '@comment': ['c', 'd'] }, '<r>\n <!-- c -->\n <a/>\n <!--d-->\n</r>'],
  ]);
});

describe('a removed element', () => {
  cases([
    ['<r>\n  <a/>\n\n  <b><!--c--></b>  \n  <c/>\n</r>', { a: '', c: '' }, '<r>\n  <a/>\n\n  <c/>\n</r>'],
    ['<r>\n  <a/> <!--c-->\n</r>', '', '<r>\n  <!--c-->\n</r>'],
    ['<r>\n  <a/> <b/>\n  <c/></r>', { a: '' }, '<r>\n  <a/></r>'],
    ['<r>\n  <a/> <b/>\n</r>', '', '<r>\n</r>'],
    ['<r>\r\n <a/>\n <b/>\n</r>', { b: '' }, '<r>\r\n <b/>\n</r>'],
    ['<r><a/> <b/><c/></r>', { a: '', c: '' }, '<r><a/> <c/></r>'],
    ['<r>a\n  <b/>\n  c</r>', 'a\n  \n  c', '<r>a\n  \n  c</r>'],
  ]);
});

describe('@children', () => {
  const pair = (key, value) => `\n  <!--${key}-->\n  <key>${key}</key><${value}/>`;
  const PLIST = `<dict>${['a', 'b', 'c', 'd'].map((key) => pair(key, 'true')).join('')}\n</dict>`;
  const changed = (xml, change) => updated(xml, (root) => change(root['@children']), {}, { ordered: true });

  test('is one list across names', () => {
    expect(changed(PLIST, (list) => (list[3] = { false: '' }))).toBe(
      PLIST.replace(pair('b', 'true'), pair('b', 'false')),
    );
    expect(changed(PLIST, (list) => list.push({ key: 'e' }, { true: '' }))).toBe(
      PLIST.replace('\n</dict>', '\n  <key>e</key><true/>$&'),
    );
    const replaceOne = (list) => (list.splice(2, 2), (list[0].key = 'A'), list.push({ key: 'e' }));
    expect(changed(PLIST, replaceOne)).toBe(
      `<dict>${pair('a', 'true').replace('>a<', '>A<')}\n  <!--b-->${pair('c', 'true')}${pair('d', 'true')}\n  <key>e</key>\n</dict>`,
    );
  });

  test('with text replaces the content, but for what is still the same', () => {
    const xml = "<p>&#65; <i k='1'>b</i> c</p>";
    expect(changed(xml, (list) => list.splice(2, 1, ', ', { b: 'new' }))).toBe(
      "<p>&#65; <i k='1'>b</i>, <b>new</b></p>",
    );
    expect(changed('<p><a/> <b/></p>', (list) => list.splice(1, 1))).toBe('<p><a/><b/></p>');
    expect(updateXml('<p>\n <a/>\n</p>', { p: { '@children': [] } })).toBe('<p></p>');
  });
});

test('an entity stays unless what it gives has changed', () => {
  const xml = `<!DOCTYPE r [<!ENTITY v "1"><!ENTITY m "<m>2</m>">]><r k="&v;"><a>&v;</a>&m;</r>`;
  expect(updated(xml, (r) => (r.z = ''))).toBe(xml.replace('</r>', '<z/></r>'));
  expect(updated(xml, (r) => (r.m = 3))).toBe(xml.replace('&m;', '<m>3</m>'));
});

describe('under a legacy encoding', () => {
  const xml = '<?xml version="1.0" encoding="ISO-8859-1"?><r><ö>1</ö></r>';

  test('a character is written as it is if the document has it', () => {
    expect(updated(xml, (r) => (r.ö = [1, 'öé']))).toBe(xml.replace('</r>', '<ö>ö&#xE9;</ö></r>'));
    expect(errorOf(() => updated(xml, (r) => (r.é = 1)))).toMatchObject({ code: 'BAD_CHARACTER', path: '/r/é' });
  });

  test('a caller can say which characters there are', () => {
    const result = updateDocument(xml, { r: { é: 'é€' } }, {}, (character) => character <= '\xff');
    expect(result).toBe(xml.replace('<ö>1</ö>', '<é>é&#x20AC;</é>'));
  });
});

const cycle: Record<string, unknown> = {};
cycle.b = cycle;

test.each([
  [{ s: '' }, 'BAD_VALUE', '/s'],
  [{ r: { p: ['', { i: '', '@text': 'other' }] } }, 'BAD_VALUE', '/r/p/1'],
  [{ r: { p: ['', '\0'] } }, 'BAD_CHARACTER', '/r/p/1'],
  [{ r: { '@k': '\0' } }, 'BAD_CHARACTER', '/r/@k'],
  [{ r: { p: Promise.resolve() } }, 'BAD_VALUE', '/r/p'],
  [{ r: { 'a b': 1, a_b: 2 } }, 'BAD_NAME', '/r/a b'],
  [{ r: cycle }, 'CYCLE', '/r/b'],
])('the value %p is %s, and no advice names an option that is not there', (value, code, path) => {
  const error = errorOf(() => updateXml('<r><p/><p>a<i/>b</p></r>', value));
  expect([error.code, error.path, error.option]).toEqual([code, path, undefined]);
});

test('an element that the convention takes for text is refused', () => {
  const error = errorOf(() => updated('<r><_>x</_></r>', () => {}, { convention: 'xml2js' }));
  expect([error.code, error.option]).toEqual(['BAD_NAME', 'convention']);
});

test.each([
  [[Buffer.from('<a/>'), { a: '' }], 'BAD_VALUE'],
  [['<a/>', { a: '' }, { convention: 'merged' }], 'BAD_OPTION'],
  [['<a/>', { a: { b: '' } }, { maxDepth: 0 }], 'TOO_DEEP'],
  [['<a>', { a: '' }], 'MALFORMED'],
])('the arguments %j are %s', (given, code) => {
  expect(errorOf(() => updateXml(...given)).code).toBe(code);
});

test('a document of the greatest depth can be updated, and made', () => {
  const options = { maxDepth: 1000 };
  const deep = nestedElements(1001, 'y');
  for (const xml of [nestedElements(1001, 'x'), nestedElements(1, '')])
    expect(updateXml(xml, fromXml(deep, options), options)).toBe(deep);
});
