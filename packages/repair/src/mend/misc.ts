import { findNameEnd, isInstructionTarget, skipSpaceOfVersion } from '@bixml/core';
import type { MendContext, TokenOutcome } from './context';

const COMMENT_END = '-->';
const INSTRUCTION_END = '?>';

/** Mends comments and processing instructions, which XML calls [Misc](https://www.w3.org/TR/xml/#NT-Misc). */
export class MiscMender {
  /** Once `-->` or `?>` is known to be missing from the rest of the input, it is kept here, and not searched for again. */
  private readonly missingClosers = new Set<string>();

  constructor(private readonly context: MendContext) {}

  /** Mends the [comment](https://www.w3.org/TR/xml/#NT-Comment) at `draft.index`. */
  mendComment(): TokenOutcome {
    const { draft } = this.context;
    const { text } = draft;
    const start = draft.index + '<!--'.length;
    const end = this.findCloser(COMMENT_END, start);
    if (typeof end === 'string') return end;
    for (let index = text.indexOf('--', start); index < end; index = text.indexOf('--', index)) {
      const first = index;
      while (index < end && text[index] === '-') index++;
      // A space after the last hyphen is only needed where the comment's own two follow.
      const spaced = '- '.repeat(index - first).slice(0, index === end ? undefined : -1);
      draft.mend('markup', first, index, spaced, 'Put spaces between the hyphens in a comment');
    }
    draft.index = end + COMMENT_END.length;
    return 'done';
  }

  /** Passes over the [instruction](https://www.w3.org/TR/xml/#NT-PI) at `draft.index`. One that is ill-formed is text. */
  passInstruction(): TokenOutcome {
    const { draft } = this.context;
    const { text } = draft;
    const start = draft.index + '<?'.length;
    const nameEnd = findNameEnd(text, start);
    const next = text.slice(nameEnd, nameEnd + INSTRUCTION_END.length);
    if (next === '' || next === '?') return 'unfinished';
    const isParted = next === INSTRUCTION_END || skipSpaceOfVersion(text, nameEnd, draft.isXml11) > nameEnd;
    if (!isParted || !isInstructionTarget(text.slice(start, nameEnd))) return 'text';
    const end = this.findCloser(INSTRUCTION_END, nameEnd);
    if (typeof end === 'string') return end;
    draft.index = end + INSTRUCTION_END.length;
    return 'done';
  }

  /**
   * Where the closer never comes, the input was usually cut short. But a feed may quote the start of a comment, or Word's
   * `<?xml:namespace prefix="o" />`, and then go on to its proper end. There the opening is text, and nothing is dropped.
   */
  private findCloser(closer: string, start: number): number | 'text' | 'unfinished' {
    const { draft } = this.context;
    if (this.missingClosers.has(closer)) return 'text';
    const index = draft.text.indexOf(closer, start);
    if (index !== -1) return index;
    if (!draft.isComplete || !this.documentGoesOn(closer, start)) return 'unfinished';
    this.missingClosers.add(closer);
    return 'text';
  }

  /**
   * An instruction hardly ever holds an end tag, so any end tag shows that the document goes on. A comment often holds markup,
   * so there the sign is another tag, and after that the end tag of the root.
   */
  private documentGoesOn(closer: string, start: number): boolean {
    const { text } = this.context.draft;
    if (closer === INSTRUCTION_END) return text.includes('</', start);
    const [root] = this.context.elements.names;
    const nextTag = text.indexOf('<', start);
    return nextTag !== -1 && root !== undefined && text.includes(`</${root}>`, nextTag + 1);
  }
}
