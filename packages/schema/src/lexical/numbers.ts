// Numbers as XML Schema spells them: https://www.w3.org/TR/xmlschema11-2/#double. Each reader gives `undefined` for
// text that it does not take.

import { DOUBLE, formatNumber } from '@bixml/core';

const INTEGER = /^[+-]?\d+$/;

const SPECIAL_NUMBERS = new Map([
  ['INF', Infinity],
  ['+INF', Infinity],
  ['-INF', -Infinity],
  ['NaN', NaN],
]);
/** A double tells apart all decimals with this many digits. */
const ALWAYS_EXACT_DIGITS = 15;
const MOST_EXPONENTIAL_DIGITS = 100;
const SMALLEST_WITH_EXPONENT = 1e21;

const ZERO = 0x30;
const NINE = 0x39;
const POINT = 0x2e;

/** The value of a part of the text that is known to be all digits. */
export function digitsOf(text: string, start: number, end: number): number {
  let value = 0;
  for (let index = start; index < end; index++) value = value * 10 + (text.charCodeAt(index) - ZERO);
  return value;
}

export function looksLikeNumber(text: string): boolean {
  return DOUBLE.test(text);
}

/** Takes a number only if none of its digits is lost. */
export function readExactNumber(text: string): number | undefined {
  return readShortDecimal(text) ?? readAnyExactNumber(text);
}

/**
 * Most numbers are a few digits, perhaps with a point. Their digits and their power of ten are both exact as doubles, so
 * one division gives the nearest double, several times as fast as a pattern and `Number` do.
 */
function readShortDecimal(text: string): number | undefined {
  if (text.length > ALWAYS_EXACT_DIGITS || text === '' || text === '.') return undefined;
  let digits = 0;
  // This stays 0 until the point.
  let scale = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= ZERO && code <= NINE) {
      digits = digits * 10 + (code - ZERO);
      scale *= 10;
    } else if (code === POINT && scale === 0) scale = 1;
    else return undefined;
  }
  return scale === 0 ? digits : digits / scale;
}

function readAnyExactNumber(text: string): number | undefined {
  const match = DOUBLE.exec(text);
  if (match === null) return SPECIAL_NUMBERS.get(text);
  const number = Number(text);
  if (text.length <= ALWAYS_EXACT_DIGITS && match[2] === undefined) return number;
  if (!Number.isFinite(number)) return undefined;
  if (INTEGER.test(text)) return BigInt(text) === BigInt(number) ? number : undefined;
  const digits = significantDigits(match[1]!);
  const decimals = Math.min(Math.max(digits.length - 1, 0), MOST_EXPONENTIAL_DIGITS);
  const spellings = [number.toExponential(), number.toExponential(decimals)];
  return spellings.some((spelling) => significantDigits(spelling.split('e')[0]!) === digits) ? number : undefined;
}

/** Rounds a long fraction, but takes no number whose integer part would change. */
export function readRoundedNumber(text: string): number | undefined {
  const match = DOUBLE.exec(text);
  if (match === null) return undefined;
  const number = Number(text);
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  const [whole = '', fraction = ''] = match[1]!.split('.');
  const integerLength = whole.length + Number(match[2] ?? 0);
  const digits = (whole + fraction).slice(0, integerLength);
  return readExactNumber(`${digits}e${integerLength - digits.length}`) === undefined ? undefined : number;
}

function significantDigits(decimal: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(decimal.replace('.', ''))?.[0] ?? '';
}

/** JavaScript pads a large integer with zeros that are not its digits, and drops the sign of zero. */
export function writeNumber(number: number): string {
  if (Object.is(number, -0)) return '-0';
  const size = Math.abs(number);
  return size > Number.MAX_SAFE_INTEGER && size < SMALLEST_WITH_EXPONENT ? `${BigInt(number)}` : formatNumber(number);
}

export function readBigInt(text: string): bigint | undefined {
  return INTEGER.test(text) ? BigInt(text) : undefined;
}
