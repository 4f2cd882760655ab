// A mapping is a schema's twin for XML. In decoding it takes what `fromXml` found, and gives the schema's output. In
// encoding it takes the schema's output, and gives what `toXml` is to write. It translates one level, and then lets zod
// parse that level, with the mappings of the inner schemas standing in for them. So a value is parsed once, and zod
// itself runs the checks, refinements and transforms.

import type { z } from 'zod';

export type ZodSchema = z.core.$ZodType;
export type Payload = z.core.ParsePayload;
export type Eventually<Value> = Value | Promise<Value>;

/** Called as zod calls a schema. It returns a promise only if one of the user's functions does. */
export type Mapping = (payload: Payload, context: MappingContext) => Eventually<Payload>;

/** What a schema describes. */
export type SchemaPlace =
  | 'child' // all the children of one name
  | 'entry' // one element of a list
  | 'attribute'
  | 'text'
  | 'attributes' // the object under `@attributes`
  | 'children' // the list under `@children`
  | 'node'; // one entry of that list: a run of text, or an object with one child

/** Gives the mapping of a schema inside the one at hand. `step` is its key there, for errors. */
export type Compile = (schema: ZodSchema, place: SchemaPlace, step?: string) => Mapping;

/** zod's own context, which it hands from schema to schema, with our state added. */
export interface MappingContext extends z.core.ParseContextInternal {
  readonly conversion: Conversion;
  readonly trial: Trial;
  /** Set below an intersection or a `z.xor`, which compare two readings of one element. It says how each object and list was read. */
  readonly typings: WeakMap<object, Typing> | undefined;
}

/** The state of one whole call. */
export interface Conversion {
  /** The values of the elements that have `xsi:nil`. */
  readonly nilValues: WeakSet<object> | undefined;
  /** If the document's root is not the schema's, this message says so. */
  readonly wrongRoot: string | undefined;
  /** How many empty elements and attributes have counted as missing. An object looks for keys to remove only if this grew. */
  absences: number;
}

/** Collects the marks of one attempt at a value, so that those of an attempt that fails can be forgotten. */
export interface Trial {
  readonly subject: unknown;
  marks: number;
}

/** Whether a key's value was given a type, or was passed on as `fromXml` found it. `undefined` for an unknown key. */
export type Typing = (key: string) => boolean | undefined;

export function isWriting(context: MappingContext): boolean {
  return context.direction === 'backward';
}

/** Goes on at once where there is nothing to wait for, as zod does. */
export function then<Value, Next>(
  value: Eventually<Value>,
  next: (value: Value) => Eventually<Next>,
): Eventually<Next> {
  return value instanceof Promise ? value.then(next) : next(value);
}

export function succeed(payload: Payload, value: unknown): Payload {
  payload.value = value;
  return payload;
}

/** The context for one call. `zodContext` is that of the call to zod which it is part of. */
export function beginConversion(
  zodContext: z.core.ParseContextInternal,
  nilValues?: WeakSet<object>,
  wrongRoot?: string,
): MappingContext {
  return contextOf(zodContext, { nilValues, wrongRoot, absences: 0 }, { subject: undefined, marks: 0 }, undefined);
}

export function withTypings(context: MappingContext): MappingContext {
  return contextOf(context, context.conversion, context.trial, context.typings ?? new WeakMap());
}

/** zod's keys are spelled out, since a spread would take as long as reading several elements. */
export function contextOf(
  { async, direction, skipChecks, abortEarly, jitless, error, reportInput }: z.core.ParseContextInternal,
  conversion: Conversion,
  trial: Trial,
  typings: MappingContext['typings'],
): MappingContext {
  return { async, direction, skipChecks, abortEarly, jitless, error, reportInput, conversion, trial, typings };
}
