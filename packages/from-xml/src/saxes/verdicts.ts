// saxes words a fault in its own terms, and at the place where it noticed. This gives the scanner's words and places.
import { findNameEnd, HYPHENS_IN_COMMENT, MISPLACED_DECLARATION, whyIllegal } from '@bixml/core';
import { FAULTS, type OpenTag } from '../read/faults';

/** The index of the fault in its token, and the reason. */
type FaultInToken = [index: number, reason: string];

/** Enough of a tag's end to hold the name of the attribute that is at fault. */
const LONGEST_TAIL_SEARCHED = 200;

/** The name in a start tag or an end tag. */
export function nameInTag(tag: string): string {
  const start = tag.startsWith('</') ? '</'.length : '<'.length;
  return tag.slice(start, findNameEnd(tag, start));
}

/** `token` is the token in hand, up to the character at which saxes refused it. */
export function explainVerdict(verdict: string, token: string, open: OpenTag | undefined): FaultInToken {
  // saxes takes a CRLF or a surrogate pair in one step.
  const last = token.length - (/(\r\n|[^\0-\uffff])$/u.test(token.slice(-2)) ? 2 : 1);
  const tag = nameInTag(token);
  const tail = token.slice(-LONGEST_TAIL_SEARCHED, last).replaceAll('\x85', ' ');
  const attribute = /(?<=\s)[^\s="']+(?=\s*=?\s*$)/.exec(tail)?.[0];
  const strayInTag: FaultInToken = [last, attribute === undefined ? FAULTS.strayInTag(tag) : FAULTS.noValue(attribute)];
  const faults: [RegExp, FaultInToken][] = [
    [/^disallowed character\./, [last, token[last] === '<' ? FAULTS.lessThanInValue : whyIllegal(token, last)]],
    [/in tag name$/, [0, FAULTS.startsNoTag]],
    [/in (tag|attribute) name|without value/, strayInTag],
    [/^forward-slash/, [last, FAULTS.straySlashInTag(tag)]],
    [/^unquoted/, [last, FAULTS.noQuotes(attribute ?? '')]],
    [/^no whitespace/, [last, FAULTS.noSpaceBetweenAttributes]],
    [/^duplicate/, [0, FAULTS.repeatedAttribute(verdict.slice('duplicate attribute: '.length, -1))]],
    [/in closing tag/, [last, FAULTS.moreThanNameInEndTag]],
    [/^(unmatched|weird)/, [0, FAULTS.wrongEndTag(open, tag)]],
    [/^the string/, [token.length - ']]>'.length, FAULTS.cdataEndInText]],
    [/^malformed comment/, [token.lastIndexOf('--', last - 2), HYPHENS_IN_COMMENT]],
    [/^incorrect syntax/, [0, FAULTS.unknownMarkup]],
    [/^inappropriately/, [0, FAULTS.misplacedDoctype]],
    [/XML declaration/, [0, MISPLACED_DECLARATION]],
    [/processing instruction/, [last, FAULTS.noInstructionTarget]],
  ];
  return faults.find(([pattern]) => pattern.test(verdict))?.[1] ?? [last, `The XML is not well-formed: ${verdict}`];
}
