import { editXml } from '@bixml/edit';
import { elements } from 'bixml';
import { errorOf, nestedElements } from '../../../test/support/outcomes';

const text = (value) => ({ type: 'text', value });
const element = (name, children = [], attributes = {}) => ({ type: 'element', name, attributes, children });

/** The edit gets the first element of each name, and the tree. */
function edited(xml, edit, options) {
  const firstOfEachName = (tree) => Object.fromEntries([...elements(tree)].reverse().map((node) => [node.name, node]));
  return editXml(xml, (tree) => edit(firstOfEachName(tree), tree), options);
}

const PROJECT = `\ufeff <?xml version='1.0'?>\r\n<P>\r\n  <!-- keep -->\r\n  <C I = 'a&#10;'\r\n     V="1" />\r\n  <N>x&#160;> y</N >\r\n  <V>1.0</V>\r\n</P>\r\n`;

test.each([
  ['a text', ({ V }) => (V.children[0].value = '2 & 0'), '<V>1.0', '<V>2 &amp; 0'],
  ['an attribute', ({ C }) => (C.attributes.V = `"'\n`), '"1"', `"&quot;'&#10;"`],
  ['one in single quotes', ({ C }) => (C.attributes.I = `"'`), "'a&#10;'", `'"&apos;'`],
  ['a new attribute', ({ C }) => (C.attributes.W = '2'), '"1"', '"1" W="2"'],
  ['a deleted attribute', ({ C }) => delete C.attributes.I, " I = 'a&#10;'", ''],
  ['a name', ({ N }) => (N.name = 'Name'), '<N>x&#160;> y</N >', '<Name>x&#160;> y</Name >'],
  ['a first child', ({ C }) => C.children.push(element('D', [], { k: '<' })), ' />', '><D k="&lt;"/></C>'],
  ['a last child taken out', ({ V }) => V.children.pop(), '>1.0<', '><'],
  [
    'new lines',
    ({ P }) => P.children.push(text('a\nb\r'), { type: 'comment', value: '\n' }),
    '</P>',
    'a\r\nb&#13;<!--\r\n--></P>',
  ],
  ['a type', ({ V }) => (V.children[0].type = 'cdata'), '>1.0<', '><![CDATA[1.0]]><'],
  ['a wrapper', ({ N }) => (N.children = [element('W', N.children)]), 'x&#160;> y', '<W>x&#160;> y</W>'],
  ['a node used twice', ({ N, V }) => V.children.push(N), '</V>', '<N>x&#160;> y</N ></V>'],
  [
    'the declaration',
    (_, tree) => (tree.children[0].value = 'version="1.1"'),
    " <?xml version='1.0'",
    '<?xml version="1.1"',
  ],
  ['the same value again', ({ C }) => (C.attributes = { ...C.attributes }), '', ''],
])('%s changes nothing else', (_, edit, from, to) => {
  expect(edited(PROJECT, edit)).toBe(PROJECT.replace(from, to));
});

test('a moved node keeps its spelling, as far as its new place allows', () => {
  const xml = "<a><b k='1' />&#32;<c></c></a>";
  expect(edited(xml, ({ a }) => a.children.reverse())).toBe("<a><c></c>&#32;<b k='1' /></a>");
  expect(edited(xml, ({ a }, tree) => (tree.children = a.children.slice(0, 2)))).toBe("<b k='1' /> ");
});

test('two line ends that come together stay two', () => {
  expect(edited('<a>\r<b/>\n</a>', ({ a }) => a.children.splice(1, 1))).toBe('<a>\r\n\n</a>');
});

test('under a legacy encoding new text has references, and old text stays', () => {
  const xml = '<?xml version="1.0" encoding="ISO-8859-1"?><é>é</é>';
  const edit = ({ é }) => ((é.attributes.k = '€'), é.children.push(text('é')));
  expect(edited(xml, edit)).toBe(xml.replace('<é>é', '<é k="&#x20AC;">é&#xE9;'));
  const { message } = errorOf(() => edited(xml, ({ é }) => (é.name = '€')));
  expect(message).toBe('U+20AC cannot stand in a name under an encoding that is not Unicode (at /children/1)');
});

test.each([
  [`<a b='1' c="2"/>`, `<a b='1' c="2" n="'&quot;"/>`],
  [`<a b="1" c='2'/>`, `<a b="1" c='2' n='&apos;"'/>`],
  ['<a/>', `<a n="'&quot;"/>`],
])('a new attribute of %s has the quotes of the last one', (xml, expected) => {
  expect(edited(xml, ({ a }) => (a.attributes.n = `'"`))).toBe(expected);
});

describe('an edit of the declared encoding', () => {
  const declared = (encoding, version = '1.0') => `version="${version}" encoding="${encoding}"`;
  const recoded = (body, from, to, version) =>
    editXml(`<?xml ${declared(from, version)}?>${body}`, (tree) => {
      tree.children[0].value = declared(to, version);
    }).replace(/^.*?\?>/, '');

  test.each([
    ['<a>日本 <b>&#65;</b></a>', '<a>&#x65E5;&#x672C; <b>&#65;</b></a>'],
    [`<a  k = 'é'\n l='&#65;' />`, `<a  k = '&#xE9;'\n l='&#65;' />`],
    ['<a><![CDATA[é<😀é]]></a>', '<a>&#xE9;<![CDATA[<]]>&#x1F600;&#xE9;</a>'],
    ['<!DOCTYPE a [<!ENTITY e "&#233;">]><a>&e;é</a>', '<!DOCTYPE a [<!ENTITY e "&#233;">]><a>&e;&#xE9;</a>'],
  ])('gives references to %s', (body, expected) => {
    expect(recoded(body, 'UTF-8', 'ISO-8859-1')).toBe(expected);
    expect(recoded(body, 'windows-1252', 'KOI8-R')).toBe(expected);
    expect(recoded(body, 'latin1', 'LATIN1')).toBe(body);
    expect(recoded(body, 'latin1', 'UTF-16')).toBe(body);
  });

  test.each(['<é/>', '<a é=""/>', '<a><!--é--></a>', '<?p é?><a/>', '<!DOCTYPE a [<!ENTITY e "é">]><a/>'])(
    'is refused for %s',
    (body) => {
      const { code, option } = errorOf(() => recoded(body, 'UTF-8', 'US-ASCII'));
      expect([code, option]).toEqual(['BAD_CHARACTER', undefined]);
    },
  );

  test('takes out the line ends of XML 1.1 and a byte-order mark', () => {
    expect(recoded('<a\u2028k="1"\x85>\x85</a\u2028>', 'UTF-8', 'US-ASCII', '1.1')).toBe('<a k="1">\n</a>');
    const declare = (tree) => tree.children.unshift({ type: 'instruction', name: 'xml', value: declared('latin1') });
    expect(editXml('\ufeff<a>é</a>', declare)).toBe(`<?xml ${declared('latin1')}?><a>&#xE9;</a>`);
  });
});

test('an XML 1.1 document keeps the control characters that it has', () => {
  const xml = '<?xml version="1.1"?><a>&#1;</a>';
  expect(edited(xml, ({ a }) => a.children.push(text('\x85')))).toBe(xml.replace('&#1;', '&#1;&#x85;'));
});

describe('entities', () => {
  const DOCTYPE = `<!DOCTYPE a [<!ENTITY t "T"><!ENTITY m "(<b k='1'/>)"><!ENTITY none "">]>`;
  const xml = `${DOCTYPE}<a k="&t;">&#120;&m; &m;&t;&none;<c>&none;</c></a>`;

  test('stay where the change is elsewhere', () => {
    expect(edited(xml, ({ a }) => (a.attributes.l = '2'))).toBe(xml.replace('"&t;"', '"&t;" l="2"'));
    expect(edited('<a>&nbsp;</a>', ({ a }) => (a.name = 'b'), { entities: { nbsp: ' ' } })).toBe('<b>&nbsp;</b>');
  });

  test('are spelled out in a text that has changed', () => {
    const append = ({ a }) => (a.children[0].value += '!');
    expect(edited('<a>x&nbsp;y</a>', append, { entities: { nbsp: '_' } })).toBe('<a>x_y!</a>');
    expect(edited(`${DOCTYPE}<a>x&t;y&t;</a>`, append)).toBe(`${DOCTYPE}<a>xTyT!</a>`);
  });

  test('are spelled out in the one use that has changed', () => {
    expect(edited(xml, ({ b }) => (b.attributes.k = '2'))).toBe(xml.replace('&m;', '(<b k="2"/>)'));
  });

  test('are spelled out if the DOCTYPE no longer gives the same', () => {
    const body = '<a k="T">&#120;(<b k="1"/>) (<b k="1"/>)T<c></c></a>';
    expect(edited(xml, (_, tree) => tree.children.shift())).toBe(body);
    const withSubset = (change) =>
      edited(xml, (_, { children: [doctype] }) => (doctype.internalSubset = change(doctype.internalSubset)));
    expect(withSubset((subset) => subset.replace('"T"', '"U"'))).toBe(DOCTYPE.replace('"T"', '"U"') + body);
    expect(withSubset((subset) => `<!ENTITY u "U">${subset}`)).toBe(xml.replace('[', '[<!ENTITY u "U">'));
  });
});

test.each([
  [({ b }) => (b.name = 'a b'), 'BAD_NAME', '/children/0/children/1'],
  [({ b }) => (b.attributes.k = 1), 'BAD_VALUE', '/children/0/children/1'],
  [({ b }) => (b.attributes.k = '\0'), 'BAD_CHARACTER', '/children/0/children/1'],
  [({ a }) => (a.children[2].value = '\0'), 'BAD_CHARACTER', '/children/0/children/2'],
  [({ b }) => b.children.push({ type: 'comment', value: '--' }), 'BAD_VALUE', '/children/0/children/1/children/0'],
  [({ a, b }) => b.children.push(a), 'CYCLE', '/children/0/children/1/children/0'],
  [({ b }, tree) => tree.children.push(b), 'BAD_VALUE', '/children/1'],
  [(_, tree) => tree.children.pop(), 'BAD_VALUE', '/'],
  [(_, tree) => (tree.type = 'element'), 'BAD_VALUE', '/children/0'],
  [({ a }) => a.children.splice(1, 1), 'MALFORMED', '/a'],
  [() => Promise.resolve(), 'BAD_VALUE', undefined],
])('%s is %s', (edit, code, path) => {
  const error = errorOf(() => edited('<a>]]<b/>></a>', edit));
  expect([error.code, error.path]).toEqual([code, path]);
});

test.each([
  [[Buffer.from('<a/>'), () => {}], 'BAD_VALUE'],
  [['<a/>'], 'BAD_VALUE'],
  [['<a/>', () => {}, { indent: 2 }], 'BAD_OPTION'],
  [['<a/>', () => {}, { encoding: 'latin1' }], 'BAD_OPTION'],
  [['<a>', () => {}], 'MALFORMED'],
])('the arguments %j are %s', (given, code) => {
  expect(errorOf(() => editXml(...given)).code).toBe(code);
});

test('a document of the greatest depth can be edited', () => {
  const edit = (tree) => [...elements(tree)].at(-1).children.push(text('y'));
  expect(editXml(nestedElements(1001, 'x'), edit, { maxDepth: 1000 })).toBe(nestedElements(1001, 'xy'));
});
