import { checkOptions, describe, hasMethod, STRING, XmlError } from '@bixml/core';
import { Json } from '@bixml/json';
import type { ToXmlOptions } from '@bixml/to-xml';
import Negotiator from 'negotiator';
import { RESPONSE_RULES, writeDocument } from './document';
import { checkingHeaders, hasBody, type HeadersInput, STATUS } from './response-parts';

/** The parts of a `ResponseInit`, and the options of `toXml` for the case that XML is chosen. */
export interface NegotiateOptions extends ToXmlOptions {
  /** Default: 200. */
  status?: number;
  /** Default: none. */
  statusText?: string;
  /** Default: none but `Content-Type` and `Vary`. */
  headers?: HeadersInput;
}

export interface Answer {
  status: number;
  statusText?: string;
  headers: Headers;
  body: string | null;
}

/** With the charset, they also match an `Accept` that names it. The first is for a client that takes anything. */
const OFFERS = ['application/xml', 'application/json', 'text/xml'].map((type) => `${type}; charset=utf-8`);

const RULES = {
  status: STATUS,
  statusText: STRING,
  headers: { expected: 'headers', accepts: (value: unknown) => typeof value === 'object' },
  ...RESPONSE_RULES,
};

/** Answers with the data in XML or JSON, whichever the request's `Accept` prefers, or with 406 if it takes neither. */
export function negotiate(request: Request, data: unknown, init: NegotiateOptions = {}): Response {
  const { body, ...parts } = answer('negotiate', headersOf(request).get('Accept') ?? undefined, data, init);
  return checkingHeaders(() => new Response(body, parts));
}

export function answer(
  owner: string,
  accept: string | undefined,
  data: unknown,
  init: NegotiateOptions,
  defaultStatus = 200,
): Answer {
  checkOptions(owner, init, RULES);
  const { status = defaultStatus, statusText, headers: given, ...options } = init;
  const type = new Negotiator({ headers: { accept: accept || undefined } }).mediaType(OFFERS);
  const headers = checkingHeaders(() => new Headers(type === undefined ? undefined : given));
  headers.set('Vary', withAccept(headers.get('Vary') ?? ''));
  headers.set('Content-Type', type ?? 'text/plain; charset=utf-8');
  if (type === undefined)
    return { status: 406, headers, body: 'This resource comes as application/xml or application/json.\n' };
  const body = type.includes('json') ? Json.encode(data) : writeDocument(data, options);
  return { status, statusText, headers, body: hasBody(status) ? body : null };
}

export function withAccept(vary: string): string {
  if (vary === '') return 'Accept';
  return vary.split(',').some((name) => /^\s*(accept|\*)\s*$/i.test(name)) ? vary : `${vary}, Accept`;
}

export function headersOf(request: Request): Headers {
  const headers = (request as Request | undefined)?.headers;
  if (hasMethod(headers, 'get')) return headers;
  throw new XmlError(
    'BAD_VALUE',
    `The request must be a Fetch Request (in Hono, c.req.raw; for Express, see bixml/express), not ${describe(request)}`,
  );
}
