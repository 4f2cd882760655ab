import { isName } from '@bixml/core';
import type { z } from 'zod';
import { isList, isPreprocess, leavesOf } from './kinds';
import type { SchemaPlace, ZodSchema } from './mapping';

/** What a key of an object schema stands for. */
export type KeyRole = Exclude<SchemaPlace, 'entry' | 'node'>;

/** `undefined` for a key that XML has no place for. */
export function roleOf(key: string, schema?: ZodSchema): KeyRole | undefined {
  if (key === '@attributes') return 'attributes';
  if (key === '@text' || key === '@cdata') return 'text';
  // As in `toXml`, only a list makes this key the children. Otherwise it is an attribute named `children`.
  if (key === '@children' && schema !== undefined && leavesOf(schema, isPreprocess).some(isList)) return 'children';
  if (key === '@comment' || !isName(key.replace(/^@/, ''))) return undefined;
  return key.startsWith('@') ? 'attribute' : 'child';
}

/** The schema of the object's `@children`, if that key stands for its content in order. */
export function orderedContentOf({ shape }: z.core.$ZodObjectDef): ZodSchema | undefined {
  const schema = shape['@children'];
  return roleOf('@children', schema) === 'children' ? schema : undefined;
}
