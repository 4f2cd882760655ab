// The elements that no type describes: those of `anyType`, and those that a wildcard takes.
import { describe, isRecord, Numeral } from '@bixml/core';
import { whyUnexpected } from '../faults';
import type { Name } from '../model/model';
import { parseExpandedName } from '../model/names';
import { ATTRIBUTES, CHILDREN, isReserved, TEXT } from '../shape/keys';
import type { Draft, Writing } from './draft';
import { attributesIn, childrenIn, draftFreeText, draftKeptAttribute, type Entry, stringOf } from './keys';
import { declarationsIn, declarePrefixes, nameForKey } from './namespaces';

/** The name that an entry will have, by the declarations in scope and its own. */
export function resolveEntry({ scope }: Writing, { key, value }: Entry): Name | undefined {
  const { mark } = scope;
  for (const [, prefix, uri] of declarationsIn(isRecord(value) ? value : {})) {
    if (typeof uri === 'string') scope.declare(prefix, uri);
  }
  const name = parseExpandedName(key) ?? scope.resolve(key);
  scope.release(mark);
  return name;
}

export function draftKeptElement(writing: Writing, draft: Draft, key: string, value: unknown): void {
  const { mark } = writing.scope;
  if (isRecord(value)) declarePrefixes(writing, draft, value, true);
  const name = nameForKey(writing, draft, key, false);
  if (name === undefined) writing.report(draft, `${describe(key)} cannot be the name of an element`);
  draft.name = name ?? key;
  draftKeptContent(writing, draft, value);
  writing.scope.release(mark);
}

export function draftKeptContent(writing: Writing, draft: Draft, value: unknown): void {
  draft.isInline = true;
  if (!isRecord(value)) {
    if (typeof value === 'string' || value instanceof Numeral) draft.children.push(stringOf(writing, draft, value, []));
    else writing.report(draft, whyUnexpected('a string or an object', value));
    return;
  }
  for (const key of Object.keys(value)) {
    const isKnown = key === TEXT || key === CHILDREN || key === ATTRIBUTES || (key.startsWith('@') && !isReserved(key));
    if (isKnown || value[key] === undefined) continue;
    writing.report(
      draft,
      `The key ${describe(key)} is unknown here; the children of this element go in "${CHILDREN}"`,
      [key],
    );
  }
  for (const attribute of attributesIn(writing, draft, value)) draftKeptAttribute(writing, draft, attribute);
  draftFreeText(writing, draft, value);
  for (const child of childrenIn(writing, draft, value)) {
    if (typeof child === 'string') draft.children.push(child);
    else draftKeptElement(writing, writing.begin(draft, child.steps), child.key, child.value);
  }
}
