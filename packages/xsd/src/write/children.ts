import { describe, getOwn } from '@bixml/core';
import { isSource } from '@bixml/to-xml';
import { whyUnexpected } from '../faults';
import { tokenOf } from '../shape/content';
import { ATTRIBUTES, CHILDREN, ORDER, pathOfChild, TEXT } from '../shape/keys';
import { sortKeyed } from '../shape/merge';
import type { JsonObject, Shape } from '../shape/shape';
import { isAttributeKey } from './given-attributes';
import { interleave } from './interleave';
import { resolveKept } from './kept';
import type { ChildEntry, Level } from './level';
import { listedChild, listedIn } from './listed';
import { knownKeysOf, whyUnknown } from './unknown-keys';
import type { Writing } from './writing';

/** Finds the children of a typed value, and the order in which they are to be written. */
export function planChildren(
  writing: Writing,
  level: Level,
  shape: Shape,
  object: JsonObject,
  keys: readonly string[],
  isNil: boolean,
): void {
  const { content } = shape;
  const keyed = (level.children = keyedChildren(writing, level, shape, object, keys, isNil));
  if (!content.hasList || getOwn(object, CHILDREN) === undefined) return;
  const listed = listedChildren(writing, level, shape, object);
  if (keyed.length === 0) level.children = listed;
  else if (listed.length > 0)
    interleave(level, content, keyed, listed as ChildEntry[], orderIn(writing, level, object));
}

function keyedChildren(
  writing: Writing,
  level: Level,
  shape: Shape,
  object: JsonObject,
  keys: readonly string[],
  isNil: boolean,
): ChildEntry[] {
  const { content } = shape;
  const keyed: ChildEntry[] = [];
  let requiredCount = 0;
  let lastIndex = -1;
  let isSorted = true;
  for (const key of keys) {
    const value = object[key];
    if (value === undefined) continue;
    const field = content.fields.get(key);
    if (field === undefined) {
      if (!isOwnKey(shape, key)) writing.report(level, whyUnknown(key, knownKeysOf(shape)), [key]);
    } else if (field.isOrdered) {
      refuse(
        writing,
        level,
        key,
        `${describe(key)} belongs in "${CHILDREN}", since its place among its siblings matters`,
      );
    } else if (field.repeats && !Array.isArray(value) && !(writing.takesSources && isSource(value))) {
      refuse(writing, level, key, whyUnexpected('an array', value));
    } else if (!field.repeats || !isEmptyArray(value)) {
      const token = tokenOf(content, field, field.namespace);
      keyed.push({ field, token, key, value, isList: field.repeats, index: undefined, isListed: false });
      if (field.isRequired) requiredCount++;
      isSorted &&= field.index > lastIndex;
      lastIndex = field.index;
    }
  }
  if (requiredCount < content.required.length && !isNil) reportMissing(writing, level, shape, object);
  if (!isSorted) keyed.sort((first, second) => first.field!.index - second.field!.index);
  return content.isInSchemaOrder ? keyed : sortKeyed(keyed);
}

/** Whether a key that is no child's has a meaning in a value of this shape. */
function isOwnKey({ hasTextKey, content }: Shape, key: string): boolean {
  if (key === TEXT) return hasTextKey;
  if (key === CHILDREN) return content.hasList;
  return key === ORDER ? content.mayLoseOrder : key === ATTRIBUTES || isAttributeKey(key);
}

function isEmptyArray(value: unknown): boolean {
  return Array.isArray(value) && value.length === 0;
}

function reportMissing(writing: Writing, level: Level, { content }: Shape, object: JsonObject): void {
  for (const { key, repeats } of content.required) {
    const value = getOwn(object, key);
    if (value === undefined || (repeats && isEmptyArray(value))) {
      refuse(writing, level, key, `The element ${describe(key)} is required, but missing`);
    }
  }
}

function refuse(writing: Writing, level: Level, key: string, reason: string, index?: number): void {
  writing.report(level, reason, pathOfChild(key, index, true));
  level.isIncomplete = true;
}

function orderIn(writing: Writing, level: Level, object: JsonObject): string[] {
  const order = getOwn(object, ORDER) ?? [];
  if (Array.isArray(order) && order.every((key) => typeof key === 'string')) return order;
  writing.report(level, whyUnexpected('an array of keys', order), [ORDER]);
  return [];
}

function listedChildren(writing: Writing, level: Level, shape: Shape, object: JsonObject): (ChildEntry | string)[] {
  const { content, isMixed } = shape;
  const children: (ChildEntry | string)[] = [];
  for (const entry of listedIn(writing, level, object)) {
    if (typeof entry === 'string') {
      if (isMixed) children.push(entry);
      else writing.report(level, whyUnexpected('only elements', entry), [CHILDREN]);
      continue;
    }
    const { key, value, index } = entry;
    const named = content.fields.get(key);
    const field = named?.isOrdered ? named : undefined;
    const token = tokenOf(content, field, (field ?? resolveKept(writing, level, key, value))?.namespace ?? '');
    // A prefix that is not declared is reported by the validator.
    if (token.leaves.size > 0 || (content.wildcards.length > 0 && key.includes(':'))) {
      children.push(listedChild(entry, field, token));
      continue;
    }
    const ordered = [...content.fields.values()].filter(({ isOrdered }) => isOrdered).map((other) => other.key);
    refuse(
      writing,
      level,
      key,
      named ? `${describe(key)} belongs beside "${CHILDREN}"` : whyUnknown(key, ordered),
      index,
    );
  }
  return children;
}
