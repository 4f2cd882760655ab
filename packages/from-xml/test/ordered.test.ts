import { decode, fromXml, fromXmlStream } from '@bixml/from-xml';
import { drain, errorOf } from '../../../test/support/outcomes';

const TITLE = '<t>The <i>E. coli</i> genome</t>';
const IN_ORDER = { '@children': ['The ', { i: 'E. coli' }, ' genome'] };

describe('ordered', () => {
  test.each([
    ['text beside children', TITLE, { t: IN_ORDER }],
    ['text after the children', '<t><i/>x</t>', { t: { '@children': [{ i: '' }, 'x'] } }],
    ['a name that comes back', '<r><a/><b/><a/></r>', { r: { '@children': [{ a: '' }, { b: '' }, { a: '' }] } }],
    [
      'a list that comes back',
      '<r><a/><a/><b/><a/></r>',
      { r: { '@children': [{ a: '' }, { a: '' }, { b: '' }, { a: '' }] } },
    ],
    ['a name that only repeats', '<r>\n <a>1</a>\n <a>2</a>\n <b/>\n</r>', { r: { a: ['1', '2'], b: '' } }],
    ['a space between words', '<p><b>a</b> <i>b</i></p>', { p: { '@children': [{ b: 'a' }, ' ', { i: 'b' }] } }],
    ['layout beside other text', '<p>\n<b/>x</p>', { p: { '@children': ['\n', { b: '' }, 'x'] } }],
    [
      'text that is not trimmed',
      '<r><a> x </a><b k=" 1 ">\n</b></r>',
      { r: { a: ' x ', b: { '@attributes': { k: '1' }, '@text': '\n' } } },
    ],
    ['text, CDATA and comments', '<p>a<![CDATA[<]]><!--c-->b<i/></p>', { p: { '@children': ['a<b', { i: '' }] } }],
    ['__proto__', '<p>a<__proto__/></p>', JSON.parse('{"p":{"@children":["a",{"__proto__":""}]}}')],
    [
      'xml:space',
      '<p xml:space="preserve">\n<i/></p>',
      { p: { '@attributes': { 'xml:space': 'preserve' }, '@children': ['\n', { i: '' }] } },
    ],
    [
      'an entity with markup',
      '<!DOCTYPE p [<!ENTITY e "a<i/>">]><p>&e;b</p>',
      { p: { '@children': ['a', { i: '' }, 'b'] } },
    ],
    [
      'a short element after a long one',
      '<r><a>1<i/>2<i/>3</a><a><i/></a></r>',
      { r: { a: [{ '@children': ['1', { i: '' }, '2', { i: '' }, '3'] }, { i: '' }] } },
    ],
  ])('true, with %s', (_, xml, expected) => {
    expect(JSON.stringify(fromXml(xml, { ordered: true }))).toBe(JSON.stringify(expected));
  });

  test('a match always has a list, what is below it only where needed, and the rest is as usual', () => {
    const xml = '<r><t/><t k="1">x</t><t>\n<u>a<i/></u>\n<v> b </v>\n</t><w> c <i/></w></r>';
    expect(fromXml(xml, { ordered: ['t'] }).r).toEqual({
      t: [
        { '@children': [] },
        { '@attributes': { k: '1' }, '@children': ['x'] },
        { '@children': [{ u: { '@children': ['a', { i: '' }] } }, { v: ' b ' }] },
      ],
      w: { i: '', '@text': 'c' },
    });
  });

  test.each([
    [{ trim: false }, '<r>\n<a/></r>', { '@children': ['\n', { a: '' }] }],
    [{ arrays: true }, '<r>x<a><b/></a></r>', { '@children': ['x', { a: { b: [''] } }] }],
    [{ cdata: true }, '<r><![CDATA[x]]><a><![CDATA[y]]></a></r>', { '@children': ['x', { a: { '@cdata': 'y' } }] }],
    [{ empty: null }, '<r>x<a/></r>', { '@children': ['x', { a: null }] }],
    [{ raw: ['a'] }, '<r>x<a><b/></a></r>', { '@children': ['x', { a: '<b/>' }] }],
    [{ textOnly: ['a'] }, '<r>x<a> <b>y</b></a></r>', { '@children': ['x', { a: ' y' }] }],
    [{ convention: 'xmltodict' }, '<r k="1">x<a/></r>', { '@k': '1', '#children': ['x', { a: '' }] }],
    [{ convention: { attributesKey: '$', textKey: '_', childrenKey: '$$' } }, '<r>x<a/></r>', { $$: ['x', { a: '' }] }],
    [{ transform: (value, { name }) => (name === 'a' ? undefined : value) }, '<r>\n<a/>\n</r>', ''],
    [
      { transform: (value, { name }) => (name === 'a' ? undefined : value) },
      '<r>x<a/>y<b/></r>',
      { '@children': ['xy', { b: '' }] },
    ],
  ])('with %j', (options, xml, expected) => {
    expect(fromXml(xml, { ...options, ordered: true }).r).toEqual(expected);
  });

  test('the key of the list cannot take the place of an attribute', () => {
    const convention = { attributePrefix: '', textKey: 'text', childrenKey: 'list' };
    expect(errorOf(() => fromXml('<r list="1">x<a/></r>', { ordered: true, convention })).code).toBe('BAD_NAME');
    expect(fromXml('<r k="1">x<a/></r>', { ordered: true, convention })).toEqual({
      r: { k: '1', list: ['x', { a: '' }] },
    });
  });

  test('a match above the records of a stream puts them in its scope', async () => {
    const { items } = await drain(fromXmlStream(`<r>${TITLE}<t> x </t></r>`, { each: 't', ordered: ['r'] }));
    expect(items).toEqual([IN_ORDER, ' x ']);
  });
});

describe('textOnly', () => {
  test.each([
    [TITLE, {}, 'The E. coli genome'],
    [
      '<t l="en"> 5 m<sup k="1">2</sup> <b>o<i>a</i>k</b> </t>',
      {},
      { '@attributes': { l: 'en' }, '@text': '5 m2 oak' },
    ],
    ['<t><b>a</b> <b><![CDATA[&]]>&lt;</b></t>', {}, 'a &<'],
    ['<t> <t>a</t> </t>', { trim: false }, ' a '],
    ['<t><b/></t>', { empty: null }, null],
    [TITLE, { ordered: ['t'] }, 'The E. coli genome'],
  ])('%s with %j', (xml, options, expected) => {
    expect(fromXml(xml, { ...options, textOnly: ['t'] })).toEqual({ t: expected });
  });
});

test.each([
  ['<r><p>a<b/>c</p><q>a<b/></q></r>', {}, [['r', 'p']]],
  ['<r><a/><a/><b/><a/></r>', {}, [['r']]],
  ['<r>\n<a/>\n<a>x</a>\n<b/>y</r>', { trim: false }, []],
  ['<r><p>a<b/>c</p><q>a<b/></q></r>', { ordered: ['p'] }, [['r', 'q']]],
  [TITLE, { ordered: true }, []],
  [TITLE, { textOnly: ['t'] }, []],
])('the first loss of order in %j under %j is reported', (xml, options, expected) => {
  const paths = [];
  expect(decode(xml, options, { onLostOrder: (path) => paths.push(path) })).toEqual(fromXml(xml, options));
  expect(paths).toEqual(expected);
});
