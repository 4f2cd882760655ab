import { fromXml, fromXmlStream, xmlToTree } from '@bixml/from-xml';
import fc from 'fast-check';
import { damage, joined, runs } from '../../../test/support/generators';
import { drain, errorOf, outcomeOf } from '../../../test/support/outcomes';

const withSubset = (subset, root = '<a>&e;</a>') => `<!DOCTYPE a [${subset}]>${root}`;
const repeat = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('');

test.each([
  ['<!ENTITY e "x">', 'x'],
  ['<!ENTITY e "1"><!ENTITY e "2">', '1'],
  ['<!ENTITY e "&f;&f;"><!ENTITY f "&#38;#60;">', '<<'],
  [`<!ENTITY e "<b c='&f;'>&f;</b>"><!ENTITY f "x">`, { b: { '@attributes': { c: 'x' }, '@text': 'x' } }],
  [`<!ENTITY % p "<!ENTITY e 'x'>">%p;`, 'x'],
  ['<!-- ]> --><?p ]>?><!ENTITY e "]>">', ']>'],
])('%s is expanded', (subset, expected) => {
  expect(fromXml(withSubset(subset))).toEqual({ a: expected });
});

test.each([
  ['<!ENTITY e "&e;">', 'BAD_ENTITY', 'contains itself'],
  ['<!ENTITY e "&f;"><!ENTITY f "<b>&e;</b>">', 'BAD_ENTITY', 'contains itself'],
  ['<!ENTITY e SYSTEM "other.xml">', 'BAD_ENTITY', 'never opens'],
  ['<!ENTITY % p SYSTEM "other.dtd">%p;<!ENTITY e "x">', 'BAD_ENTITY', 'could override'],
  ['<!ENTITY e "<b>">', 'MALFORMED', 'In the entity &e;'],
  ['<!ENTITY e "</a><a>">', 'MALFORMED', 'In the entity &e;'],
  ['<!ELEMENT a (b,c|d)>', 'MALFORMED', 'in the DOCTYPE'],
  ['<!ATTLIST a b CDATA "<">', 'MALFORMED', 'attribute value'],
])('%s is refused', (subset, code, words) => {
  expect(errorOf(() => fromXml(withSubset(subset)))).toMatchObject({
    code,
    line: 1,
    message: expect.stringContaining(words),
  });
});

describe('the limit on expansion', () => {
  const doubling = (seed) =>
    `<!ENTITY e0 "${seed}">${repeat(60, (index) => `<!ENTITY e${index + 1} "&e${index};&e${index};">`)}`;

  test.each([
    ['text', doubling('x'), '<a>&e60;</a>'],
    ['markup', doubling('<b/>'), '<a>&e60;</a>'],
    ['an attribute', doubling('x'), '<a b="&e60;"/>'],
    ['many uses', `<!ENTITY e "${'x'.repeat(10_000)}">`, `<a>${'&e;'.repeat(1000)}</a>`],
  ])('holds for %s', (_, subset, root) => {
    expect(errorOf(() => fromXml(withSubset(subset, root)))).toMatchObject({
      code: 'TOO_LARGE',
      message: expect.stringContaining('maxEntityExpansion'),
    });
  });

  test('can be set', () => {
    const xml = withSubset('<!ENTITY e "four">');
    expect(fromXml(xml, { maxEntityExpansion: 4 })).toEqual({ a: 'four' });
    expect(errorOf(() => fromXml(xml, { maxEntityExpansion: 3 })).code).toBe('TOO_LARGE');
  });

  test('lets good input through', () => {
    expect(fromXml(`<a>${'&amp;'.repeat(1e6)}</a>`, { maxEntityExpansion: 0 }).a).toHaveLength(1e6);
    expect(fromXml(withSubset('<!ENTITY n "noun">', `<a>${'&n;'.repeat(1e6)}</a>`)).a).toHaveLength(4e6);
    expect(fromXml(withSubset(doubling(''), '<a>&e60;</a>'))).toEqual({ a: '' });
  });
});

test('long chains and deep content models need no stack', () => {
  const chain = `<!ENTITY e "&e0;">${repeat(30_000, (index) => `<!ENTITY e${index} "&e${index + 1};">`)}<!ENTITY e30000 "x">`;
  expect(fromXml(withSubset(`${chain}<!ELEMENT a ${'('.repeat(100_000)}b${')'.repeat(100_000)}>`))).toEqual({ a: 'x' });
});

test('a damaged DOCTYPE gives a tree or an XmlError with a place', () => {
  const subset = joined([
    '<!ENTITY e "x&f;&#38;#38;">',
    `<!ENTITY f "<b c='&g;'/>">`,
    '<!ENTITY g "&e;">',
    '<!ENTITY g PUBLIC "p" "s" NDATA n>',
    `<!ENTITY % p "<!ENTITY g 'y'>&#37;q;">`,
    '<!ENTITY % q "&#37;p;">',
    '%p;',
    '<!ELEMENT a (#PCDATA|b)*>',
    '<!ELEMENT b ((c,d?)+|e)>',
    '<!ATTLIST a b (x|y) "x" c NOTATION (n) #IMPLIED d CDATA #FIXED "&g;">',
    '<!NOTATION n PUBLIC "p">',
    '<!-- c -->',
    '<?p x?>',
  ]);
  fc.assert(
    fc.property(subset, fc.array(damage, { maxLength: 2 }), (declarations, changes) => {
      const xml = changes.reduce((text, change) => change(text), withSubset(declarations, '<a b="&g;">&e;</a>'));
      const { value, error } = outcomeOf(() => xmlToTree(xml));
      expect(value?.children.length ?? error.line).toBeGreaterThan(0);
    }),
    runs(2000),
  );
});

test.each([
  ['text', (uses) => `<!DOCTYPE a [<!ENTITY e "${'x'.repeat(100)}">]><a>${'&e;'.repeat(uses)}</a>`],
  ['markup', (uses) => `<!DOCTYPE a [<!ENTITY e "<b>${'x'.repeat(93)}</b>">]><a>${'&e;'.repeat(uses)}</a>`],
  ['attributes', (uses) => `<!DOCTYPE a [<!ENTITY e "${'x'.repeat(100)}">]><a>${'<b k="&e;"/>'.repeat(uses)}</a>`],
  [
    'attributes in XML 1.1',
    (uses) => `<?xml version="1.1"?><!DOCTYPE a [<!ENTITY e "${'x'.repeat(100)}">]><a k="${'&e;'.repeat(uses)}"/>`,
  ],
  [
    'an attribute in an entity',
    (uses) => `<!DOCTYPE a [<!ENTITY t "${'x'.repeat(88)}"><!ENTITY e "<b k='&t;'/>">]><a>${'&e;'.repeat(uses)}</a>`,
  ],
  ['parameter entities', (uses) => `<!DOCTYPE a [<!ENTITY % p "<!--${'x'.repeat(93)}-->">${'%p;'.repeat(uses)}]><a/>`],
])('each use in %s counts once against maxEntityExpansion', async (_, document) => {
  const options = { maxEntityExpansion: 1000 };
  expect(() => fromXml(document(10), options)).not.toThrow();
  expect((await drain(fromXmlStream([...document(10)], { ...options, each: 'a' }))).error).toBeUndefined();
  expect(errorOf(() => fromXml(document(11), options))).toMatchObject({
    code: 'TOO_LARGE',
    option: 'maxEntityExpansion',
  });
});

test.each(['\x85', '\u2028', '\r\x85'])('in XML 1.1, %j is a line end before, in and after the DOCTYPE', (lineEnd) => {
  const xml = '<?xml version="1.1"?>¶<!DOCTYPE¶a [¶<!ENTITY e "x¶y">]>¶<a>&e;</a>¶'.replaceAll('¶', lineEnd);
  expect(fromXml(xml)).toEqual({ a: 'x\ny' });
  expect(errorOf(() => fromXml(xml.replace('1.1', '1.0'))).code).toBe('MALFORMED');
});
