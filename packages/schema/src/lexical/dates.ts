// Each reader gives `undefined` for text that it does not take. A time with no zone is in UTC.

import { dateOf } from './calendar';
import { digitsOf } from './numbers';

const SCHEMA_DATE = /^-?\d{4,6}-\d\d-\d\d(?:T\d\d:[0-5]\d:[0-5]\d(?:\.\d{1,3}0*)?)?(?:Z|[+-]\d\d:\d\d)?$/;
const ISO_DATE =
  /^-?\d{4,6}-\d\d-\d\d[T ]\d\d:[0-5]\d(?::(?:[0-5]\d|60)(?:[.,]\d+)?)? ?(?:Z|[a-z]{3,4}|[+-]\d\d(?::?\d\d)?)?$/i;
/** `date-time` of https://www.rfc-editor.org/rfc/rfc2822#section-3.3, once its comments and its extra space are gone. */
const MAIL_DATE =
  /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]* ?,? ?)?(\d\d?) ([a-z]{3,}) (\d{4}|\d{2,3}(?= ))(?: (\d\d?(?=:)|\d\d):?([0-5]\d)(?::?([0-5]\d|60)(?:\.(\d+))?)? ?([a-z]+|(?:gmt|utc?)?[+-]\d\d:?\d\d)?)?$/i;
/** The steps that turn the looser spellings of a mail date into the one above. */
const RESPELLINGS: readonly [pattern: RegExp, replacement: string][] = [
  // RFC 2822 allows comments and space between any two parts. One comment may hold another.
  [/\([^()]*(?:\([^()]*\)[^()]*)?\)/g, ' '],
  [/\s+/g, ' '],
  [/^ | $| (?=:)|(?<=:) /g, ''],
  // `05-Mar-2024`, as in RFC 850. With a year of two digits, the year could as well be the first number.
  [/\b(\d\d?)-([a-z]{3,})-(?=\d{4}\b)/i, '$1 $2 '],
  // `March 5, 2024`, and the way that JavaScript prints a date.
  [/\b([a-z]{3,}) (\d\d?),? (?=\d{4}\b)/i, '$2 $1 '],
  // `Mar 5 09:30:00 2024`, as C and Java print a date, perhaps with a zone before the year.
  [/\b([a-z]{3,}) (\d\d?) (\d\d:\d\d:\d\d(?: \S+)?) (\d{4})$/i, '$2 $1 $4 $3'],
];

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
/** Each name, and each way to cut it short. */
const MONTH_NUMBERS = new Map(
  MONTHS.flatMap((name, index) => [...name.slice(2)].map((_, extra) => [name.slice(0, 3 + extra), index + 1] as const)),
);

/** An XML Schema `date` or `dateTime` (https://www.w3.org/TR/xmlschema11-2/#dateTime) that a `Date` holds exactly. */
export function readExactDate(text: string): Date | undefined {
  return SCHEMA_DATE.test(text) ? readIsoDate(text) : undefined;
}

/** The dates of feeds and mail, and ISO 8601's other spellings. Digits below a millisecond are cut. */
export function readOtherDate(text: string): Date | undefined {
  if (ISO_DATE.test(text)) return readIsoDate(text);
  const match = MAIL_DATE.exec(text) ?? MAIL_DATE.exec(respell(text));
  return match === null ? undefined : readMailDate(match);
}

/** The name or offset of the zone, in a text that would be a date but for that. */
export function refusedZoneIn(text: string): string | undefined {
  const zone = /(?<=\d:\d\d(?::\d\d)?(?:[.,]\d{1,9})? ?)(?:[a-z]{2,5}|[+-]\d\d:?\d\d)\b/i.exec(text);
  if (zone === null || /^[ap]m$/i.test(zone[0])) return undefined;
  const inUtc = `${text.slice(0, zone.index)}UTC${text.slice(zone.index + zone[0].length)}`;
  return readOtherDate(inUtc) && zone[0];
}

function respell(text: string): string {
  return RESPELLINGS.reduce((spelling, [pattern, replacement]) => spelling.replace(pattern, replacement), text);
}

/** For text that one of the two patterns has passed. Reading it by offsets is several times as fast as capturing. */
function readIsoDate(text: string): Date | undefined {
  const yearEnd = text.indexOf('-', 1);
  const year = text[0] === '-' ? -digitsOf(text, 1, yearEnd) : digitsOf(text, 0, yearEnd);
  const pairAfter = (separator: number): number => digitsOf(text, separator + 1, separator + 3);
  let end = yearEnd + '-MM-DD'.length;
  let time = 0;
  if (text[end] === 'T' || text[end] === 't' || text[end] === ' ') {
    time = (pairAfter(end) * 60 + pairAfter(end + 3)) * 60_000;
    end += 'Thh:mm'.length;
  }
  if (text[end] === ':') {
    time += pairAfter(end) * 1000;
    end += ':ss'.length;
  }
  if (text[end] === '.' || text[end] === ',') {
    const start = ++end;
    while (text[end]! >= '0' && text[end]! <= '9') end++;
    time += millisecondsOf(text, start, end);
  }
  return dateOf(year, pairAfter(yearEnd), pairAfter(yearEnd + 3), time, text.slice(text[end] === ' ' ? end + 1 : end));
}

/** The day of the week is not compared with the date, since many feeds have it wrong. */
function readMailDate(match: RegExpExecArray): Date | undefined {
  const number = (group: number): number => digitsOf(match[group] ?? '', 0, match[group]?.length ?? 0);
  const yearLength = match[3]!.length;
  // RFC 2822 puts a year of two digits between 1950 and 2049, and counts one of three digits from 1900.
  const century = yearLength === 4 ? 0 : yearLength === 2 && number(3) < 50 ? 2000 : 1900;
  const fraction = match[7] ?? '';
  const time = ((number(4) * 60 + number(5)) * 60 + number(6)) * 1000 + millisecondsOf(fraction, 0, fraction.length);
  return dateOf(century + number(3), MONTH_NUMBERS.get(match[2]!.toLowerCase()) ?? 0, number(1), time, match[8] ?? '');
}

function millisecondsOf(text: string, start: number, end: number): number {
  const length = Math.min(end - start, 3);
  return length === 0 ? 0 : digitsOf(text, start, start + length) * 10 ** (3 - length);
}

/** ISO 8601 signs and pads the years outside 0 to 9999, which XML Schema does not. */
export function writeDate(date: Date): string {
  return date.toISOString().replace(/^(?:\+|(-))0{0,2}(?=\d{4})/, '$1');
}
