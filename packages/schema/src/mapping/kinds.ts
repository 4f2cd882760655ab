// What can be known of a schema before any value is read.

import type { z } from 'zod';
import { type SchemaPlace, type ZodSchema } from './mapping';
import { choicesOf, definitionOf, innerOfLazy, mayBeMissing, partsOf } from './zod-internals';

type ZodKind = z.core.$ZodTypeDef['type'];

const SCALARS: ZodKind[] = ['string', 'template_literal', 'number', 'nan', 'bigint', 'boolean', 'date'];
const CHOICES: ZodKind[] = ['literal', 'enum', 'null'];
const OPTIONALS: ZodKind[] = ['optional', 'default', 'prefault'];

export function isOneOf(schema: ZodSchema, ...types: ZodKind[]): boolean {
  return types.includes(partsOf(schema).type);
}

export function isList(schema: ZodSchema): boolean {
  return isOneOf(schema, 'array', 'tuple');
}

/** Whether it is a pipe that says nothing of its input until a function has had it, as `z.preprocess` makes. */
export function isPreprocess(schema: ZodSchema): boolean {
  const def = definitionOf(schema);
  return def.type === 'pipe' && !('reverseTransform' in def) && takesAnything(def.in);
}

function takesAnything(schema: ZodSchema): boolean {
  const def = definitionOf(schema);
  if (def.type === 'pipe') return isPreprocess(schema) && takesAnything(def.out);
  return isOneOf(schema, 'any', 'unknown', 'transform');
}

/** The schemas that a wrapper, a union or an intersection gives its own input to. */
function insideOf(schema: ZodSchema): readonly ZodSchema[] | undefined {
  const def = definitionOf(schema);
  if (def.type === 'union') return def.options;
  if (def.type === 'intersection') return [def.left, def.right];
  if (def.type === 'pipe') return [isPreprocess(schema) ? def.out : def.in];
  if (def.type === 'lazy') return [innerOfLazy(schema)];
  return 'innerType' in def ? [def.innerType] : undefined;
}

/** The schemas that this one comes down to without going deeper into the document, or the first that `isEnd` picks. */
export function leavesOf(schema: ZodSchema, isEnd?: (schema: ZodSchema) => boolean): ZodSchema[] {
  const seen = new Set<ZodSchema>();
  const visit = (current: ZodSchema): ZodSchema[] => {
    if (seen.has(current)) return [];
    seen.add(current);
    return (isEnd?.(current) ? undefined : insideOf(current)?.flatMap(visit)) ?? [current];
  };
  return visit(schema);
}

/** The schemas of the entries of every list that the schema may be. */
export function entriesOf(schema: ZodSchema): ZodSchema[] {
  return leavesOf(schema).flatMap((leaf) => {
    const def = definitionOf(leaf);
    if (def.type === 'tuple') return def.rest === null ? def.items : [...def.items, def.rest];
    return def.type === 'array' ? [def.element] : [];
  });
}

/** Whether it reads an element's text alone. */
export function isScalar(schema: ZodSchema): boolean {
  return leavesOf(schema).every((leaf) => isOneOf(leaf, ...SCALARS, ...CHOICES));
}

/** Whether empty text is sure to be meant as a value. What a pipe or a union makes of it is not known beforehand. */
export function isPlainString(schema: ZodSchema): boolean {
  const leaves = leavesOf(schema, (inner) => isOneOf(inner, 'pipe', 'union'));
  return leaves.every((leaf) => isOneOf(leaf, 'string', 'template_literal'));
}

/** Whether its output is what `fromXml` found, unchanged. */
export function isUntyped(schema: ZodSchema): boolean {
  return leavesOf(schema, (inner) => isOneOf(inner, 'pipe')).every((leaf) => isOneOf(leaf, 'any', 'unknown'));
}

export function takesNull(schema: ZodSchema): boolean {
  const isNullable = (inner: ZodSchema): boolean => isOneOf(inner, 'nullable');
  return leavesOf(schema, isNullable).some((leaf) => isNullable(leaf) || choicesOf(leaf)?.has(null));
}

/** Whether we give it a value where the document has nothing: an empty list, or `null` for an attribute or text. */
export function fillsMissing(schema: ZodSchema, place: SchemaPlace): boolean {
  const isOptional = (inner: ZodSchema): boolean => isOneOf(inner, ...OPTIONALS);
  if (place !== 'attribute' && place !== 'text') return leavesOf(schema, isOptional).some(isList);
  const leaves = leavesOf(schema, (inner) => isOptional(inner) || isOneOf(inner, 'nullable'));
  return leaves.some((leaf) => !isOptional(leaf) && takesNull(leaf));
}

/** Whether this schema of `@text` gets `''` from an element with no text. An optional or nullable one gets nothing. */
export function needsText(schema: ZodSchema): boolean {
  return !mayBeMissing(schema) && !isOneOf(schema, 'nullable');
}

/** Whether it may take an entry of `@children`: a child of this name, or text if there is no name. */
export function takesNode(schema: ZodSchema, name: string | undefined): boolean {
  return leavesOf(schema, isPreprocess).some((leaf) => {
    const def = definitionOf(leaf);
    if (def.type === 'object') return name !== undefined && (Object.hasOwn(def.shape, name) || keepsOthers(def));
    return def.type === 'record' ? name !== undefined : name === undefined || !isScalar(leaf);
  });
}

/** Whether an object keeps the keys that its shape does not name. */
export function keepsOthers({ catchall }: z.core.$ZodObjectDef): boolean {
  return catchall !== undefined && !isOneOf(catchall, 'never');
}
