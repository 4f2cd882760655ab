// The text of XML-RPC's scalar types. Each reader gives `undefined` for text that is not of its type.
import { DOUBLE, midnightOf } from '@bixml/core';

/** Python reads no more digits either, since converting them takes more than linear time. */
const INTEGER = /^([+-]?)0*([1-9]\d{0,4299}|0)$/;
/** As Python, PHP and Java write what the specification has no spelling for. */
const NOT_FINITE = /^([+-]?)(?:(nan)|inf|infinity)$/i;
/** The specification shows only `19980717T14:08:55`, but peers also send hyphens, fractions and zones. */
const DATE_TIME = /^(\d{4})-?(\d\d)-?(\d\d)T(\d\d):?(\d\d):?(\d\d)(?:[.,](\d+))?(?:Z|([+-]\d\d)(?::?(\d\d))?)?$/;
/** How WordPress sends a date that is not set. */
const NO_DATE = /^00000000T00:00:00Z?$/;

/** By the name of the element. The text comes without the white space around it. */
export const SCALAR_READERS: Readonly<Record<string, (text: string) => unknown>> = {
  int: readLong,
  i1: readLong,
  i2: readLong,
  i4: readLong,
  i8: readLong,
  biginteger: readInteger,
  double: readDouble,
  float: readDouble,
  // A number would lose digits.
  bigdecimal: (text) => (DOUBLE.test(text) ? text : undefined),
  boolean: (text) => (text === '1' || text === '0' ? text === '1' : undefined),
  'dateTime.iso8601': (text) => (NO_DATE.test(text) ? null : readDate(text)),
  base64: readBase64,
  nil: (text) => (text === '' ? null : undefined),
};

export function fitsBits(integer: bigint, bits: 32 | 64): boolean {
  return BigInt.asIntN(bits, integer) === integer;
}

function readInteger(text: string): number | bigint | undefined {
  const [, sign, digits] = INTEGER.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const integer = BigInt(sign + digits);
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
}

function readLong(text: string): number | bigint | undefined {
  const integer = readInteger(text);
  return typeof integer === 'bigint' && !fitsBits(integer, 64) ? undefined : integer;
}

function readDouble(text: string): number | undefined {
  if (DOUBLE.test(text)) return Number.isFinite(Number(text)) ? Number(text) : undefined;
  const [, sign, nan] = NOT_FINITE.exec(text) ?? [];
  return sign === undefined ? undefined : nan ? NaN : Number(`${sign}Infinity`);
}

function readDate(text: string): Date | undefined {
  const parts = DATE_TIME.exec(text);
  if (parts === null) return undefined;
  const [, year, month, day, hour, minute, second, fraction = '', zoneHours = '+00', zoneMinutes = '00'] = parts;
  const milliseconds = fraction.padEnd(3, '0').slice(0, 3);
  const date = new Date(
    `${year}-${month}-${day}T${hour}:${minute}:${second}.${milliseconds}${zoneHours}:${zoneMinutes}`,
  );
  // Some engines take 30 February for a day in March.
  return Number.isNaN(date.getTime() + midnightOf(Number(year), Number(month), Number(day))) ? undefined : date;
}

function readBase64(text: string): Uint8Array | undefined {
  try {
    const characters = atob(text);
    return new Uint8Array(characters.length).map((_, index) => characters.charCodeAt(index));
  } catch {
    return undefined;
  }
}

/** In UTC and whole seconds. Gives `undefined` for an invalid date, and for a year that does not have four digits. */
export function formatDate(date: Date): string | undefined {
  const year = date.getUTCFullYear();
  return year >= 0 && year <= 9999 ? date.toISOString().replace(/-|\..*/g, '') : undefined;
}

/** XML-RPC allows no exponent, however small or large the number is. */
export function formatDouble(number: number): string {
  const text =
    String(number).includes('e') || Object.is(number, -0)
      ? number.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 21 })
      : String(number);
  return text.includes('.') ? text : `${text}.0`;
}
