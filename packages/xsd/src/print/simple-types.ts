import { datatypeOf } from '../datatypes/datatype';
import { isBuiltIn } from '../model/built-ins';
import type { Facets, Literal, SimpleType, Type } from '../model/model';
import { simpleAncestryOf, textOfLiteral } from '../model/relations';
import { type Outline, textTypeOf } from '../outline/outline';
import { kindsInPlace, kindsOf, type ValueKind } from '../outline/simple-values';
import { printArray, printString } from './source-text';

/** The members of the TypeScript union for one use of a simple type. A named type is referred to by its name. */
export function referToSimple({ names, decimals }: Outline, type: SimpleType, fixed?: Literal): string[] {
  const kinds = kindsInPlace(type, decimals, fixed);
  return kinds === undefined ? [names.of(type)] : printKinds(kinds);
}

/** The members of the TypeScript union that defines a simple type. */
export function spellSimple({ decimals }: Outline, type: SimpleType): string[] {
  return printKinds(kindsOf(datatypeOf(type), decimals));
}

function printKinds(kinds: readonly ValueKind[]): string[] {
  return [...new Set(kinds.map(printKind))];
}

function printKind(value: ValueKind): string {
  switch (value.kind) {
    case 'literal':
      return typeof value.value === 'string' ? printString(value.value) : String(value.value);
    case 'list':
      return printArray(printKinds(value.items));
    case 'integer':
    case 'number':
      return 'number';
    default:
      return value.kind === 'boolean' ? 'boolean' : 'string';
  }
}

/** Documentation with a last paragraph for the facets that the schema gives a simple type, and that TypeScript cannot state. */
export function withFacets(
  outline: Outline,
  documentation: string | undefined,
  type: SimpleType | undefined,
): string | undefined {
  if (type === undefined) return documentation;
  const datatype = datatypeOf(type);
  const own = simpleAncestryOf(type).filter((step) => !isBuiltIn(step));
  const {
    enumeration,
    pattern: _,
    ...others
  }: Facets = Object.assign({}, ...own.map(({ facets }) => facets).reverse());
  const isSpelledOut = kindsOf(datatype, outline.decimals).every(({ kind }) => kind === 'literal');
  const facets = [
    ...Object.entries(others).map(([name, value]) => `${name} ${value}`),
    ...datatype.patterns.map((sources) => `pattern ${sources.map(asCode).join(' or ')}`),
    ...(enumeration === undefined || isSpelledOut
      ? []
      : [`one of ${enumeration.map(textOfLiteral).map(asCode).join(', ')}`]),
  ];
  if (facets.length === 0) return documentation;
  const base = datatype.item ? 'A list' : datatype.members ? 'A union' : `An xs:${datatype.builtInName}`;
  return `${documentation ?? ''}\n\n${base} with ${facets.join(', ')}.`;
}

/** The simple type whose facets belong in the comment of a property, since it has no name and no comment of its own. */
export function anonymousTextOf(type: Type): SimpleType | undefined {
  const text = textTypeOf(type);
  return text?.name === undefined ? text : undefined;
}

function asCode(text: string): string {
  return `\`${text}\``;
}
