import type { Datatype } from '../datatypes/datatype';
import { ALWAYS_EXACT_DIGITS } from '../datatypes/decimals';
import type { ValueKind } from '../outline/simple-values';
import type { JsonObject } from '../shape/shape';
import { plainPatternOf } from './patterns';

const DECIMAL = '^[+-]?(?:[0-9]+(?:\\.[0-9]*)?|\\.[0-9]+)$';
const BOUNDS = [
  ['minInclusive', 'minimum'],
  ['minExclusive', 'exclusiveMinimum'],
  ['maxInclusive', 'maximum'],
  ['maxExclusive', 'exclusiveMaximum'],
] as const;

/** The schema that takes what any of several take. */
export function anyOf(schemas: readonly JsonObject[]): JsonObject {
  const distinct = [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
  return distinct.length === 1 ? distinct[0]! : distinct.length === 0 ? { not: {} } : { anyOf: distinct };
}

export function schemaOfKinds(kinds: readonly ValueKind[]): JsonObject {
  const literals = [...new Set(kinds.flatMap((value) => (value.kind === 'literal' ? [value.value] : [])))];
  const others = kinds.flatMap((value) => (value.kind === 'literal' ? [] : [schemaOfKind(value)]));
  return anyOf([...others, ...(literals.length === 0 ? [] : [{ enum: literals }])]);
}

export function jsonTypeOf(value: ValueKind): unknown {
  return value.kind === 'literal' ? typeof value.value : schemaOfKind(value).type;
}

function schemaOfKind(value: Exclude<ValueKind, { kind: 'literal' }>): JsonObject {
  switch (value.kind) {
    case 'anyString':
      return { type: 'string' };
    case 'string':
      return { type: 'string', ...lengthsOfString(value.datatype), ...patternsOf(value.datatype) };
    case 'decimal':
      return { type: 'string', pattern: DECIMAL };
    case 'digits':
      return { type: 'string', pattern: `^${signOfLong(value.datatype)}0*[1-9][0-9]{${ALWAYS_EXACT_DIGITS},}$` };
    case 'boolean':
      return { type: 'boolean' };
    case 'list':
      return { type: 'array', items: schemaOfKinds(value.items), ...lengthsOf(value.datatype, 'Items') };
    default:
      return { type: value.kind, ...boundsOf(value.datatype) };
  }
}

/** The length facets of other types count bytes or items, or nothing at all. */
function lengthsOfString(datatype: Datatype): JsonObject {
  const { family, item } = datatype;
  if (family === 'hexBinary') return lengthsOf(datatype, 'Length', 2);
  return item === undefined && (family === 'string' || family === 'anyURI') ? lengthsOf(datatype, 'Length') : {};
}

function lengthsOf({ facets }: Datatype, unit: string, factor = 1): JsonObject {
  const min = Math.max(facets.length ?? 0, facets.minLength ?? 0) * factor;
  const max = Math.min(facets.length ?? Infinity, facets.maxLength ?? Infinity) * factor;
  return { ...(min > 0 && { [`min${unit}`]: min }), ...(max < Infinity && { [`max${unit}`]: max }) };
}

function patternsOf(datatype: Datatype): JsonObject {
  const patterns = datatype.patterns
    .flatMap((sources) => plainPatternOf(sources) ?? [])
    .map((pattern) => ({ pattern }));
  return patterns.length > 1 ? { allOf: patterns } : (patterns[0] ?? {});
}

/** A `float` is compared after it has been rounded to fewer bits than its value has, so its bounds are not exact. */
function boundsOf({ facets, family, form }: Datatype): JsonObject {
  const bounds: Record<string, number> = {};
  for (const [facet, keyword] of family === 'float' ? [] : BOUNDS) {
    if (Number.isFinite(Number(facets[facet]))) bounds[keyword] = Number(facets[facet]) + 0;
  }
  if (form !== 'integer' || (facets.totalDigits ?? Infinity) > ALWAYS_EXACT_DIGITS) return bounds;
  const most = 10 ** facets.totalDigits! - 1;
  return {
    ...bounds,
    minimum: Math.max(bounds.minimum ?? -most, -most),
    maximum: Math.min(bounds.maximum ?? most, most),
  };
}

/** The sign that an integer can have if no number holds it. */
function signOfLong({ facets }: Datatype): string {
  const lower = Math.max(Number(facets.minInclusive ?? -Infinity), Number(facets.minExclusive ?? -Infinity));
  const upper = Math.min(Number(facets.maxInclusive ?? Infinity), Number(facets.maxExclusive ?? Infinity));
  return lower >= Number.MIN_SAFE_INTEGER ? '\\+?' : upper <= Number.MAX_SAFE_INTEGER ? '-' : '[+-]?';
}
