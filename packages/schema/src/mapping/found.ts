// What `fromXml` finds under one name is `undefined`, a string, an element's object, or the list of a name that repeats.
// Below `z.preprocess` it is whatever the user's function has made of that.

import { getOwn, isBlank, setOwn } from '@bixml/core';
import type { MappingContext } from './mapping';

export type FoundElement = Record<string, unknown>;

const NO_KEYS: Readonly<FoundElement> = {};

export function isElement(found: unknown): found is FoundElement {
  return typeof found === 'object' && found !== null && Object.getPrototypeOf(found) === Object.prototype;
}

/** Whether a document can have given this value. Any other comes from `z.preprocess`, and goes to zod as it is. */
export function isFromXml(found: unknown): boolean {
  return found === undefined || typeof found === 'string' || Array.isArray(found) || isElement(found);
}

export function isNil(found: unknown, { conversion }: MappingContext): boolean {
  return typeof found === 'object' && conversion.nilValues?.has(found as object) === true;
}

export function isChildKey(key: string): boolean {
  return key !== '@attributes' && key !== '@text' && key !== '@children';
}

/** One element as an object that has its children under their names, even if it was read in order. */
export function byName(element: string | FoundElement): FoundElement {
  if (typeof element === 'string') return element === '' ? NO_KEYS : { '@text': element };
  const nodes = element['@children'];
  if (!Array.isArray(nodes)) return element;
  const named: FoundElement = '@attributes' in element ? { '@attributes': element['@attributes'] } : {};
  let text = '';
  for (const node of nodes as (string | FoundElement)[]) {
    if (typeof node === 'string') text += node;
    else for (const name of Object.keys(node)) addChild(named, name, node[name]);
  }
  const isLayout = isBlank(text) && nodes.some(isElement);
  if (text !== '' && !isLayout) named['@text'] = text;
  return named;
}

export function addChild(element: FoundElement, name: string, child: unknown): void {
  const earlier = getOwn(element, name);
  if (Array.isArray(earlier)) earlier.push(child);
  else setOwn(element, name, earlier === undefined ? child : [earlier, child]);
}

/** One element's text and children as `@children` has them, even if it was not read in order. */
export function nodesOf(element: string | FoundElement): unknown[] {
  if (typeof element !== 'string' && Array.isArray(element['@children'])) return element['@children'];
  return Object.entries(byName(element)).flatMap(([key, content]) => {
    if (isChildKey(key)) return [content].flat().map((child) => ({ [key]: child }));
    return key === '@text' ? [content] : [];
  });
}

/** The name of the child in an entry of `@children`. `undefined` for text. */
export function nameOfNode(node: unknown): string | undefined {
  if (typeof node === 'object') for (const name in node) return name;
  return undefined;
}

export function childNamesOf(element: string | FoundElement): string[] {
  return Object.keys(byName(element)).filter(isChildKey);
}

export function attributesOf(element: FoundElement): FoundElement {
  return (element['@attributes'] as FoundElement | undefined) ?? NO_KEYS;
}

/** The text of one element, whether or not it has attributes. `undefined` if there is none, several, or it has children. */
export function textFoundIn(found: unknown): string | undefined {
  if (typeof found === 'string') return found;
  if (!isElement(found)) return undefined;
  const element = byName(found);
  for (const key in element) {
    if (isChildKey(key)) return undefined;
  }
  const text = element['@text'] ?? '';
  return typeof text === 'string' ? text : undefined;
}

export function hasNoContent(found: unknown, context: MappingContext): boolean {
  const text = textFoundIn(found);
  return (text !== undefined && isBlank(text)) || isNil(found, context);
}

/** Puts these keys first. zod adds the keys of async schemas last, which would change the order of the elements. */
export function inOrder(keys: readonly string[], object: FoundElement): FoundElement {
  const ordered: FoundElement = {};
  for (const key of [...keys, ...Object.keys(object)]) {
    if (Object.hasOwn(object, key)) setOwn(ordered, key, object[key]);
  }
  return ordered;
}
