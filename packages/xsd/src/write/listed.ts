import { getOwn } from '@bixml/core';
import { whyUnexpected } from '../faults';
import { CHILDREN } from '../shape/keys';
import type { Child } from '../shape/merge';
import type { JsonObject } from '../shape/shape';
import type { ChildEntry, Level } from './level';
import { isObjectValue, stringOf, type Writing } from './writing';

interface ListedEntry {
  key: string;
  value: unknown;
  index: number;
}

export function listedChild(
  { key, value, index }: ListedEntry,
  field: Child['field'],
  token: Child['token'],
): ChildEntry {
  return { field, token, key, value, isList: false, index, isListed: true };
}

/** The texts and elements under `@children`. */
export function listedIn(writing: Writing, level: Level, object: JsonObject): (ListedEntry | string)[] {
  const list = getOwn(object, CHILDREN) ?? [];
  if (!Array.isArray(list)) writing.report(level, whyUnexpected('an array', list), [CHILDREN]);
  const entries: (ListedEntry | string)[] = [];
  for (const [index, item] of (Array.isArray(list) ? (list as unknown[]) : []).entries()) {
    if (typeof item === 'string') {
      entries.push(stringOf(writing, level, item, [CHILDREN, index]));
      continue;
    }
    const keys = isObjectValue(item) ? Object.keys(item).filter((key) => item[key] !== undefined) : [];
    if (keys.length === 1) entries.push({ key: keys[0]!, value: (item as JsonObject)[keys[0]!], index });
    else writing.report(level, whyUnexpected('an object with one key', item), [CHILDREN, index]);
  }
  return entries;
}
