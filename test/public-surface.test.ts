// The snapshots are the record of what has been released. A line may be added; one that goes or narrows breaks users.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import ts from 'typescript';
import { exports as entryPoints } from '../package.json';
import { COMMAND, ROOT } from './support/project';

const entries = Object.entries(entryPoints)
  .filter(([, files]) => files.import)
  .map(([name, files]) => [`bixml${name.slice(1)}`, join(ROOT, files.import.replace(/mjs$/, 'd.mts'))]);
const program = ts.createProgram(
  entries.map(([, file]) => file),
  { module: ts.ModuleKind.Node16, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

/** The declarations of these symbols, and of each type of ours that they mention. */
function declarationsOf(symbols) {
  const found = new Set();
  const add = (symbol) => {
    for (const node of (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations ??
      []) {
      const isOurs = !node.getSourceFile().fileName.includes('node_modules');
      if (isOurs && node.parent && ts.isSourceFile(node.parent)) found.add(node);
    }
  };
  const visit = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) add(symbol);
    ts.forEachChild(node, visit);
  };
  symbols.forEach(add);
  found.forEach(visit);
  return [...found].map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())).sort();
}

test.each(entries)('the exports and types of %s', (_, file) => {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  expect(
    [...symbols.map(({ name }) => `export ${name}`).sort(), '', ...declarationsOf(symbols)].join('\n'),
  ).toMatchSnapshot();
});

// The bundler may put shared code into an entry point, and then exports it from there.
test.each(entries)('%s exports nothing that its types do not declare', (entry, file) => {
  const declared = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map(({ name }) => name);
  const script = `import('${entry}').then((esm) => console.log(Object.keys({ ...esm, ...require('${entry}') }).join()))`;
  const exported = execFileSync(process.execPath, ['-e', script], { cwd: ROOT, encoding: 'utf8' }).trim().split(',');
  expect(exported.filter((name) => !declared.includes(name))).toEqual([]);
});

test.each(['', 'to-json', 'to-xml', 'check', 'paths', 'infer', 'repair', 'format', 'xsd', 'wsdl'])(
  'the flags of bixml %s',
  (command) => {
    const help = execFileSync(process.execPath, [COMMAND, ...(command ? [command] : []), '--help'], {
      encoding: 'utf8',
    });
    expect(help.match(/^Usage: .*|(?<=^ {2})-.*?(?= {2}|$)/gm).join('\n')).toMatchSnapshot();
  },
);
