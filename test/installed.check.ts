// Packs the package and installs it outside the checkout, as a user would. It needs the npm registry.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { devDependencies } from '../package.json';
import { ROOT } from './support/project';

const USES = {
  bixml: 'fromXml',
  'bixml/schema': 'xmlCodec',
  'bixml/http': 'XmlResponse',
  'bixml/express': 'xmlBodyParser',
  'bixml/decorators': 'XmlElement',
  'bixml/repair': 'repairXml',
  'bixml/xsd': 'xsdCodec',
  'bixml/rpc': 'RpcServer',
  'bixml/soap': 'soapClient',
  'bixml/xml2js': 'parseString',
  'bixml/fast-xml-parser': 'XMLParser',
  'bixml/fixtures': 'getFixture',
};
const IMPORTS = Object.entries(USES)
  .map(([entry, name]) => `import { ${name} } from '${entry}';\n`)
  .join('');
const REQUIRES = IMPORTS.replace(/import (.*) from (.*);/g, 'const $1 = require($2);');
const PROGRAM = `console.log([${Object.values(USES)}].every(Boolean), Object.keys(fromXml(getFixture('books').bytes)).join());`;

const FILES = {
  'package.json': '{ "private": true }',
  'use.mjs': IMPORTS + PROGRAM,
  'use.cjs': REQUIRES + PROGRAM,
  'use.mts': IMPORTS + PROGRAM,
  'use.ts': IMPORTS + PROGRAM,
  'use.cts': IMPORTS + PROGRAM,
  'lean.mts':
    "export * from 'bixml';\nexport * from 'bixml/decorators';\nexport * from 'bixml/repair';\nexport * from 'bixml/fixtures';",
  'drop-ins.mts': "export * as first from 'bixml/xml2js';\nexport * as second from 'bixml/fast-xml-parser';",
  'downstream.test.js': `
    const { fromXml, toXml } = require('bixml');
    const { listFixtures } = require('bixml/fixtures');
    test.each(listFixtures())('$name', ({ bytes, expected }) => {
      expect(fromXml(toXml(fromXml(bytes)))).toEqual(expected.withAttributes);
    });`,
};

let project;
let tarball;

function shell(command, cwd = project) {
  const { status, stdout, stderr } = spawnSync(command, { cwd, shell: true, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} failed:\n${stdout}${stderr}`);
  return stdout + stderr;
}

beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), 'bixml-user-'));
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(project, name), content);
  shell(`npm pack --pack-destination "${project}"`, ROOT);
  tarball = join(
    project,
    readdirSync(project).find((name) => name.endsWith('.tgz')),
  );
  shell(
    `npm install --no-audit "${tarball}" "jest@${devDependencies.jest}" "typescript@${devDependencies.typescript}"`,
  );
}, 900_000);

afterAll(() => rmSync(project, { recursive: true, force: true }));

test.each(['use.mjs', 'use.cjs'])('every entry point works from %s', (file) => {
  expect(shell(`node ${file}`)).toBe('true catalogue\n');
});

test('every entry point works under the browser condition', () => {
  expect(shell('node --conditions=browser use.mjs')).toBe('true catalogue\n');
});

test('the command works', () => {
  expect(shell('echo "<a>1</a>" | node_modules/.bin/bixml --indent 0')).toBe('{"a":"1"}\n');
});

test("a user's jest suite runs on the fixtures", () => {
  expect(shell('node_modules/.bin/jest')).toMatch(/Tests: +(\d+) passed, \1 total/);
});

test.each([
  '--module node16 use.mts use.cts',
  '--module commonjs --esModuleInterop use.ts',
  '--module esnext --moduleResolution bundler use.mts',
  '--module node16 --lib es2022 lean.mts drop-ins.mts',
])('the types hold under %s', (settings) => {
  expect(shell(`node_modules/.bin/tsc --strict --noEmit --target es2022 --typeRoots none ${settings}`)).toBe('');
});

test('beside zod 3 it installs, and only the entry points that need zod complain', () => {
  const old = mkdtempSync(join(tmpdir(), 'bixml-user-'));
  try {
    writeFileSync(join(old, 'package.json'), '{ "private": true, "dependencies": { "zod": "3.23.8" } }');
    shell(`npm install --no-audit "${tarball}"`, old);
    for (const entry of Object.keys(USES)) {
      const printed = shell(`node -e "try { require('${entry}') } catch (error) { console.log(error.message) }"`, old);
      expect(printed).toMatch(/schema|xsd/.test(entry) ? `${entry} needs zod 4.1.1` : /^$/);
    }
  } finally {
    rmSync(old, { recursive: true, force: true });
  }
}, 300_000);

test("the manual's recipe puts the drop-ins under packages that depend on the peers", () => {
  const recipe = /^```sh\n([^`]*overrides[^`]*)```/m.exec(readFileSync(join(ROOT, 'docs/migration.md'), 'utf8'))[1];
  const program = `
    import isSvg from 'is-svg';
    import Feed from 'rss-parser';
    const feed = await new Feed().parseString('<rss version="2.0"><channel><title>Caf&eacute;</title></channel></rss>');
    const error = await new Feed().parseString('<rss>').catch((thrown) => thrown);
    console.log(feed.title, error.name, isSvg('<svg/>'), isSvg('<svg>&nbsp;</svg>'));`;
  const user = mkdtempSync(join(tmpdir(), 'bixml-user-'));
  try {
    writeFileSync(join(user, 'package.json'), '{ "private": true }');
    writeFileSync(join(user, 'use.mjs'), program);
    shell(`npm install --no-audit "${tarball}" rss-parser@3.13.0 is-svg@5.0.1`, user);
    expect(shell('node use.mjs', user)).toBe('Café Error true true\n');
    shell(`set -e\n${recipe}`, user);
    expect(shell('node use.mjs', user)).toBe('Café XmlError true false\n');
    expect(existsSync(join(user, 'node_modules/sax'))).toBe(false);
  } finally {
    rmSync(user, { recursive: true, force: true });
  }
}, 300_000);

test('publint and attw find nothing', () => {
  expect(shell(`node_modules/.bin/publint run --strict "${tarball}"`, ROOT)).toContain('All good');
  expect(shell(`node_modules/.bin/attw "${tarball}"`, ROOT)).toContain('bixml');
});
