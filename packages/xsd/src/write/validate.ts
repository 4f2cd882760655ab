import type { Wording } from '@bixml/core';
import type { Path } from '../faults';
import { Reader } from '../read/reader';
import { Scope } from '../scope';
import type { Draft, Writing } from './draft';

/**
 * Validates drafts with the reader of documents. `faulty` has the paths of the faults that drafting has found. What the
 * reader finds at or below one of those is only a consequence, and is not reported.
 */
export function validateDrafts(writing: Writing, root: Draft, faulty: readonly Path[]): void {
  let current = root;
  const report = (_frame: unknown, reason: Wording, steps: Path = []): void => {
    const path = [...current.path, ...steps];
    const isConsequence = faulty.some((start) => start.every((step, index) => step === path[index]));
    if (!isConsequence) writing.report(current, reason, steps);
  };
  const reader = new Reader(
    { shapes: writing.shapes, scope: new Scope(), decimals: 'string', report },
    { tokenStart: 0 },
  );
  const visit = (draft: Draft): void => {
    current = draft;
    reader.openElement(draft.name, draft.attributes, false);
    reader.frame.isBroken = draft.isIncomplete;
    for (const child of draft.children) {
      if (typeof child === 'string') reader.text(child);
      else visit(child);
      current = draft;
    }
    reader.closeElement();
  };
  visit(root);
}
