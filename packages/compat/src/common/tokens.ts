import { findTokenEnd } from '@bixml/core';
import { readEndTag, type StartTag, StartTagReader } from '@bixml/repair/internal';

/** `'stray'` is a `<` that starts nothing, and `'unfinished'` is markup inside which the input ends. */
type PlainKind = 'text' | 'cdata' | 'comment' | 'instruction' | 'doctype' | 'stray' | 'unfinished';

export type LooseToken = { start: number; end: number } & (
  { kind: PlainKind } | { kind: 'start tag'; tag: StartTag } | { kind: 'end tag'; name: string }
);

const OPENINGS = [
  ['cdata', /<!\[CDATA\[/y],
  ['comment', /<!--/y],
  ['instruction', /<\?/y],
  ['doctype', /<!DOCTYPE/iy],
] as const;

/** Splits a document that may be broken, with the readers that repair uses. */
export function* tokensOf(xml: string): Generator<LooseToken, void> {
  const startTags = new StartTagReader(xml, true, false);
  const lastTagEnd = xml.lastIndexOf('>');
  const other = (start: number, verdict: 'text' | 'unfinished'): LooseToken =>
    verdict === 'text' && start < lastTagEnd
      ? { kind: 'stray', start, end: start + 1 }
      : { kind: 'unfinished', start, end: xml.length };

  function markupAt(start: number): LooseToken {
    const mark = xml[start + 1];
    if (mark === '/') {
      const tag = readEndTag(xml, start, false);
      return typeof tag === 'string' ? other(start, tag) : { kind: 'end tag', start, end: tag.end, name: tag.name };
    }
    if (mark !== '!' && mark !== '?') {
      const tag = startTags.read(start);
      return typeof tag === 'string' ? other(start, tag) : { kind: 'start tag', start, end: tag.end, tag };
    }
    const kind = OPENINGS.find(([, opening]) => ((opening.lastIndex = start), opening.test(xml)))?.[0];
    if (kind === undefined) return other(start, 'text');
    const end = findTokenEnd(xml, start);
    return end === -1 ? other(start, 'unfinished') : { kind, start, end };
  }

  for (let start = 0; start < xml.length;) {
    const next = xml.indexOf('<', start);
    const token: LooseToken =
      next === start ? markupAt(start) : { kind: 'text', start, end: next === -1 ? xml.length : next };
    yield token;
    start = token.end;
  }
}
