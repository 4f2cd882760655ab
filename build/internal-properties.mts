// Finds the property names that only bixml's own code can see. A name is renamed everywhere or nowhere, so one doubtful
// use keeps it.
import { resolve } from 'node:path';
import ts from 'typescript';

/**
 * The code whose names may change. What the other code uses is kept, since it may meet another copy of bixml: a class with
 * decorators from this build can be given to the CommonJS `toXml`.
 */
const CONVERTERS = /\/packages\/(core|from-xml|to-xml)\/src\/(?!decorators)/;

/** The names that may be changed, each list with the most used first. */
export interface InternalProperties {
  /** For each file, those that name only private members there. No class of ours extends another, so files cannot clash. */
  privateByFile: Map<string, string[]>;
  shared: string[];
}

/** All that the exports of `entries` declare or mention is kept. */
export function findInternalProperties(entries: string[], options: ts.CompilerOptions): InternalProperties {
  const program = ts.createProgram(entries, options);
  const checker = program.getTypeChecker();
  const exported = entries.flatMap((entry) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!),
  );
  const visible = findVisibleNames(exported, checker);
  const privateByFile = new Map<string, string[]>();
  const otherUses: Use[] = [];
  for (const file of program.getSourceFiles().filter(({ isDeclarationFile }) => !isDeclarationFile)) {
    const uses = findUses(file, checker);
    const privateNames = namesWhere(uses, (declaration) => isInternal(declaration) && isPrivate(declaration));
    privateByFile.set(resolve(file.fileName), privateNames);
    otherUses.push(...uses.filter(({ name }) => !privateNames.includes(name)));
  }
  return { privateByFile, shared: namesWhere(otherUses, isInternal).filter((name) => !visible.has(name)) };
}

interface Use {
  name: string;
  /** Empty where the use is in doubt. */
  declarations: ts.Node[];
}

function findUses(file: ts.SourceFile, checker: ts.TypeChecker): Use[] {
  const uses: Use[] = [];
  const visit = (node: ts.Node): void => {
    // A string may be used as a key.
    if (ts.isStringLiteralLike(node)) uses.push({ name: node.text, declarations: [] });
    if (ts.isIdentifier(node)) {
      const declarations = declarationsOfProperty(node, checker);
      if (declarations) uses.push({ name: node.text, declarations: isInConverters(node) ? declarations : [] });
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return uses;
}

/** The names whose every use leads only to declarations that pass the test. */
function namesWhere(uses: Use[], passes: (declaration: ts.Node) => boolean): string[] {
  const counts = new Map<string, number>();
  for (const { name, declarations } of uses) {
    const isSafe = declarations.length > 0 && declarations.every(passes);
    counts.set(name, isSafe ? (counts.get(name) ?? 0) + 1 : -Infinity);
  }
  return [...counts.keys()].filter((name) => counts.get(name)! > 0).sort((a, b) => counts.get(b)! - counts.get(a)!);
}

function isPrivate(node: ts.Node): boolean {
  return (ts.getCombinedModifierFlags(node as ts.Declaration) & ts.ModifierFlags.Private) !== 0;
}

/** Where the property is declared that this identifier names; `undefined` if it names no property. */
function declarationsOfProperty(name: ts.Identifier, checker: ts.TypeChecker): ts.Node[] | undefined {
  const { parent } = name;
  const declaredIn = (type: ts.Type | undefined): ts.Node[] =>
    (type?.isUnion() ? type.types : type ? [type] : []).flatMap(
      (member) => checker.getApparentType(member).getProperty(name.text)?.declarations ?? [],
    );
  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent))
    return (parent.propertyName ?? parent.name) === name
      ? declaredIn(checker.getTypeAtLocation(parent.parent))
      : undefined;
  if ((parent as ts.NamedDeclaration).name !== name) return undefined;
  if (ts.isPropertyAccessExpression(parent)) return declaredIn(checker.getTypeAtLocation(parent.expression));
  if (ts.isObjectLiteralExpression(parent.parent)) return declaredIn(checker.getContextualType(parent.parent));
  const isMember = ts.isClassElement(parent) || ts.isTypeElement(parent);
  return isMember || ts.isParameterPropertyDeclaration(parent, parent.parent) ? [parent] : undefined;
}

function isInConverters(node: ts.Node): boolean {
  return CONVERTERS.test(node.getSourceFile().fileName);
}

/** The type in a cast describes an object that someone else has made, and a literal's own keys may be looked up by text. */
function isInternal(declaration: ts.Node): boolean {
  const isCastType = (node: ts.Node): boolean => ts.isAsExpression(node.parent ?? node) && ts.isTypeNode(node);
  return (
    isInConverters(declaration) &&
    !ts.isObjectLiteralExpression(declaration.parent) &&
    ts.findAncestor(declaration, isCastType) === undefined
  );
}

/** Every word in the signatures of these symbols, and of the types of ours that those mention. */
function findVisibleNames(symbols: ts.Symbol[], checker: ts.TypeChecker): Set<string> {
  const names = new Set<string>();
  const declarations = new Set<ts.Node>();
  const add = (symbol: ts.Symbol): void => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const node of target.declarations ?? []) if (!node.getSourceFile().isDeclarationFile) declarations.add(node);
  };
  const visit = (node: ts.Node): void => {
    if (isPrivate(node) || ts.isBlock(node) || ts.isNewExpression(node)) return;
    if (ts.isIdentifier(node)) {
      if (!ts.isParameter(node.parent) || ts.isParameterPropertyDeclaration(node.parent, node.parent.parent))
        names.add(node.text);
      const symbol = checker.getSymbolAtLocation(node);
      if (symbol !== undefined) add(symbol);
    }
    ts.forEachChild(node, visit);
  };
  symbols.forEach(add);
  declarations.forEach(visit);
  return names;
}
