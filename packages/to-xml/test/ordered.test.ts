import { toXml } from '@bixml/to-xml';
import { XmlElement } from '@bixml/to-xml/decorators';
import { errorOf } from '../../../test/support/outcomes';

const bare = (value, options) => toXml(value, { declaration: false, ...options });
const TITLE = ['The ', { i: 'E. coli' }, ' <genome>'];
const TITLE_XML = '<t>The <i>E. coli</i> &lt;genome&gt;</t>';

test.each([
  [{ '@children': TITLE }, TITLE_XML],
  [{ '@children': [] }, '<t/>'],
  [{ '@children': new Set([1, new Map([['a', 2]])]) }, '<t>1<a>2</a></t>'],
  [
    { a: 1, '@children': [{ b: 2 }, { a: [3, 4] }], c: 5, '@d': 6 },
    '<t d="6"><a>1</a><b>2</b><a>3</a><a>4</a><c>5</c></t>',
  ],
  [{ '@children': [undefined, { a: undefined }, { a: undefined, b: null }] }, '<t><b/></t>'],
  [{ '@children': [{ '@comment': 'c' }, { '@cdata': '<' }, { '@text': '<' }] }, '<t><!--c--><![CDATA[<]]>&lt;</t>'],
  [{ '@children': 2 }, '<t children="2"/>'],
  [{ '@children': { a: 1 } }, '<t><_x0040_children><a>1</a></_x0040_children></t>'],
])('%j is %s', (t, xml) => {
  expect(bare({ t })).toBe(xml);
});

test.each([
  ['xml2js', '#children'],
  ['fast-xml-parser', '#children'],
  ['xmltodict', '#children'],
  [{ attributesKey: 'attrs', textKey: 'text' }, '#children'],
  [{ attributesKey: 'attrs', textKey: 'text', childrenKey: 'kids' }, 'kids'],
])('under the convention %j the key is %s', (convention, key) => {
  expect(bare({ t: { [key]: TITLE } }, { convention })).toBe(TITLE_XML);
  expect(bare({ [key]: [{ a: 1 }] }, { convention })).toBe('<root><a>1</a></root>');
  expect(bare({ [key]: '' }, { convention })).toBe(`<${key.replace('#', '_x0023_')}/>`);
  expect(bare({ t: { [key]: '' } }, { convention })).toBe(`<t><${key.replace('#', '_x0023_')}/></t>`);
});

test('an element whose list holds a string is not indented, not even before the list', () => {
  const t = (last) => ({ a: { b: 1 }, '@children': [{ c: 2 }, last] });
  expect(bare({ t: t('') }, { indent: 1 })).toBe('<t><a><b>1</b></a><c>2</c></t>');
  expect(bare({ t: t({ d: 3 }) }, { indent: 1 })).toBe('<t>\n <a>\n  <b>1</b>\n </a>\n <c>2</c>\n <d>3</d>\n</t>');
});

test('the options apply to the entries, and not to the list', () => {
  const options = { lists: 'wrap', rename: (key) => key.toUpperCase(), cdata: ['T'], nulls: 'omit' };
  expect(bare({ t: { '@children': ['x', null, { a: [1] }] } }, options)).toBe(
    '<T><![CDATA[x]]><A><item>1</item></A></T>',
  );
});

test('under reversible names the key is a name like any other', () => {
  expect(bare({ t: { '@children': ['x'] } }, { names: 'reversible' })).toBe(
    '<t><_x0040_children>x</_x0040_children></t>',
  );
});

test.each([[null], [[]], [{}], [{ a: 1, b: 2 }], [{ '@a': 1 }], [{ '@attributes': {} }], [{ '@children': [] }]])(
  'the entry %j is refused',
  (entry) => {
    const error = errorOf(() => toXml({ t: { '@children': ['x', entry] } }));
    expect(error).toMatchObject({ code: 'BAD_VALUE', path: '/t/@children/1' });
  },
);

test('a fault inside an entry has its whole path', () => {
  const t = { '@children': ['x', { a: '\0' }] };
  expect(errorOf(() => toXml({ t }))).toMatchObject({ code: 'BAD_CHARACTER', path: '/t/@children/1/a' });
  t['@children'][1].a = t;
  expect(errorOf(() => toXml({ t }))).toMatchObject({ code: 'CYCLE', path: '/t/@children/1/a' });
});

test('a decorated class can hold ordered content, and stand in it', () => {
  class Mark {}
  class Note {
    head = { a: 1 };
    parts = ['x', new Mark(), { i: 'y' }];
  }
  XmlElement('br')(Mark);
  XmlElement()(Note.prototype, 'head');
  XmlElement('@children')(Note.prototype, 'parts');
  expect(bare(new Note(), { indent: 2 })).toBe('<Note><head><a>1</a></head>x<br/><i>y</i></Note>');
});
