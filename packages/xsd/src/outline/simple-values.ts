// Which values a simple type can have. The TypeScript types and the JSON Schema both spell out what is decided here.
import { type Datatype, datatypeOf } from '../datatypes/datatype';
import { ALWAYS_EXACT_DIGITS } from '../datatypes/decimals';
import { type Decimals, valueOfText } from '../datatypes/values';
import { isBuiltIn } from '../model/built-ins';
import type { Literal, SimpleType } from '../model/model';

/** One kind of value. `digits` is an integer that no number holds, and `decimal` is a decimal as a string. */
export type ValueKind =
  | { kind: 'literal'; value: unknown }
  | { kind: 'string' | 'decimal' | 'digits' | 'integer' | 'number' | 'boolean'; datatype: Datatype }
  | { kind: 'list'; datatype: Datatype; items: ValueKind[] }
  | { kind: 'anyString' };

/** The kinds for one use of a simple type, or `undefined` if it is to be referred to by its name. */
export function kindsInPlace(type: SimpleType, decimals: Decimals, fixed?: Literal): ValueKind[] | undefined {
  const literals = fixed === undefined ? undefined : literalsOf(datatypeOf(type), [fixed], decimals);
  return literals ?? (type.name === undefined || isBuiltIn(type) ? kindsOf(datatypeOf(type), decimals) : undefined);
}

export function kindsOf(datatype: Datatype, decimals: Decimals): ValueKind[] {
  const { enumeration } = datatype.facets;
  const literals = enumeration && literalsOf(datatype, enumeration, decimals);
  if (literals !== undefined) return literals;
  switch (datatype.form) {
    case 'string':
      if (datatype.members === undefined) return [{ kind: 'string', datatype }];
      // A union is always a string, so only a member that is one too can narrow it.
      return datatype.members.flatMap((member) =>
        member.form === 'string' ? kindsOf(member, decimals) : { kind: 'anyString' },
      );
    case 'decimal':
      return [{ kind: decimals === 'string' ? 'decimal' : 'number', datatype }];
    case 'integer':
      return [
        { kind: 'integer', datatype },
        ...(isAlwaysSafe(datatype) ? [] : [{ kind: 'digits', datatype } as const]),
      ];
    case 'float':
      return [
        { kind: 'number', datatype },
        ...['INF', '-INF', 'NaN'].filter((word) => allows(datatype, word)).map(literalOf),
      ];
    case 'boolean':
      return [{ kind: 'boolean', datatype }];
    case 'list':
      return [{ kind: 'list', datatype, items: kindsOf(datatype.item!, decimals) }];
  }
}

function literalOf(value: unknown): ValueKind {
  return { kind: 'literal', value };
}

/** Values as literals, unless a value has many spellings that stay apart, as the decimals `5.0` and `5.00` do. */
function literalsOf(datatype: Datatype, literals: readonly Literal[], decimals: Decimals): ValueKind[] | undefined {
  if (!hasOneValuePerLiteral(datatype, decimals)) return undefined;
  const values = literals.map((literal) => valueOfText(datatype, literal as string, decimals));
  const isTooLong = (value: unknown): boolean =>
    value === undefined || (datatype.form === 'integer' && typeof value === 'string');
  return values.some(isTooLong) ? undefined : values.map(literalOf);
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
