/** A smaller number keeps its exponent, since it could need hundreds of zeros. */
const SMALLEST_WITHOUT_EXPONENT = 1e-20;
/** Below this, JavaScript writes an exponent. */
const SMALLEST_PLAIN_IN_JAVASCRIPT = 1e-6;

/** A finite `xs:double`. The groups are its digits with their point, and its exponent. */
export const DOUBLE = /^[+-]?(\d+(?:\.\d*)?|\.\d+)(?:[eE]([+-]?\d+))?$/;

/** A number as XML Schema spells it. From 1e-20 up to 1e21 it has no exponent, since `xs:decimal` allows none. */
export function formatNumber(number: number): string {
  const size = Math.abs(number);
  const sign = number < 0 ? '-' : '';
  if (size === Infinity) return `${sign}INF`;
  if (!(size >= SMALLEST_WITHOUT_EXPONENT && size < SMALLEST_PLAIN_IN_JAVASCRIPT)) return String(number);
  const [digits, exponent] = String(size).replace('.', '').split('e-');
  return `${sign}0.${'0'.repeat(Number(exponent) - 1)}${digits}`;
}

/** A number from a JSON text whose digits a JavaScript number would change, such as 5.00. */
export class Numeral {
  constructor(readonly digits: string) {}

  /** With this it is not taken for a record, and messages call it a number. */
  get [Symbol.toStringTag](): string {
    return 'number';
  }
}
