import { groupBy, internalize, XSI_NAMESPACE } from '@bixml/core';
import type { Path } from '../faults';
import type { Name, Schema } from '../model/model';

export const TEXT = '@text';
export const CHILDREN = '@children';
export const ATTRIBUTES = '@attributes';
/** No attribute or element can have this key, since no name starts with `#`. */
export const ORDER = '#order';
export const XSI_TYPE = '@xsi:type';
export const XSI_NIL = '@xsi:nil';

/** The attributes that any element may have, by their local names. */
export const XSI_NAMES = ['type', 'nil', 'schemaLocation', 'noNamespaceSchemaLocation'];

export function isInstanceAttribute({ namespace, name }: Name): boolean {
  return namespace === XSI_NAMESPACE && XSI_NAMES.includes(name);
}

const RESERVED = new Set([TEXT, CHILDREN, ATTRIBUTES, '@cdata', '@comment']);

/** Whether an attribute's key means something else in bixml, so that the attribute must go under `@attributes`. */
export function isReserved(key: string): boolean {
  return RESERVED.has(key);
}

export function pathOfAttribute(key: string): Path {
  return isReserved(key) ? [ATTRIBUTES, key.slice(1)] : [key];
}

/** `index` is the child's place in `@children` if it `isListed`, and otherwise in its key's array, if there is one. */
export function pathOfChild(key: string, index: number | undefined, isListed: boolean): Path {
  return index === undefined ? [key] : isListed ? [CHILDREN, index, key] : [key, index];
}

/** The keys for names that stand side by side: each is its local name, with a prefix only where two would clash. */
export function keysFor(names: readonly Partial<Name>[], { prefixes, unprefixed, onPrefixedKey }: Schema): string[] {
  const byName = groupBy(names, ({ name }) => name);
  return names.map(({ namespace, name }) => {
    const rivals = byName.get(name)!.map((rival) => rival.namespace);
    const isBare = rivals.length === 1 || namespace === (rivals.includes('') ? '' : unprefixed);
    if (!isBare) onPrefixedKey?.(namespace!);
    return internalize(isBare ? name! : `${prefixes.find(([uri]) => uri === namespace)![1]}:${name}`);
  });
}
