// Runs the manual on the built package. A js or ts block must print the text block after it, and a console block what it shows.
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { FROM_XML_RULES } from '@bixml/from-xml';
import { TO_XML_RULES } from '@bixml/to-xml';
import { listFixtures, listInvalidFixtures } from 'bixml/fixtures';
import { COMMAND, compile, folderWith, ROOT } from './support/project';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');

const blocks = pages.flatMap((page) =>
  [...textOf(page).matchAll(/^```(\w+)\n([^]*?)^```\n(?:\n```text\n([^]*?)^```$)?/gm)].map(
    ([, language, code, output], index) => ({
      title: `${page}, example ${index + 1}`,
      name: `${page.replace(/\W/g, '-')}-${index}`,
      language,
      code,
      output,
    }),
  ),
);
const programs = blocks.filter(({ language }) => language === 'js' || language === 'ts');
// CI installs these. Where one is missing, the examples that need it are left out.
const missingTools = ['jq', 'duckdb'].filter((tool) => spawnSync(tool, ['--version']).status !== 0);
const sessions = blocks.filter(
  ({ language, code }) => language === 'console' && !missingTools.some((tool) => code.includes(` ${tool} `)),
);

let folder;
let complaints;

beforeAll(() => {
  folder = folderWith({
    ...Object.fromEntries(
      [...listFixtures(), ...listInvalidFixtures()].map(({ name, bytes }) => [`${name}.xml`, bytes]),
    ),
    ...Object.fromEntries(programs.map(({ name, language, code }) => [`${name}.m${language}`, code])),
    bixml: `#!/bin/sh\nexec "${process.execPath}" "${COMMAND}" "$@"\n`,
  });
  chmodSync(join(folder, 'bixml'), 0o755);
  complaints = compile(
    programs.filter(({ language }) => language === 'ts').map(({ name }) => join(folder, `${name}.mts`)),
  );
}, 180_000);

function printedBy(script) {
  // A zone far from UTC shows any result that depends on it.
  const env = { ...process.env, PATH: folder + delimiter + process.env.PATH, TZ: 'Pacific/Auckland', FORCE_COLOR: '0' };
  return spawnSync('bash', ['-c', `{ ${script}\n} 2>&1`], { cwd: folder, env, encoding: 'utf8' }).stdout;
}

test('the TypeScript examples compile', () => {
  expect(complaints).toBe('');
});

test.each(programs)('$title', ({ name, output }) => {
  expect(printedBy(`"${process.execPath}" ${name}.mjs`)).toBe(output);
});

test.each(sessions)('$title', ({ code }) => {
  expect(printedBy(code.match(/(?<=^\$ ).*/gm).join('\n'))).toBe(code.replace(/^\$ .*\n/gm, ''));
});

test.each(pages)('the links of %s lead somewhere', (page) => {
  const targets = textOf(page).match(/(?<=\]\()(?!https:|#)[^)#]+/g) ?? [];
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});

test.each([
  ['docs/decoding.md', FROM_XML_RULES],
  ['docs/encoding.md', TO_XML_RULES],
])('%s names every option', (page, rules) => {
  expect(Object.keys(rules).filter((name) => !textOf(page).includes(`\`${name}\``))).toEqual([]);
});
