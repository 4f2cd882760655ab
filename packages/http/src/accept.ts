import { unicodeFormOf } from '@bixml/core';
import { parse } from 'content-type';
import Negotiator from 'negotiator';

/** The first is for a client that takes anything. */
const OFFERS = ['application/xml', 'application/json', 'text/xml'];
/** The lowest quality that HTTP can state, short of a refusal. */
const LAST_RESORT = 0.001;

/** The type to answer in, or `undefined` if the client takes neither XML nor JSON. */
export function preferredType(accept: string | undefined): string | undefined {
  return new Negotiator({ headers: { accept: accept ? withoutParameters(accept) : undefined } }).mediaType(OFFERS);
}

/**
 * By the letter of HTTP, `application/json; version=2` does not take plain JSON, but no client means that. So only the quality
 * of each range is kept. One that asks for another charset than UTF-8 is chosen if nothing else will do.
 */
function withoutParameters(accept: string): string {
  const ranges: string[] = [];
  for (let start = 0; start < accept.length;) {
    const { type, parameters, index } = parse(accept, { comma: true, start });
    const { q = '1', charset = '*' } = parameters;
    const takesUtf8 = charset === '*' || unicodeFormOf(charset) === 'utf-8';
    ranges.push(`${type};q=${Math.min(Number.parseFloat(q), takesUtf8 ? Infinity : LAST_RESORT)}`);
    start = index + 1;
  }
  return ranges.join(',');
}
