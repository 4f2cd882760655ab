// Comments and processing instructions, which XML calls [Misc](https://www.w3.org/TR/xml/#NT-Misc).
import { findNameEnd, isInstructionTarget } from '@bixml/core';
import { skipSpaceOfVersion } from '../read/boundaries';
import type { Draft } from '../text/draft';
import type { Outcome } from './context';

/** Mends the [comment](https://www.w3.org/TR/xml/#NT-Comment) at `draft.index`. */
export function mendComment(draft: Draft): Outcome {
  const { text } = draft;
  const start = draft.index + '<!--'.length;
  const end = text.indexOf('-->', start);
  if (end === -1) return 'unfinished';
  for (let index = text.indexOf('--', start); index < end; index = text.indexOf('--', index)) {
    const first = index;
    while (index < end && text[index] === '-') index++;
    // A space after the last hyphen is only needed where the comment's own two follow.
    const spaced = '- '.repeat(index - first).slice(0, index === end ? undefined : -1);
    draft.mend('markup', first, index, spaced, 'Put spaces between the hyphens in a comment');
  }
  draft.index = end + '-->'.length;
  return 'done';
}

/** Reads [processing instructions](https://www.w3.org/TR/xml/#NT-PI). One that is ill-formed is text. */
export class InstructionReader {
  /** Set once the rest of the input is known to hold no `?>`, so that it is not searched again for each `<?`. */
  private hasNoMoreEnds = false;

  constructor(private readonly draft: Draft) {}

  /** Passes over the instruction at `draft.index`. */
  pass(): Outcome {
    const { draft } = this;
    const { text } = draft;
    const start = draft.index + '<?'.length;
    const nameEnd = findNameEnd(text, start);
    if ('?>'.startsWith(text.slice(nameEnd, nameEnd + 2)) && nameEnd + 2 > text.length) return 'unfinished';
    const isParted = text.startsWith('?>', nameEnd) || skipSpaceOfVersion(text, nameEnd, draft.isXml11) > nameEnd;
    if (!isParted || !isInstructionTarget(text.slice(start, nameEnd))) return 'text';
    const end = this.hasNoMoreEnds ? -1 : text.indexOf('?>', nameEnd);
    if (end !== -1) {
      draft.index = end + '?>'.length;
      return 'done';
    }
    // Word leaves `<?xml:namespace prefix="o" />` in HTML. If more markup follows such a thing, the input was not cut inside it.
    this.hasNoMoreEnds = draft.isComplete;
    return draft.isComplete && text.includes('<', nameEnd) ? 'text' : 'unfinished';
  }
}
