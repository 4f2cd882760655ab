import { describe, isRecord } from '@bixml/core';
import { listChoices, whyUnexpected } from '../faults';
import { tokenOf } from '../shape/content';
import type { Shape } from '../shape/shape';
import type { Level } from './level';
import { whyUnknown } from './unknown-keys';
import type { Writing } from './writing';

/** Makes the root the one child of the document's level, unless the value has no root that the schema knows. */
export function planRoot(writing: Writing, level: Level, { content }: Shape, document: unknown): void {
  const { fields, wildcards } = content;
  const entries = isRecord(document) ? Object.entries(document).filter(([, value]) => value !== undefined) : [];
  const unknown = entries.filter(([key]) => !fields.has(key) && wildcards.length === 0);
  for (const [key] of unknown) writing.report(level, whyUnknown(key, [...fields.keys()]), [key]);
  if (unknown.length > 0) return;
  if (entries.length !== 1) {
    const found = entries.length === 0 ? document : entries.map(([key]) => key).join(', ');
    const roots = listChoices([...fields.keys()].map(describe));
    return writing.report(level, whyUnexpected(`an object whose one key is ${roots}`, found));
  }
  const [key, value] = entries[0]!;
  const field = fields.get(key);
  const token = tokenOf(content, field, field?.namespace ?? '');
  level.children = [{ field, token, key, value, isList: false, index: undefined, isListed: false }];
}
