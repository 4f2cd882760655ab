import { internalize } from '@bixml/core';
import type { Path } from '../faults';
import type { Name, Schema } from '../model/model';

export const TEXT = '@text';
export const CHILDREN = '@children';
export const ATTRIBUTES = '@attributes';
export const XSI_TYPE = '@xsi:type';
export const XSI_NIL = '@xsi:nil';

/** The attributes that any element may have, by their local names. */
export const XSI_NAMES = ['type', 'nil', 'schemaLocation', 'noNamespaceSchemaLocation'];

const RESERVED = new Set([TEXT, CHILDREN, ATTRIBUTES, '@cdata', '@comment']);

/** Whether an attribute's key means something else in bixml, so that the attribute must go under `@attributes`. */
export function isReserved(key: string): boolean {
  return RESERVED.has(key);
}

export function pathOfAttribute(key: string): Path {
  return isReserved(key) ? [ATTRIBUTES, key.slice(1)] : [key];
}

/** The keys for names that stand side by side: each is its local name, with a prefix only where two would clash. */
export function keysFor(names: readonly Partial<Name>[], { prefixes, unprefixed }: Schema): string[] {
  const namespacesByName = new Map<unknown, unknown[]>();
  for (const { namespace, name } of names) {
    namespacesByName.set(name, [...(namespacesByName.get(name) ?? []), namespace]);
  }
  return names.map(({ namespace, name }) => {
    const rivals = namespacesByName.get(name)!;
    const isBare = rivals.length === 1 || namespace === (rivals.includes('') ? '' : unprefixed);
    return internalize(isBare ? name! : `${prefixes.find(([uri]) => uri === namespace)![1]}:${name}`);
  });
}
