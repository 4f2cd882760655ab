import { describe, formatPath, XmlError } from '@bixml/core';
import type { z } from 'zod';
import { isList, isOneOf, isPreprocess, leavesOf } from './kinds';
import { type SchemaPlace, type ZodSchema } from './mapping';
import { roleOf } from './roles';
import { definitionOf } from './zod-internals';

/** These take what `fromXml` found as it is. */
export const UNTRANSLATED = ['any', 'unknown', 'never', 'undefined', 'void', 'transform'] as const;

export function refuseSchema(why: string, path: readonly string[]): never {
  throw new XmlError('BAD_VALUE', `XML cannot express this schema: ${why}`, { path: formatPath(path) });
}

/** Refuses a schema that is no wrapper, if it cannot stand in this place. */
export function checkPlace(schema: ZodSchema, place: SchemaPlace, path: readonly string[]): void {
  const def = definitionOf(schema);
  if (isOneOf(schema, ...UNTRANSLATED)) return;
  const isKeyed = isOneOf(schema, 'object', 'record');
  if (place === 'attributes' && !isKeyed) refuseSchema('@attributes must be an object or a record', path);
  if (place === 'children' && !isList(schema)) refuseSchema('@children must be a list', path);
  if (place === 'node' && isList(schema))
    refuseSchema('an entry of @children is text or an object with one child, not a list', path);
  if ((place === 'attribute' || place === 'text') && (isKeyed || isList(schema)))
    refuseSchema(`an attribute or text cannot hold z.${def.type}()`, path);
  if (def.type === 'object') checkKeys(def.shape, place, path);
}

function checkKeys(shape: z.core.$ZodShape, place: SchemaPlace, path: readonly string[]): void {
  for (const [key, schema] of Object.entries(shape)) {
    if (key === '__proto__') refuseSchema('zod drops the key __proto__', [...path, key]);
    const role = roleOf(key, schema);
    if (role === undefined || (place === 'attributes' && role !== 'child'))
      refuseSchema(`${describe(key)} is not a legal XML name`, [...path, key]);
    if (place === 'node' && role !== 'child')
      refuseSchema("the key of an entry of @children is a child's name", [...path, key]);
  }
  if ('@text' in shape && '@cdata' in shape) refuseSchema('@text and @cdata are both the one text of an element', path);
}

/**
 * A document has exactly one root element, so its schema must have exactly one key, which does not repeat. Returns the
 * names that the root may have, or `undefined` if the schema does not say.
 */
export function checkRoot(schema: ZodSchema): string[] | undefined {
  const isOpaque = (inner: ZodSchema): boolean => isPreprocess(inner) || isOneOf(inner, 'intersection');
  const names = leavesOf(schema, isOpaque).map((leaf) => {
    if (isOpaque(leaf) || isOneOf(leaf, 'record', 'any', 'unknown', 'transform')) return undefined;
    const def = definitionOf(leaf);
    const [key, ...more] = def.type === 'object' ? Object.keys(def.shape) : [];
    if (def.type !== 'object' || key === undefined || more.length > 0 || roleOf(key) !== 'child')
      refuseSchema("a document's schema is an object with one key, the name of the root element", []);
    if (leavesOf(def.shape[key]!, isOpaque).every(isList)) refuseSchema('the root element cannot repeat', [key]);
    return def.catchall === undefined || isOneOf(def.catchall, 'never') ? key : undefined;
  });
  return names.every((name) => name !== undefined) ? [...new Set(names)] : undefined;
}
