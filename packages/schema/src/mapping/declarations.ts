// A namespace declaration is no data. So a schema for "all other attributes" keeps one only if it takes it as text,
// and never fails because of one.

import { isNamespaceDeclaration } from '@bixml/core';
import { isElement } from './found';
import { isOneOf, leavesOf } from './kinds';
import type { Payload, ZodSchema } from './mapping';

export function mayTakeDeclarations(schema: ZodSchema): boolean {
  return leavesOf(schema).some((leaf) => isOneOf(leaf, 'string', 'any', 'unknown', 'transform'));
}

/** Takes the declarations that have been refused out of an object's result. `prefix` is what an attribute's key starts with. */
export function dropRefusedDeclarations(result: Payload, prefix: '@' | '', shape: object = {}): Payload {
  const { value, issues } = result;
  if (issues.length === 0 || !isElement(value)) return result;
  result.issues = issues.filter(({ path: [key] = [] }) => {
    const isOther = typeof key === 'string' && key.startsWith(prefix) && !Object.hasOwn(shape, key);
    if (!isOther || !isNamespaceDeclaration(key.slice(prefix.length))) return true;
    delete value[key];
    return false;
  });
  return result;
}
