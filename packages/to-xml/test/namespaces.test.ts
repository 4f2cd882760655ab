import { encode, toXml } from '@bixml/to-xml';
import { errorOf } from '../../../test/support/outcomes';

const bare = (value, namespaces, options) => toXml(value, { declaration: false, namespaces, ...options });
const XSI = 'http://www.w3.org/2001/XMLSchema-instance';

test.each([
  [{ a: { 'c:b': 1 } }, { 'urn:a': '', 'urn:c': 'c' }, '<a xmlns="urn:a" xmlns:c="urn:c"><c:b>1</c:b></a>'],
  [{ 'c:a': 'x' }, { 'urn:1': 'c', 'urn:2': 'c' }, '<c:a xmlns:c="urn:1">x</c:a>'],
  [{ a: { '@xmlns': 'own', '@xmlns:c': 'own' } }, { 'urn:a': '', 'urn:c': 'c' }, '<a xmlns="own" xmlns:c="own"/>'],
  [{ a: [1] }, { 'urn:"': '' }, '<root xmlns="urn:&quot;"><a>1</a></root>'],
  [
    { a: { 'p:b': { '@p:c': 1, '@xmlns:p': 'u', 'p:d': 2 } } },
    {},
    '<a><p:b p:c="1" xmlns:p="u"><p:d>2</p:d></p:b></a>',
  ],
  [{ a: { '@xmlns:p': 'u', b: { '@xmlns:p': 'v' }, 'p:c': '' } }, {}, '<a xmlns:p="u"><b xmlns:p="v"/><p:c/></a>'],
  [{ a: { '@xml:lang': 'en' } }, { 'http://www.w3.org/XML/1998/namespace': 'xml', '': 'none' }, '<a xml:lang="en"/>'],
])('%j with %j is %s', (value, namespaces, xml) => {
  expect(bare(value, namespaces)).toBe(xml);
});

test('rootAttributes come first, nil declares xsi once, and rename leaves the declarations alone', () => {
  const options = { rootAttributes: { 'xmlns:c': 'own' }, nulls: 'nil' };
  expect(bare({ a: { b: null } }, { 'urn:c': 'c', [XSI]: 'xsi' }, options)).toBe(
    `<a xmlns:c="own" xmlns:xsi="${XSI}"><b xsi:nil="true"/></a>`,
  );
  expect(bare({ a: { b: null } }, { other: 'xsi' }, { nulls: 'nil' })).toBe(
    `<a xmlns:xsi="other"><b xmlns:xsi="${XSI}" xsi:nil="true"/></a>`,
  );
  expect(bare({ a: 1 }, { u: 'c' }, { rename: (key) => `c:${key}` })).toBe('<c:a xmlns:c="u">1</c:a>');
});

test.each([
  [{ 'p:a': '' }, '/p:a'],
  [{ a: { 'p:b': ['x'] } }, '/a/p:b/0'],
  [{ a: { 'p:b': { c: 1 } } }, '/a/p:b'],
  [{ a: { '@attributes': { 'p:b': 1 } } }, '/a/@attributes/p:b'],
  [{ a: { b: { '@xmlns:p': 'u' }, 'p:c': 1 } }, '/a/p:c'],
  [{ a: { 'p:b': { c: { '@xmlns:p': 'u' } } } }, '/a/p:b'],
  [{ a: { '@xmlns:p': '' } }, '/a/@xmlns:p'],
  [{ a: { '@xmlns:': 'u' } }, '/a/@xmlns:'],
  [{ a: { 'xmlns:b': 1 } }, '/a/xmlns:b'],
  ...[':b', 'xml:', 'xml:b:c', 'xml:1'].map((name) => [{ a: { [name]: 1 } }, `/a/${name}`]),
])('%j is refused with the option, and written without it', (value, path) => {
  expect(errorOf(() => bare(value, {}))).toMatchObject({ code: 'BAD_NAME', path });
  expect(() => toXml(value)).not.toThrow();
});

test.each(['strip', { u: 'a:b' }, { u: 'xmlns' }, { u: 1 }])('%j is no map of namespaces', (namespaces) => {
  expect(errorOf(() => bare({}, namespaces)).code).toBe('BAD_OPTION');
});

test('a caller can take note of each undeclared prefix, and still get the document', () => {
  const paths = [];
  const value = { a: { 'p:b': [1, 2], 'q:c': 3 } };
  expect(encode(value, { onUndeclaredPrefix: ({ path }) => paths.push(path) })).toBe(toXml(value));
  expect(paths).toEqual(['/a/p:b/0', '/a/q:c']);
});
