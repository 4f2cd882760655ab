// Decimals are judged by their digits, since a JavaScript number holds only about 15 of them.

/** A double tells apart all decimals with this many digits. */
export const ALWAYS_EXACT_DIGITS = 15;
const MOST_PRECISION = 100;
const LARGEST_EXPONENT = 1000;

interface Digits {
  isNegative: boolean;
  /** Without zeros at the start. */
  whole: string;
  /** Without zeros at the end. */
  fraction: string;
}

export function digitsOf(decimal: string): Digits {
  const point = decimal.includes('.') ? decimal.indexOf('.') : decimal.length;
  let start = 0;
  let end = decimal.length;
  while (start < point && '+-0'.includes(decimal[start]!)) start++;
  while (end > point && decimal[end - 1] === '0') end--;
  const whole = decimal.slice(start, point);
  const fraction = decimal.slice(point + 1, end);
  return { isNegative: decimal[0] === '-' && (whole !== '' || fraction !== ''), whole, fraction };
}

/** A text that all spellings of one decimal share. */
export function decimalIdentity(decimal: string): string {
  const { isNegative, whole, fraction } = digitsOf(decimal);
  return `${isNegative ? '-' : ''}${whole}.${fraction}`;
}

export function compareDecimals(first: string, second: string): number {
  // Rounding never reverses an order, so only decimals that round to the same number need a closer look.
  const difference = Number(first) - Number(second);
  if (difference > 0 || difference < 0) return difference;
  const [one, other] = [digitsOf(first), digitsOf(second)];
  const sign = one.isNegative ? -1 : 1;
  if (one.isNegative !== other.isNegative) return sign;
  if (one.whole.length !== other.whole.length) return sign * (one.whole.length - other.whole.length);
  const [digits, otherDigits] = [one.whole + one.fraction, other.whole + other.fraction];
  return digits === otherDigits ? 0 : digits > otherDigits ? sign : -sign;
}

/** Spells out the exponent of a number, since a decimal must not have one. An absurd one stays, and is then refused. */
export function withoutExponent(number: string): string {
  const match = /^(-?)(\d+)(?:\.(\d+))?e(.+)$/i.exec(number);
  if (match === null || Math.abs(Number(match[4])) > LARGEST_EXPONENT) return number;
  const [, sign, whole, fraction = '', exponent] = match;
  const digits = whole + fraction;
  const point = whole!.length + Number(exponent);
  if (point <= 0) return `${sign}0.${'0'.repeat(-point)}${digits}`;
  return (
    sign + (point < digits.length ? `${digits.slice(0, point)}.${digits.slice(point)}` : digits.padEnd(point, '0'))
  );
}

/**
 * Whether a number can stand for a decimal. That holds if the decimal is the number's shortest spelling, and also if it
 * is the number printed with more digits, as programs print 0.1 as 0.10000000000000001.
 */
export function fitsNumber(decimal: string): boolean {
  if (decimal.length <= ALWAYS_EXACT_DIGITS) return true;
  const number = Number(decimal);
  const { whole, fraction } = digitsOf(decimal);
  const precision = Math.min((whole + fraction).replace(/^0+/, '').length || 1, MOST_PRECISION);
  const spellings = Math.abs(number) < Number.MAX_SAFE_INTEGER ? [number.toPrecision(precision)] : [];
  return [String(number), ...spellings].some(
    (spelling) => decimalIdentity(withoutExponent(spelling)) === decimalIdentity(decimal),
  );
}
