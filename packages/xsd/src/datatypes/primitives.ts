import { findNameTokenEnd, isName } from '@bixml/core';
import { expandedName, isNCName, isQName, localNameOf, prefixOf } from '../model/names';
import { dateType, DURATION_TYPE } from './dates';
import { compareDecimals, decimalIdentity } from './decimals';
import type { Primitive } from './primitive';

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/;
const FLOAT = /^(?:[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|-?INF|NaN)$/;
const HIGH_SURROGATES = /[\ud800-\udbff]/g;
/** Before padding, the bits that belong to no byte must be zero. */
const BASE64_END = /^(?:[^=]{4}|[^=]{2}[AEIMQUYcgkosw048]=|[^=][AQgw]==)?$/;

/**
 * Spaces and letters beyond ASCII are escaped before an `anyURI` is judged, so little is wrong in one: a broken escape,
 * a second fragment, or a colon that follows no scheme.
 */
const URI_FAULT = /%(?![\dA-Fa-f]{2})|#[^#]*#|^(?![A-Za-z][A-Za-z\d+.-]*:)[^/?#:]*:/;

const STRING: Primitive = {
  accepts: () => true,
  length: (text) => text.length - (text.match(HIGH_SURROGATES)?.length ?? 0),
};

const QNAME: Primitive = {
  example: 'p:name, with a prefix that is declared',
  accepts: (text, prefixes) => isQName(text) && prefixes.namespaceOf(prefixOf(text)) !== undefined,
  identity: (text, prefixes) =>
    expandedName({ namespace: prefixes.namespaceOf(prefixOf(text)), name: localNameOf(text) }),
};

export function isTrue(text: string): boolean {
  return text === 'true' || text === '1';
}

export function isBoolean(text: string): boolean {
  return isTrue(text) || text === 'false' || text === '0';
}

function floatType(round: (number: number) => number): Primitive {
  const valueOf = (text: string): number => round(Number(text.replace('INF', 'Infinity')));
  return {
    accepts: (text) => FLOAT.test(text),
    identity: (text) => String(valueOf(text)),
    compare: (first, second) => (valueOf(first) === valueOf(second) ? 0 : valueOf(first) - valueOf(second)),
  };
}

function isBase64(text: string): boolean {
  const digits = text.replaceAll(' ', '');
  const fault = digits.search(/[^A-Za-z\d+/=]|=[^]{2}/);
  return fault === -1 && digits.length % 4 === 0 && BASE64_END.test(digits.slice(-4));
}

function isLanguage(text: string): boolean {
  return /^[A-Za-z]{1,8}(?:-|$)/.test(text) && !/[^A-Za-z\d-]|[^-]{9}|--|-$/.test(text);
}

/** The primitive types, and those derived ones that allow fewer spellings than their base. */
export const PRIMITIVES: Readonly<Record<string, Primitive>> = {
  anySimpleType: STRING,
  string: STRING,
  language: { ...STRING, example: 'en-GB', accepts: isLanguage },
  Name: { ...STRING, accepts: isName },
  NCName: { ...STRING, accepts: isNCName },
  NMTOKEN: { ...STRING, accepts: (text) => text !== '' && findNameTokenEnd(text, 0) === text.length },
  anyURI: { ...STRING, accepts: (text) => !URI_FAULT.test(text) },
  QName: QNAME,
  NOTATION: QNAME,
  boolean: { accepts: isBoolean, identity: (text) => String(isTrue(text)) },
  decimal: { accepts: (text) => DECIMAL.test(text), identity: decimalIdentity, compare: compareDecimals },
  integer: { accepts: (text) => INTEGER.test(text), identity: decimalIdentity, compare: compareDecimals },
  float: floatType(Math.fround),
  double: floatType((number) => number),
  hexBinary: {
    accepts: (text) => text.length % 2 === 0 && !/[^\dA-Fa-f]/.test(text),
    identity: (text) => text.toUpperCase(),
    length: (text) => text.length / 2,
  },
  base64Binary: {
    accepts: isBase64,
    identity: (text) => text.replaceAll(' ', ''),
    length: (text) => Math.floor((text.replace(/[ =]/g, '').length * 3) / 4),
  },
  duration: DURATION_TYPE,
  dateTime: dateType('Y-M-DTh', '2024-05-31T13:20:00Z'),
  time: dateType('h', '13:20:00'),
  date: dateType('Y-M-D', '2024-05-31'),
  gYearMonth: dateType('Y-M', '2024-05'),
  gYear: dateType('Y', '2024'),
  gMonthDay: dateType('--M-D', '--05-31'),
  gDay: dateType('---D', '---31'),
  gMonth: dateType('--M', '--05'),
};
