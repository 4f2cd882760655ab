import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { bundleForBrowser } from './support/bundle';
import { ROOT } from './support/project';

test.each([
  ['fromXml, toXml', 35_000],
  ['toXml', 10_500],
])('%s stays within %i bytes, minified and gzipped', (names, budget) => {
  expect(gzipSync(bundleForBrowser(names), { level: 9 }).length).toBeLessThanOrEqual(budget);
});

test.each([
  ['toXml', 'unclosed tag', 'fromXml'],
  ['fromXml, toXml', '_mixed', 'ArrayToXml'],
  ['fromXml, toXml', 'toJson', 'Json'],
])('a bundle of %s lacks %j, which comes with %s', (names, words, owner) => {
  expect(bundleForBrowser(names).includes(words)).toBe(false);
  expect(bundleForBrowser(owner).includes(words)).toBe(true);
});

function printedBy(...nodeArguments) {
  return execFileSync(process.execPath, nodeArguments, { cwd: ROOT, encoding: 'utf8' }).trim();
}

test("require('bixml') loads no package but saxes and its own", () => {
  const files = printedBy('-p', "require('bixml'), Object.keys(require.cache).join('\\n')");
  expect(new Set(files.match(/(?<=node_modules[\\/])\w+/g))).toEqual(new Set(['saxes', 'xmlchars']));
});

test('an error of one module format is an XmlError of the other', () => {
  const script =
    "import('bixml').then(({ XmlError }) => { try { require('bixml').fromXml('') } catch (error) { console.log(error instanceof XmlError) } })";
  expect(printedBy('-e', script)).toBe('true');
});
