import { checkOptions, STRING } from '@bixml/core';
import { encodeJson } from '@bixml/json';
import { encodeBytes, TO_XML_BYTES_RULES, type ToXmlOptions } from '@bixml/to-xml';
import { preferredType } from './accept';
import { type Encoder, writeDocument } from './document';
import { headersOf } from './message';
import { checkingHeaders, hasBody, HEADERS, type HeadersInput, STATUS } from './response-parts';

/** The parts of a `ResponseInit`, and the options of `toXml`. Of those, only `replacer` applies to JSON too. */
export interface NegotiateOptions extends ToXmlOptions {
  /** Default: 200. */
  status?: number;
  /** Default: none. */
  statusText?: string;
  /** Default: none but `Content-Type` and `Vary`. */
  headers?: HeadersInput;
}

interface Answer<Xml> {
  status: number;
  statusText?: string;
  headers: Headers;
  body: Xml | string | null;
}

export const NEGOTIATE_RULES = {
  status: STATUS,
  statusText: STRING,
  headers: HEADERS,
  ...TO_XML_BYTES_RULES,
};

/** Answers with the data in XML or JSON, whichever the request's `Accept` prefers, or with 406 if it takes neither. */
export function negotiate(request: Request, data: unknown, init: NegotiateOptions = {}): Response {
  checkOptions('negotiate', init, NEGOTIATE_RULES);
  const { body, ...parts } = answer(headersOf(request).get('Accept') ?? undefined, data, init, encodeBytes);
  return checkingHeaders(() => new Response(body, parts));
}

export function answer<Xml>(
  accept: string | undefined,
  data: unknown,
  init: NegotiateOptions,
  encode: Encoder<Xml>,
): Answer<Xml> {
  const { status = 200, statusText, headers: given, ...options } = init;
  const type = preferredType(accept);
  const headers = checkingHeaders(() => new Headers(type === undefined ? undefined : given));
  headers.set('Vary', withAccept(headers.get('Vary') ?? ''));
  headers.set('Content-Type', `${type ?? 'text/plain'}; charset=utf-8`);
  if (type === undefined)
    return { status: 406, headers, body: 'This resource comes as application/xml or application/json.\n' };
  const body = type.includes('json')
    ? encodeJson(data, { replacer: options.replacer })
    : writeDocument(encode, data, options);
  return { status, statusText, headers, body: hasBody(status) ? body : null };
}

export function withAccept(vary: string): string {
  if (vary === '') return 'Accept';
  return vary.split(',').some((name) => /^\s*(accept|\*)\s*$/i.test(name)) ? vary : `${vary}, Accept`;
}
