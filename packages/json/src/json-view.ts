// How JSON sees an object. XML-RPC sees it the same way, so that both protocols show a client the same fields.
import { builtInKindOf, hasMethod, isBoxed } from '@bixml/core';

/** What is written in the object's place: the result of `toJSON`, or the primitive that it wraps. Otherwise it is the object. */
export function standInFor(value: object): unknown {
  const own = hasMethod(value, 'toJSON') ? value.toJSON() : value;
  return own === value && isBoxed(value) && builtInKindOf(value) !== 'Symbol' ? value.valueOf() : own;
}

/** The entries of an object that is written as a list: any iterable but a `Map`. */
export function listIn(value: object): unknown[] | undefined {
  return builtInKindOf(value) !== 'Map' && hasMethod(value, Symbol.iterator)
    ? [...(value as Iterable<unknown>)]
    : undefined;
}

export function membersIn(value: object): [key: unknown, member: unknown][] {
  return builtInKindOf(value) === 'Map' ? [...(value as Map<unknown, unknown>)] : Object.entries(value);
}
