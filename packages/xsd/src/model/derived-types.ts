import { remembered } from '../remembered';
import { BUILT_IN_TYPES } from './built-ins';
import type { Schema, Type } from './model';
import { ancestryOf, membersOf } from './relations';

/** Gives the named types that `xsi:type` could put in the place of a type. These include itself, if it has a name. */
export type DerivedTypes = (type: Type) => Type[];

export function namedTypesOf({ globals }: Schema): Type[] {
  return [
    ...globals.filter((global) => global.kind === 'simple' || global.kind === 'complex'),
    ...BUILT_IN_TYPES.values(),
  ];
}

export function indexDerivedTypes(schema: Schema): DerivedTypes {
  const descendants = new Map<Type, Type[]>();
  for (const type of namedTypesOf(schema)) {
    for (const ancestor of ancestryOf(type)) {
      if (!descendants.has(ancestor)) descendants.set(ancestor, []);
      descendants.get(ancestor)!.push(type);
    }
  }
  const derivedTypes: DerivedTypes = remembered((type) => [
    ...new Set([...(descendants.get(type) ?? []), ...membersOf(type).flatMap(derivedTypes)]),
  ]);
  return derivedTypes;
}
