import { type Datatype, datatypeOf } from '../datatypes/datatype';
import { ALWAYS_EXACT_DIGITS } from '../datatypes/decimals';
import { type Decimals, valueOfText } from '../datatypes/values';
import { isBuiltIn } from '../model/built-ins';
import type { Literal, SimpleType } from '../model/model';
import { printArray, printString } from './source-text';
import type { TypeNames } from './type-names';

export interface SimplePrinting {
  names: TypeNames;
  decimals: Decimals;
}

/** The members of the TypeScript union for one use of a simple type. A named type is referred to by its name. */
export function referToSimple(printing: SimplePrinting, type: SimpleType, fixed?: Literal): string[] {
  const literals = fixed === undefined ? undefined : literalsOf(datatypeOf(type), [fixed], printing.decimals);
  return (
    literals ?? (type.name === undefined || isBuiltIn(type) ? spellSimple(printing, type) : [printing.names.of(type)])
  );
}

/** The members of the TypeScript union that defines a simple type. */
export function spellSimple({ decimals }: SimplePrinting, type: SimpleType): string[] {
  return [...new Set(membersOf(datatypeOf(type), decimals))];
}

function membersOf(datatype: Datatype, decimals: Decimals): string[] {
  const { enumeration } = datatype.facets;
  const literals = enumeration && literalsOf(datatype, enumeration, decimals);
  if (literals !== undefined) return literals;
  switch (datatype.form) {
    case 'string':
      if (datatype.members === undefined) return ['string'];
      // A union is always a string, so only a member that is one too can narrow it.
      return datatype.members.flatMap((member) => (member.form === 'string' ? membersOf(member, decimals) : 'string'));
    case 'decimal':
      return [decimals];
    case 'integer':
      return isAlwaysSafe(datatype) ? ['number'] : ['number', 'string'];
    case 'float':
      return ['number', ...["'INF'", "'-INF'", "'NaN'"].filter((word) => allows(datatype, word.slice(1, -1)))];
    case 'boolean':
      return ['boolean'];
    case 'list':
      return [printArray([...new Set(membersOf(datatype.item!, decimals))])];
  }
}

/** Values as literal types, unless a value has many spellings that stay apart, as the decimals `5.0` and `5.00` do. */
function literalsOf(datatype: Datatype, literals: readonly Literal[], decimals: Decimals): string[] | undefined {
  if (!hasOneValuePerLiteral(datatype, decimals)) return undefined;
  const values = literals.map((literal) => valueOfText(datatype, literal as string, decimals));
  const isTooLong = (value: unknown): boolean =>
    value === undefined || (datatype.form === 'integer' && typeof value === 'string');
  return values.some(isTooLong)
    ? undefined
    : values.map((value) => (typeof value === 'string' ? printString(value) : String(value)));
}

function hasOneValuePerLiteral(datatype: Datatype, decimals: Decimals): boolean {
  const { form, members, item, primitive, family } = datatype;
  if (item !== undefined) return false;
  if (members !== undefined) {
    return members.every((member) => member.form === 'string' && hasOneValuePerLiteral(member, decimals));
  }
  if (form === 'string') return primitive.identity === undefined;
  return form === 'decimal' ? decimals === 'number' : family !== 'float';
}

function allows(datatype: Datatype, text: string): boolean {
  return typeof datatype.check(text, { namespaceOf: () => undefined }) === 'string';
}

/** Whether the facets of an integer type keep all its values within what a number holds exactly. */
function isAlwaysSafe({ facets }: Datatype): boolean {
  const isSafe = (...bounds: (string | undefined)[]): boolean =>
    bounds.some((bound) => Number.isSafeInteger(Number(bound)));
  const isBounded =
    isSafe(facets.minInclusive, facets.minExclusive) && isSafe(facets.maxInclusive, facets.maxExclusive);
  return isBounded || (facets.totalDigits ?? Infinity) <= ALWAYS_EXACT_DIGITS;
}
