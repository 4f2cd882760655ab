import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { folderWith } from '../../../test/support/project';
import { Catalog } from '../src/xsd/catalog';

const NAME = 'http://example.org/s/t.xsd';
const catalogOf = (entries) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;
const exact = (to) => `<uri name="${NAME}" uri="${to}-t.xsd"/>`;
const rewrite = (to, start = 'http://example.org/s/') =>
  `<rewriteURI uriStartString="${start}" rewritePrefix="${to}-"/>`;
const suffix = (to, end = NAME) => `<uriSuffix uriSuffix="${end}" uri="${to}-t.xsd"/>`;
const delegate = (to, start = 'http:') => `<delegateURI uriStartString="${start}" catalog="${to}"/>`;
const next = (to) => `<nextCatalog catalog="${to}"/>`;

/** What the catalog `first` finds, and the catalogs that it passes over. */
function lookUp(first, others = {}, name = NAME) {
  const catalogs = Object.entries({ first, ...others }).map(([file, entries]) => [file, catalogOf(entries)]);
  const folder = folderWith({ ...Object.fromEntries(catalogs), 'right-t.xsd': '', 'wrong-t.xsd': '', broken: '<' });
  const passedOver = [];
  const catalog = new Catalog((file) => passedOver.push(basename(file)));
  catalog.add(join(folder, 'first'), readFileSync(join(folder, 'first')));
  return [basename(catalog.find(name) ?? 'nothing', '-t.xsd'), ...passedOver].join(' ');
}

test.each([
  ['the first exact entry', suffix('wrong') + rewrite('wrong') + exact('right') + exact('wrong')],
  ['a rewrite before a longer suffix', suffix('wrong') + rewrite('right')],
  ['the longest rewrite', rewrite('wrong', 'http:') + rewrite('right')],
  ['the longest suffix', suffix('wrong', 't.xsd') + suffix('right')],
  ['a suffix before a delegate', delegate('a') + suffix('right', 'xsd'), { a: exact('wrong') }],
  ['its own entry before a next catalog', next('a') + suffix('right', 'xsd'), { a: exact('wrong') }],
  [
    'next catalogs depth first',
    next('a') + next('b'),
    { a: next('c') + next('first'), b: exact('wrong'), c: exact('right') },
  ],
  ['the longest delegate', delegate('a') + delegate('b', 'http://'), { a: exact('wrong'), b: exact('right') }],
  [
    'a shorter delegate after that',
    delegate('a') + delegate('b', 'http://'),
    { a: exact('right'), b: delegate('first') },
  ],
  ['no delegate that does not match', delegate('a', 'urn:') + next('b'), { a: exact('wrong'), b: exact('right') }],
  [
    'nothing in a foreign element',
    `<x:a xmlns:x="urn:x">${exact('wrong')}</x:a><uri xmlns="" name="${NAME}" uri="wrong-t.xsd"/>${suffix('right')}`,
  ],
  ['a system entry, under a base', `<group xml:base="a/"><system systemId="${NAME}" uri="../right-t.xsd"/></group>`],
  [
    'a public identifier in a URN',
    '<public publicId="-//A  B//C:D//EN" uri="right-t.xsd"/>',
    {},
    'urn:publicid:-:A+B:C%3AD:EN',
  ],
  ['a name in another spelling', '<uri name="urn:%c3%a9%20" uri="right-t.xsd"/>', {}, 'urn:é '],
])('it takes %s', (_, first, others = {}, name = NAME) => {
  expect(lookUp(first, others, name)).toBe('right');
});

test('a name that is delegated is sought nowhere else', () => {
  expect(lookUp(delegate('a') + next('b'), { a: '', b: exact('wrong') })).toBe('nothing');
});

test('a next catalog that is missing or broken is passed over', () => {
  expect(lookUp(next('gone') + next('broken') + next('a'), { a: exact('right') })).toBe('right broken');
});
