// What zod keeps under `_zod` and `core.util` may change in any release. All uses of it are here, but for the codec's
// constructor and the messages of issues.
import { z } from 'zod';
import type { MappingContext, Eventually, Mapping, Payload, ZodSchema } from './mapping';

export function isZodSchema(value: unknown): value is ZodSchema {
  return typeof value === 'object' && value !== null && '_zod' in value;
}

/** The definition of a schema of any kind, to be told apart by its `type`. */
export function definitionOf(schema: ZodSchema): z.core.$ZodTypes['_zod']['def'] {
  return (schema as z.core.$ZodTypes)._zod.def;
}

/** The definition of a schema whose kind is known. */
export function partsOf<Kind extends ZodSchema>(schema: Kind): Kind['_zod']['def'] {
  return schema._zod.def;
}

export function innerOfLazy(schema: ZodSchema): ZodSchema {
  return (schema as z.core.$ZodLazy)._zod.innerType;
}

/** Whether an object may lack the key that has this schema. */
export function mayBeMissing(schema: ZodSchema): boolean {
  return schema._zod.optin !== undefined;
}

/** All the values that a literal, an enum or the like takes. */
export function choicesOf(schema: ZodSchema): ReadonlySet<unknown> | undefined {
  return schema._zod.values;
}

/** Likewise, for one key of an object. */
export function choicesOfKey(schema: ZodSchema, key: string): ReadonlySet<unknown> | undefined {
  return schema._zod.propValues?.[key];
}

/** Whether a result has an issue after which zod runs no more checks. */
export function isAborted(result: Payload): boolean {
  return z.core.util.aborted(result);
}

export function runSchema(schema: ZodSchema, payload: Payload, context: MappingContext): Eventually<Payload> {
  return schema._zod.run(payload, context);
}

export function runWithoutChecks(schema: ZodSchema, payload: Payload, context: MappingContext): Eventually<Payload> {
  return schema._zod.parse(payload, context);
}

/** The mapping that only runs the schema. `run` is looked up each time, since zod replaces it as it optimizes. */
export function unmapped(schema: ZodSchema): Mapping {
  const internals = schema._zod;
  return (payload, context) => internals.run(payload, context);
}

/**
 * A schema whose way of parsing the caller is to set. Its `fn` is never called. It is async because `zod/compile` then
 * leaves alone all that contains it; compiled code would not hand on our context.
 */
function customSchema(parts: Partial<z.core.$ZodTypeDef> = {}): ZodSchema {
  return new z.core.$ZodType({ ...parts, type: 'custom', fn: async () => true } as z.core.$ZodTypeDef);
}

/** A schema that runs the mapping. Objects and tuples treat it as optional wherever they would treat `like` so. */
export function standIn(mapping: Mapping, like?: ZodSchema | 'optional'): ZodSchema {
  const schema = customSchema();
  const { optin, optout } = like === 'optional' ? { optin: like, optout: undefined } : (like?._zod ?? {});
  Object.assign(schema._zod, { run: mapping, optin, optout });
  return schema;
}

/** A copy of the schema in which some parts of the definition are replaced. */
export function copyOf(schema: ZodSchema, parts: object): ZodSchema {
  return z.core.clone(schema, z.core.util.mergeDefs(schema._zod.def, parts), { parent: true });
}

/** Puts the schema's checks and refinements around a mapping that does not run them. */
export function withChecks(schema: ZodSchema, mapping: Mapping): Mapping {
  const { checks, error } = schema._zod.def;
  if (!checks?.length) return mapping;
  const checked = customSchema({ checks, error });
  Object.assign(checked._zod, { parse: mapping });
  return unmapped(checked);
}
