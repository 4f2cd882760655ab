import { describe, getOwn } from '@bixml/core';
import { whyUnexpected } from '../faults';
import { tokenOf } from '../shape/content';
import { ATTRIBUTES, CHILDREN, isReserved, TEXT } from '../shape/keys';
import { type Field, hasChildList, hasTextKey, type JsonObject, type Shape } from '../shape/shape';
import { isNil } from './attributes';
import type { Draft, Writing } from './draft';
import { resolveEntry } from './kept';
import { childrenIn, type Entry } from './keys';
import { type Child, mergeChildren, sortFields } from './merge';
import { knownKeysOf, whyUnknown } from './unknown-keys';

export type ChildEntry = Entry & Child;

/** The children of a typed value, in the order in which they are to be written. */
export function orderedChildren(
  writing: Writing,
  draft: Draft,
  shape: Shape,
  object: JsonObject,
): (ChildEntry | string)[] {
  reportUnknownKeys(writing, draft, shape, object);
  const hasList = getOwn(object, CHILDREN) !== undefined && hasChildList(shape);
  const listed = hasList ? listedChildren(writing, draft, shape, object) : [];
  if (shape.isMixed) return listed;
  return mergeChildren(shape.content.automaton, keyedChildren(writing, draft, shape, object), listed as ChildEntry[]);
}

function reportUnknownKeys(writing: Writing, draft: Draft, shape: Shape, object: JsonObject): void {
  for (const key of Object.keys(object)) {
    if (object[key] === undefined || key === ATTRIBUTES || (key.startsWith('@') && !isReserved(key))) continue;
    const field = shape.content.fields.get(key);
    if (field?.isOrdered) {
      writing.report(draft, `${describe(key)} belongs in "${CHILDREN}", since its place among its siblings matters`, [
        key,
      ]);
      draft.isIncomplete = true;
    } else if (field === undefined && !(key === TEXT ? hasTextKey(shape) : key === CHILDREN && hasChildList(shape))) {
      writing.report(draft, whyUnknown(key, knownKeysOf(shape)), [key]);
    }
  }
}

function keyedChildren(writing: Writing, draft: Draft, { content }: Shape, object: JsonObject): ChildEntry[] {
  const present: Field[] = [];
  for (const field of content.fields.values()) {
    if (field.isOrdered) continue;
    const { key, repeats, isRequired } = field;
    const value = getOwn(object, key);
    const isMissing = value === undefined || (repeats && Array.isArray(value) && value.length === 0);
    if (!isMissing && (!repeats || Array.isArray(value))) present.push(field);
    else if (!isMissing || (isRequired && !isNil(object))) {
      writing.report(
        draft,
        isMissing ? `The element ${describe(key)} is required, but missing` : whyUnexpected('an array', value),
        [key],
      );
      draft.isIncomplete = true;
    }
  }
  return sortFields(present).flatMap((field) => {
    const { key } = field;
    const token = tokenOf(content, field, field.namespace);
    if (!field.repeats) return { key, value: object[key], steps: [key], field, token };
    return Array.from(object[key] as unknown[], (value, index) => ({ key, value, steps: [key, index], field, token }));
  });
}

function listedChildren(writing: Writing, draft: Draft, shape: Shape, object: JsonObject): (ChildEntry | string)[] {
  const { content, isMixed } = shape;
  return childrenIn(writing, draft, object).flatMap((entry): ChildEntry | string | [] => {
    if (typeof entry === 'string') {
      if (!isMixed) writing.report(draft, whyUnexpected('only elements', entry), [CHILDREN]);
      return isMixed ? entry : [];
    }
    const field = content.fields.get(entry.key);
    if (field?.isOrdered) return { ...entry, field, token: tokenOf(content, field, field.namespace) };
    const name = resolveEntry(writing, entry);
    const token = tokenOf(content, undefined, name?.namespace ?? '');
    // A prefix that is not declared is reported by validation.
    if (token.leaves.size > 0 || (content.wildcards.length > 0 && entry.key.includes(':'))) {
      return { ...entry, field: undefined, token };
    }
    const ordered = [...content.fields.values()].filter(({ isOrdered }) => isOrdered).map(({ key }) => key);
    const reason = field ? `${describe(field.key)} belongs beside "${CHILDREN}"` : whyUnknown(entry.key, ordered);
    writing.report(draft, reason, entry.steps);
    draft.isIncomplete = true;
    return [];
  });
}
