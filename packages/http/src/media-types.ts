import { describe, XmlError } from '@bixml/core';
import { format, parse } from 'content-type';
import { blameClient } from './request-error';

export type BodyFormat = 'xml' | 'json';

/** The type and subtype in lower case, without parameters. */
export function essenceOf(contentType = ''): string {
  return parse(contentType, { parameters: false }).type;
}

export function parametersOf(contentType: string): Record<string, string | undefined> {
  return parse(contentType).parameters;
}

export function charsetOf(contentType = ''): string | undefined {
  return parametersOf(contentType).charset?.toLowerCase();
}

export function formatOfType(contentType: string | undefined): BodyFormat | undefined {
  return /^(?:(?:application|text)\/|[\w.-]+\/[^/]+\+)(xml|json)$/.exec(essenceOf(contentType))?.[1] as
    BodyFormat | undefined;
}

export function requireFormat(contentType = ''): BodyFormat {
  const found = formatOfType(contentType);
  if (found !== undefined) return found;
  const reason = `The Content-Type must be XML or JSON, not ${describe(contentType)}`;
  throw blameClient(new XmlError('BAD_VALUE', reason), 'type.unsupported');
}

/** Whether a type fits a pattern such as `text/plain`, `text/*`, `application/*+xml` or `+xml`. */
export function fitsPattern(contentType: string | undefined, pattern: string): boolean {
  const [type, subtype] = essenceOf(contentType).split('/');
  const [wantedType, wantedSubtype = ''] = pattern.replace(/^\+/, '*/*+').toLowerCase().split('/');
  if (subtype === undefined || (wantedType !== '*' && wantedType !== type)) return false;
  return wantedSubtype.startsWith('*') ? subtype.endsWith(wantedSubtype.slice(1)) : subtype === wantedSubtype;
}

/**
 * A caller's `Content-Type`, with a charset that is true of the XML. That is always sent as UTF-8. Under a declared legacy
 * encoding it is all ASCII, so the name of that encoding is true too.
 */
export function withTrueCharset(contentType: string, declaredEncoding: string | undefined): string {
  const charset = charsetOf(contentType);
  if (charset === undefined || charset === 'utf-8' || charset === declaredEncoding?.toLowerCase()) return contentType;
  const { type, parameters } = parse(contentType);
  return format({ type, parameters: { ...parameters, charset: 'utf-8' } });
}
