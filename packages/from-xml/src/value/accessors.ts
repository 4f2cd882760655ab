// Ways to read a decoded value that do not depend on whether a name repeats, or an element has attributes.
import { describe, isRecord, XmlError } from '@bixml/core';
import type { XmlValue } from './types';

/**
 * Reads a decoded value by keys and indexes, as in `'config/users/user/0'`, and gives `undefined` where nothing is there.
 * Index 0 of a single element is that element, so one path serves whether or not a name repeats.
 */
export function getPath(value: unknown, path: string): XmlValue | undefined {
  let current = value;
  for (const step of stepsOf(path)) current = memberOf(current, step);
  return current as XmlValue | undefined;
}

/**
 * All the elements at a path, through every repeat on the way: a list for none, one or many. A last step `@id` is an
 * attribute, and an index picks one element of each list. It looks through `@children`, and expects the default convention.
 *
 * @example for (const item of getAll(feed, 'rss/channel/item')) console.log(getText(item, 'title'));
 */
export function getAll(value: unknown, path: string): XmlValue[] {
  // Each group is what one parent has under one name: an element, or a list of them.
  let groups: unknown[] = [value];
  for (const step of stepsOf(path)) {
    groups = /^\d+$/.test(step)
      ? groups.map((group) => memberOf(group, step))
      : groups.flat().map((element) => childrenOf(element, step));
  }
  return groups.flat().filter((element) => element !== undefined) as XmlValue[];
}

/**
 * The text of the first element or attribute that `getAll` finds, whether or not the element has attributes. For one with
 * `@children` it is all the text inside. It is `undefined` where nothing is there, or the value is `null`.
 */
export function getText(value: unknown, path: string): string | undefined {
  const [first] = getAll(value, path);
  if (first === undefined || first === null) return undefined;
  if (!isRecord(first)) return String(first);
  return Array.isArray(first['@children']) ? allTextOf(first) : allTextOf(first['@text'] ?? first['@cdata']);
}

function stepsOf(path: string): string[] {
  if (typeof path !== 'string') throw new XmlError('BAD_VALUE', `The path must be a string, not ${describe(path)}`);
  return path.split('/').filter((step) => step !== '');
}

function memberOf(value: unknown, step: string): unknown {
  const isThere =
    typeof value === 'object' && value !== null && Object.prototype.propertyIsEnumerable.call(value, step);
  if (isThere) return (value as Record<string, unknown>)[step];
  return step === '0' && !Array.isArray(value) ? value : undefined;
}

function childrenOf(element: unknown, name: string): unknown {
  const attribute = name.startsWith('@') ? memberOf(memberOf(element, '@attributes'), name.slice(1)) : undefined;
  const keyed = attribute ?? memberOf(element, name);
  const ordered = memberOf(element, '@children');
  if (attribute !== undefined || !Array.isArray(ordered)) return keyed;
  return [keyed, ...ordered.map((entry) => memberOf(entry, name))].flat().filter((child) => child !== undefined);
}

function allTextOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(allTextOf).join('');
  if (!isRecord(value)) return String(value ?? '');
  const { '@attributes': _attributes, ...content } = value;
  return allTextOf(Object.values(content));
}
