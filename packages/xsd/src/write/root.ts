import { describe, isRecord } from '@bixml/core';
import { listChoices, whyUnexpected } from '../faults';
import type { Draft, Writing } from './draft';
import { draftElement } from './elements';
import { draftKeptElement } from './kept';
import { whyUnknown } from './unknown-keys';

/** Drafts a whole value, unless it has no root that the schema knows. */
export function draftRoot(writing: Writing, document: unknown): Draft | undefined {
  const { fields, wildcards } = writing.shapes.document.content;
  const roots = [...fields.keys()];
  const entries = isRecord(document) ? Object.entries(document).filter(([, value]) => value !== undefined) : [];
  const unknown = entries.filter(([key]) => !fields.has(key) && wildcards.length === 0);
  for (const [key] of unknown) writing.report(undefined, whyUnknown(key, roots), [key]);
  if (unknown.length > 0) return undefined;
  if (entries.length !== 1) {
    const found = entries.length === 0 ? document : entries.map(([key]) => key).join(', ');
    writing.report(undefined, whyUnexpected(`an object whose one key is ${listChoices(roots.map(describe))}`, found));
    return undefined;
  }
  const [key, value] = entries[0]!;
  const root = writing.begin(undefined, [key]);
  const element = fields.get(key)?.leaves[0]!.element;
  if (element === undefined) draftKeptElement(writing, root, key, value);
  else draftElement(writing, root, element, value);
  return root;
}
