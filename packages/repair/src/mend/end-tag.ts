import { shorten } from '@bixml/core';
import { readEndTag } from '../read/end-tag';
import type { MendContext, TokenOutcome } from './context';
import { whyClosed } from './unclosed';

/** Mends the end tag at `draft.index`, inside the root. */
export function mendEndTag(context: MendContext): TokenOutcome {
  const { draft, elements } = context;
  const { text, index } = draft;
  const innermost = elements.innermost!;
  // Nearly every end tag is the expected one, written plainly, and then its name need not be read.
  const nameEnd = index + '</'.length + innermost.length;
  if (text[nameEnd] === '>' && text.startsWith(innermost, index + '</'.length)) {
    elements.close();
    draft.index = nameEnd + 1;
    return 'done';
  }

  const tag = readEndTag(text, index, draft.isXml11);
  if (typeof tag === 'string') return tag;
  const level = elements.findLevel(tag.name);
  const shown = `</${shorten(tag.name)}>`;
  if (level === undefined) {
    // What is neither well-formed nor names an open element may well be prose, which must not be dropped.
    if (tag.form !== 'well-formed') return 'text';
    draft.mend('tag', index, tag.end, '', `Dropped ${shown}, which closes no open element`);
  } else if (tag.name === innermost && tag.form === 'well-formed') elements.close();
  else {
    const message =
      level < elements.depth - 1
        ? whyClosed(level + 1, elements, `before ${shown}`)
        : `Wrote ${JSON.stringify(shorten(text.slice(index, tag.end)))} as </${shorten(innermost)}>`;
    draft.mend('tag', index, tag.end, elements.closeFrom(level), message);
  }
  draft.index = tag.end;
  return 'done';
}
