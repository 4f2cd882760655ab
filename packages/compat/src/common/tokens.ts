import { findTokenEnd } from '@bixml/core';
import { readEndTag, type StartTag, StartTagReader } from '@bixml/repair/internal';

/**
 * `'sgml'` is markup such as `<![endif]>`, which XML lacks. `'stray'` is a `<` that starts nothing, and `'unfinished'` is
 * markup inside which the input ends.
 */
type PlainKind = 'text' | 'cdata' | 'comment' | 'instruction' | 'doctype' | 'sgml' | 'stray' | 'unfinished';

export type LooseToken = { start: number; end: number } & (
  { kind: PlainKind } | { kind: 'start tag'; tag: StartTag } | { kind: 'end tag'; name: string }
);

const OPENINGS = [
  ['cdata', /<!\[CDATA\[/iy],
  ['comment', /<!--/y],
  ['instruction', /<\?/y],
  ['doctype', /<!DOCTYPE/iy],
] as const;
const SGML = /<![^<>]*>/y;

function matchesAt(pattern: RegExp, xml: string, start: number): boolean {
  pattern.lastIndex = start;
  return pattern.test(xml);
}

/** Both peers take `<![cdata[` for the start of a section too, which `findTokenEnd` does not. */
function findCdataEnd(xml: string, start: number): number {
  const index = xml.indexOf(']]>', start);
  return index === -1 ? -1 : index + ']]>'.length;
}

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
    const kind = OPENINGS.find(([, opening]) => matchesAt(opening, xml, start))?.[0];
    if (kind === undefined)
      return matchesAt(SGML, xml, start) ? { kind: 'sgml', start, end: SGML.lastIndex } : other(start, 'text');
    const end = kind === 'cdata' ? findCdataEnd(xml, start) : findTokenEnd(xml, start);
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
