import { advancePosition, FIRST_POSITION, type Position, XmlError } from '@bixml/core';
import type { Repair } from '@bixml/repair';
import { comparePlaces } from '../common/rewriting';
import { type LooseToken, tokensOf } from '../common/tokens';
import type { ParserOptions } from './options';
import { SaxReading } from './sax-reading';

/** Repairs what xml2js would read, and throws for the rest. A document with no element gives `undefined`. */
export function mend(xml: string, fault: XmlError, { strict, onRepair }: ParserOptions): string | undefined {
  const reading = new SaxReading(xml, Boolean(strict));
  if (!reading.hasRoot && (strict ? reading.hasContent : reading.hasUnreadTag)) throw fault;
  if (!reading.hasRoot) return undefined;
  const { text, repairs } = reading.repair({}, Boolean(strict || onRepair));
  const refused = strict ? findRefused(xml, repairs) : undefined;
  if (refused !== undefined) {
    // The reader's own error says it best, but the reader stops at the first fault, which may be one that is mended.
    if (refused === repairs[0] && refused.line === fault.line && reading.drops.length === 0) throw fault;
    throw new XmlError('MALFORMED', `The XML has a fault that only strict: false mends (${refused.message})`, refused);
  }
  if (onRepair) for (const repair of [...repairs, ...reading.drops].sort(comparePlaces)) onRepair(repair);
  return text;
}

/** The first repair of a fault that a strict xml2js does not overlook. */
function findRefused(xml: string, repairs: readonly Repair[]): Repair | undefined {
  const tokenAround = createTokenFinder(xml);
  return repairs.find((repair) => {
    const { kind } = repair;
    return kind !== 'entity' && kind !== 'character' && !(kind === 'markup' && mayHaveMarkup(tokenAround(repair), xml));
  });
}

/** xml2js overlooks `]]>` in text, `<` in the value of an attribute, and any fault in the DOCTYPE. */
function mayHaveMarkup(token: LooseToken | undefined, xml: string): boolean {
  if (token?.kind !== 'start tag') return token?.kind === 'text' || token?.kind === 'doctype';
  const { closeStart, end, isEmpty } = token.tag;
  return xml.slice(closeStart, end) === (isEmpty ? '/>' : '>');
}

/** The function takes places from left to right. A place just before a tag is no part of that tag. */
function createTokenFinder(xml: string): (place: Position) => LooseToken | undefined {
  const tokens = tokensOf(xml);
  let token: LooseToken | undefined;
  let [start, end] = [FIRST_POSITION, FIRST_POSITION];
  return (place) => {
    while (comparePlaces(end, place) <= 0 && (token = tokens.next().value ?? undefined))
      [start, end] = [end, advancePosition(end, xml.slice(token.start, token.end))];
    return token?.kind === 'start tag' && comparePlaces(start, place) === 0 ? undefined : token;
  };
}
