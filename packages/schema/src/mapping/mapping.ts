import type { XmlObject, XmlValue } from '@bixml/from-xml';
import { z } from 'zod';

export type Schema = z.core.$ZodType;

/** What a document has under one name: nothing, one element or attribute, or the list of a name that repeats. */
export type Found = XmlValue | undefined;

/** Where a value stands: among an element's children, as one entry of a list, or in an attribute or text. */
export type Slot = 'child' | 'entry' | 'text';

export interface Reading {
  /** The values of the elements that have `xsi:nil`. */
  readonly nilValues: WeakSet<object>;
  readonly path: (string | number)[];
  /** Only what zod would miss. Any other misfit is passed on as it is, for zod to report or catch. */
  readonly issues: z.core.$ZodRawIssue[];
}

export interface Writing {
  hasNull: boolean;
  depth: number;
}

/** Translates between what `fromXml` and `toXml` deal in, and the input of one schema. */
export interface Mapping {
  /** Whether it reads an element's text alone. `'string'` is the kind for which empty text is a value. */
  readonly scalar: 'string' | 'other' | undefined;
  read(found: Found, reading: Reading): unknown;
  write(value: unknown, writing: Writing): unknown;
}

/** Gives the mapping of a schema inside the one at hand. `step` is its key there, for errors. */
export type Compile = (schema: Schema, slot: Slot, step?: string) => Mapping;

export function isElementObject(found: Found): found is XmlObject {
  return typeof found === 'object' && found !== null && !Array.isArray(found);
}

export function isNil(found: Found, reading: Reading): boolean {
  return isElementObject(found) && reading.nilValues.has(found);
}

/** The text of one element, whether or not it has attributes. `undefined` if there is none, several, or it has children. */
export function textOf(found: Found): string | undefined {
  if (!isElementObject(found)) return typeof found === 'string' ? found : undefined;
  for (const key of Object.keys(found)) {
    if (key !== '@attributes' && key !== '@text') return undefined;
  }
  return (found['@text'] as string | undefined) ?? '';
}

export function fits(schema: Schema, input: unknown): boolean {
  try {
    return z.safeParse(schema, input).success;
  } catch (error) {
    // An async check cannot have its say here. It has it when the whole value is parsed.
    if (error instanceof z.core.$ZodAsyncError) return true;
    throw error;
  }
}

/** Reads, and keeps the result only if the schema takes it. */
export function tryReading(
  schema: Schema,
  mapping: Mapping,
  found: Found,
  reading: Reading,
): { input: unknown } | undefined {
  const trial: Reading = { ...reading, issues: [] };
  const input = mapping.read(found, trial);
  return trial.issues.length === 0 && fits(schema, input) ? { input } : undefined;
}

export function readAt(step: string | number, mapping: Mapping, found: Found, reading: Reading): unknown {
  reading.path.push(step);
  const input = mapping.read(found, reading);
  reading.path.pop();
  return input;
}
