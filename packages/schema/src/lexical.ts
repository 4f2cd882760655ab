// The lexical forms of XML Schema: https://www.w3.org/TR/xmlschema11-2/. Each reader gives `undefined` for text that is
// not of its type, or whose value JavaScript could hold only by rounding it.

const DOUBLE = /^[+-]?(\d+(?:\.\d*)?|\.\d+)([eE][+-]?\d+)?$/;
const INTEGER = /^[+-]?\d+$/;
const DATE_TIME =
  /^(-?\d{4,6})-(\d\d)-(\d\d)(?:T(\d\d):([0-5]\d):([0-5]\d)(?:\.(\d+))?)?(?:Z|([+-])(\d\d):([0-5]\d))?$/;

const SPECIAL_NUMBERS = new Map([
  ['INF', Infinity],
  ['+INF', Infinity],
  ['-INF', -Infinity],
  ['NaN', NaN],
]);
/** A double tells apart all decimals with this many digits. */
const ALWAYS_EXACT_DIGITS = 15;
const MOST_EXPONENTIAL_DIGITS = 100;
const LARGEST_ZONE_MINUTES = 14 * 60;

export function readNumber(text: string): number | undefined {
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

function significantDigits(decimal: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(decimal.replace('.', ''))?.[0] ?? '';
}

/** JavaScript pads a large integer with zeros that are not its digits, and drops the sign of zero. */
export function writeNumber(number: number): string | number {
  if (Object.is(number, -0)) return '-0';
  return Number.isInteger(number) && !Number.isSafeInteger(number) ? number.toExponential() : number;
}

export function readBigInt(text: string): bigint | undefined {
  return INTEGER.test(text) ? BigInt(text) : undefined;
}

export function readBoolean(text: string): boolean | undefined {
  if (text === 'true' || text === '1') return true;
  return text === 'false' || text === '0' ? false : undefined;
}

/** A `date` or a `dateTime`. With no zone it is UTC. */
export function readDate(text: string): Date | undefined {
  const match = DATE_TIME.exec(text);
  if (match === null) return undefined;
  const part = (index: number): number => Number(match[index] ?? 0);
  const fraction = (match[7] ?? '').padEnd(3, '0');
  const milliseconds = ((part(4) * 60 + part(5)) * 60 + part(6)) * 1000 + Number(fraction.slice(0, 3));
  const zoneMinutes = part(9) * 60 + part(10);
  if (/[1-9]/.test(fraction.slice(3)) || milliseconds > 24 * 3_600_000 || zoneMinutes > LARGEST_ZONE_MINUTES)
    return undefined;
  const day = new Date(0);
  // Unlike `Date.UTC`, this does not take the year 24 for 1924.
  day.setUTCFullYear(part(1), part(2) - 1, part(3));
  if (day.getUTCMonth() !== part(2) - 1 || day.getUTCDate() !== part(3)) return undefined;
  const date = new Date(day.getTime() + milliseconds + (match[8] === '-' ? zoneMinutes : -zoneMinutes) * 60_000);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

/** ISO 8601 signs and pads the years outside 0 to 9999, which XML Schema does not. */
export function writeDate(date: Date): string {
  return date.toISOString().replace(/^(?:\+|(-))0{0,2}(?=\d{4})/, '$1');
}
