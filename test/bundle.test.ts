import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { bundleForBrowser } from './support/bundle';
import { ROOT } from './support/project';

const sizeOf = (script) => gzipSync(script, { level: 9 }).length;

// The budgets lie just above today's sizes, so that growth is noticed.
test.each([
  ['fromXml, toXml', 46_000],
  ['toXml', 24_000],
])('%s stays within %i bytes, minified and gzipped', (names, budget) => {
  expect(sizeOf(bundleForBrowser(names))).toBeLessThanOrEqual(budget);
});

test('the accessors alone stay under 10 kB, minified', () => {
  expect(bundleForBrowser('getAll, getPath, getText').length).toBeLessThan(10_000);
});

test.each([
  ['bixml/xml2js', 'parseString, Builder', 66_000],
  ['bixml/xml2js', 'Builder', 19_000],
  ['bixml/fast-xml-parser', 'XMLParser, XMLBuilder, XMLValidator', 71_000],
  ['bixml/fast-xml-parser', 'XMLBuilder', 23_000],
])('from %s, %s stays within %i bytes', (entry, names, budget) => {
  expect(sizeOf(bundleForBrowser(names, entry))).toBeLessThanOrEqual(budget);
});

test.each([
  ['toXml', 'no root element', 'fromXml'],
  ['fromXml, toXml', 'headers are longer', 'fromXmlStream'],
  ['fromXml, toXml', 'editXml', 'editXml'],
  ['fromXml, toXml', '_mixed', 'ArrayToXml'],
  ['fromXml, toXml', 'toJson', 'Json'],
])('a bundle of %s lacks %j, which comes with %s', (names, words, owner) => {
  expect(bundleForBrowser(names).includes(words)).toBe(false);
  expect(bundleForBrowser(owner).includes(words)).toBe(true);
});

function printedBy(...nodeArguments) {
  return execFileSync(process.execPath, nodeArguments, { cwd: ROOT, encoding: 'utf8' }).trim();
}

test("require('bixml') loads each part on first use, and no package but saxes", () => {
  const loadedBy = (script) =>
    printedBy('-p', `const bixml = require('bixml'); ${script}; Object.keys(require.cache).join('\\n')`);
  expect(loadedBy("bixml.fromXml('<a/>')")).not.toMatch(/saxes|to-xml|edit/);
  const files = loadedBy(`Object.values(bixml); bixml.fromXml('<?xml version="1.1"?><a/>')`);
  expect(new Set(files.match(/(?<=node_modules[\\/])\w+/g))).toEqual(new Set(['saxes', 'xmlchars']));
});

test('both module formats have the same exports, and those of CommonJS can be replaced', () => {
  const script = `import('bixml').then((esm) => {
    const cjs = require('bixml');
    cjs.toXml = () => 'stub';
    console.log(Object.keys(esm).join() === Object.keys(cjs).join(), Object.values(cjs).every(Boolean), cjs.toXml());
  })`;
  expect(printedBy('-e', script)).toBe('true true stub');
});

test('an error of one module format is an XmlError of the other', () => {
  const script =
    "import('bixml').then(({ XmlError }) => { try { require('bixml').fromXml('') } catch (error) { console.log(error instanceof XmlError) } })";
  expect(printedBy('-e', script)).toBe('true');
});

test('decorators of the ESM build work with the CommonJS toXml', () => {
  const script = `import('bixml/decorators').then(({ XmlAttribute, XmlElement }) => {
    class Book { id = 1; title = 'T'; }
    XmlAttribute()(Book.prototype, 'id');
    XmlElement()(Book.prototype, 'title');
    console.log(require('bixml').toXml(new Book(), { declaration: false }));
  })`;
  expect(printedBy('-e', script)).toBe('<Book id="1"><title>T</title></Book>');
});
