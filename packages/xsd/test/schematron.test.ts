// Runs the manual's recipe, which needs a package that only this folder has.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { folderWith, ROOT } from '../../../test/support/project';
import { complex, element, IN_T, MANY, schemaOf, sequence } from './support';

const RULES = `<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2"><ns prefix="t" uri="urn:t"/>
  <pattern><rule context="t:invoice">
    <assert id="sum" test="xs:decimal(t:total) = sum(t:line/xs:decimal(.))">The total must be the sum of the lines.</assert>
  </rule></pattern></schema>`;

test.each([
  ['0.30', ''],
  ['0.40', 'sum The total must be the sum of the lines.\n'],
])('the recipe judges a total of %s', (total, printed) => {
  const folder = folderWith({
    'recipe.mjs': /```javascript\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs', 'xsd-validation.md'), 'utf8'))[1],
    'invoice.xsd': schemaOf(
      complex('invoice', sequence(element('line', 'decimal', MANY) + element('total', 'decimal'))),
      IN_T,
    ),
    'invoice.json': JSON.stringify({ invoice: { line: ['0.15', '0.15'], total } }),
    'rules.sch': RULES,
  });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(
    dirname(require.resolve('node-schematron/package.json')),
    join(folder, 'node_modules', 'node-schematron'),
  );
  const { stdout, stderr } = spawnSync(process.execPath, ['recipe.mjs'], { cwd: folder, encoding: 'utf8' });
  expect(stdout + stderr).toBe(printed);
});
