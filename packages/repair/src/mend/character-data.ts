import type { Draft } from '../text/draft';
import type { MendContext, TokenOutcome } from './context';
import { mendReference } from './references';

/**
 * A run of text that needs no mending. It includes the built-in entities, of which escaped HTML is full, and the decimal
 * references from 32 to 9999. The outer loop is bounded, since each of its rounds takes room on the engine's stack.
 */
const SOUND_TEXT = /(?:[^<>&]*(?:&(?:lt|gt|amp|quot|apos|#0?(?:3[2-9]|[4-9]\d|[1-9]\d{2,3}));)?){0,1000}/y;

const CDATA_END = ']]>';

/** Mends [CharData](https://www.w3.org/TR/xml/#NT-CharData) and references, up to the next `<`. */
export function mendText(context: MendContext): TokenOutcome {
  const { draft } = context;
  const { text } = draft;
  for (;;) {
    SOUND_TEXT.lastIndex = draft.index;
    SOUND_TEXT.test(text);
    const index = SOUND_TEXT.lastIndex;
    if (index === text.length) return passToEnd(draft);
    if (text[index] === '>') escapeAfterBrackets(draft, index);
    draft.index = text[index] === '>' ? index + 1 : index;
    if (text[index] === '<') return 'done';
    if (text[index] !== '&') continue;
    const end = mendReference(context, index, false);
    if (end === undefined) return 'unfinished';
    draft.index = end;
  }
}

/** Escapes the `>` of `]]>`. It looks at the output, because dropping a stray tag can bring `]]` and `>` together. */
function escapeAfterBrackets(draft: Draft, index: number): void {
  if (draft.outputBefore(index) !== ']]') return;
  draft.report('markup', Math.max(draft.index, index - 2), 'Kept "]]>" as text');
  draft.replace(index, index + 1, '&gt;');
}

/** Keeps or drops the inside of a [CDATA section](https://www.w3.org/TR/xml/#NT-CDSect), and says whether its end was there. */
export function passCdata(draft: Draft, isKept: boolean): boolean {
  const { text, index: start } = draft;
  let close = text.indexOf(CDATA_END, start);
  while (isKept && close !== -1 && draft.wasInterrupted(close, close + CDATA_END.length)) {
    // This `]]>` only formed when a forbidden character was dropped. Splitting the section there keeps it as text.
    draft.replace(close + ']]'.length, close + ']]'.length, ']]><![CDATA[');
    close = text.indexOf(CDATA_END, close + 1);
  }
  if (close === -1) passToEnd(draft);
  else draft.index = close + CDATA_END.length;
  if (!isKept) draft.replace(start, draft.index, '');
  return close !== -1;
}

/** Moves to the end of the text, but not past brackets there that may be the start of `]]>`. */
function passToEnd(draft: Draft): TokenOutcome {
  const { text } = draft;
  const brackets = draft.isComplete || !text.endsWith(']') ? 0 : text.endsWith(']]') ? 2 : 1;
  draft.index = Math.max(draft.index, text.length - brackets);
  return brackets === 0 ? 'done' : 'unfinished';
}
