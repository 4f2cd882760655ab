// Each reader gives `undefined` for text that it does not take. A time with no zone is in UTC.

const SCHEMA_DATE = /^(-?\d{4,6})-(\d\d)-(\d\d)(?:T(\d\d):([0-5]\d):([0-5]\d)(?:\.(\d{1,3})0*)?)?(Z|[+-]\d\d:\d\d)?$/;
const ISO_DATE =
  /^(-?\d{4,6})-(\d\d)-(\d\d)[T ](\d\d):([0-5]\d)(?::([0-5]\d|60)(?:[.,](\d+))?)? ?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$/i;
/** `date-time` of https://www.rfc-editor.org/rfc/rfc2822#section-3.3, once its comments and its extra space are gone. */
const MAIL_DATE =
  /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]* ?,? ?)?(\d\d?) ([a-z]{3,}) (\d{4}|\d{2,3}(?= ))(?: (\d\d?(?=:)|\d\d):?([0-5]\d)(?::?([0-5]\d|60)(?:\.(\d+))?)? ?([a-z]+|(?:gmt|utc?)?[+-]\d\d:?\d\d)?)?$/i;
const COMMENT = /\([^()]*\)/g;
/** As in `March 5, 2024`, and as JavaScript prints a date. */
const MONTH_BEFORE_DAY = /\b([a-z]{3,}) (\d\d?),? (?=\d{4}\b)/i;
const OFFSET = /([+-])(\d\d):?([0-5]\d)?$/;

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
/** The names that RFC 822 defines, and UTC. Others, such as IST and BST, stand for several zones each. */
const ZONE_HOURS = new Map(
  Object.entries({ UT: 0, UTC: 0, GMT: 0, EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7 }),
);
/** RFC 822 gave the military zones the wrong signs, so RFC 2822 has them all read as UTC. */
const MILITARY_ZONE = /^[A-IK-Z]$/i;
const LARGEST_ZONE_MINUTES = 14 * 60;
const DAY_MILLISECONDS = 24 * 3_600_000;

/** An XML Schema `date` or `dateTime` (https://www.w3.org/TR/xmlschema11-2/#dateTime) that a `Date` holds exactly. */
export function readExactDate(text: string): Date | undefined {
  return dateOfMatch(SCHEMA_DATE.exec(text));
}

/** The dates of feeds and mail, and ISO 8601's other spellings. Digits below a millisecond are cut. */
export function readOtherDate(text: string): Date | undefined {
  return dateOfMatch(ISO_DATE.exec(text)) ?? readMailDate(text);
}

/** The day of the week is not compared with the date, since many feeds have it wrong. */
function readMailDate(text: string): Date | undefined {
  const plain = text.replace(COMMENT, ' ').replace(/\s+/g, ' ').trim();
  const match = MAIL_DATE.exec(plain) ?? MAIL_DATE.exec(plain.replace(MONTH_BEFORE_DAY, '$2 $1 '));
  if (match === null) return undefined;
  const [, day = '', monthName = '', year = '', ...time] = match;
  const month = MONTHS.findIndex((name) => name.startsWith(monthName.toLowerCase())) + 1;
  // RFC 2822 puts a year of two digits between 1950 and 2049, and counts one of three digits from 1900.
  const century = year.length === 4 ? 0 : year.length === 2 && Number(year) < 50 ? 2000 : 1900;
  return dateOf(century + Number(year), month, Number(day), time);
}

function dateOfMatch(match: RegExpExecArray | null): Date | undefined {
  return match === null ? undefined : dateOf(Number(match[1]), Number(match[2]), Number(match[3]), match.slice(4));
}

function dateOf(year: number, month: number, day: number, time: readonly (string | undefined)[]): Date | undefined {
  const [hours = 0, minutes = 0, seconds = 0, fraction = '', zone = 'UTC'] = time;
  const wholeSeconds = (Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds);
  const milliseconds = wholeSeconds * 1000 + Number(fraction.slice(0, 3).padEnd(3, '0'));
  const date = new Date(0);
  // Unlike `Date.UTC`, this does not take the year 24 for 1924.
  date.setUTCFullYear(year, month - 1, day);
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day || milliseconds > DAY_MILLISECONDS)
    return undefined;
  return Number.isNaN(date.setTime(date.getTime() + milliseconds - minutesAheadOfUtc(zone) * 60_000))
    ? undefined
    : date;
}

/** `NaN` for a zone that is not known. */
function minutesAheadOfUtc(zone: string): number {
  if (MILITARY_ZONE.test(zone)) return 0;
  const offset = OFFSET.exec(zone);
  if (offset === null) return (ZONE_HOURS.get(zone.toUpperCase()) ?? NaN) * 60;
  const minutes = Number(offset[2]) * 60 + Number(offset[3] ?? 0);
  if (minutes > LARGEST_ZONE_MINUTES) return NaN;
  return offset[1] === '-' ? -minutes : minutes;
}

/** ISO 8601 signs and pads the years outside 0 to 9999, which XML Schema does not. */
export function writeDate(date: Date): string {
  return date.toISOString().replace(/^(?:\+|(-))0{0,2}(?=\d{4})/, '$1');
}
