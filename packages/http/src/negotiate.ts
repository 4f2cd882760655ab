import { checkOptions, STRING } from '@bixml/core';
import { encodeJson } from '@bixml/json';
import type { ToXmlOptions } from '@bixml/to-xml';
import { RESPONSE_RULES, writeDocument } from './document';
import { preferredType } from './media-types';
import { headersOf } from './message';
import { checkingHeaders, hasBody, HEADERS, type HeadersInput, STATUS } from './response-parts';

/** The parts of a `ResponseInit`, and the options of `toXml` for the case that XML is chosen. Of those, `replacer` applies to JSON too. */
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

const RULES = {
  status: STATUS,
  statusText: STRING,
  headers: HEADERS,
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
  const type = preferredType(accept);
  const headers = checkingHeaders(() => new Headers(type === undefined ? undefined : given));
  headers.set('Vary', withAccept(headers.get('Vary') ?? ''));
  headers.set('Content-Type', `${type ?? 'text/plain'}; charset=utf-8`);
  if (type === undefined)
    return { status: 406, headers, body: 'This resource comes as application/xml or application/json.\n' };
  const body = type.includes('json') ? encodeJson(data, { replacer: options.replacer }) : writeDocument(data, options);
  return { status, statusText, headers, body: hasBody(status) ? body : null };
}

export function withAccept(vary: string): string {
  if (vary === '') return 'Accept';
  return vary.split(',').some((name) => /^\s*(accept|\*)\s*$/i.test(name)) ? vary : `${vary}, Accept`;
}
