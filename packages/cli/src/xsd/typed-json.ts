import type { Job } from '../job';
import { jsonText } from '../output/json-text';

/** No XML can hold this character, so it can stand for something else in a value. */
const STAND_IN = '\0';

export function typedJsonText(job: Job, value: unknown, indent: number | string | undefined): string {
  return keepingSigns(value, () => jsonText(job, value, indent));
}

export function typedJsonLines(records: unknown[]): string {
  return keepingSigns(records, () => records.map((record) => `${JSON.stringify(record)}\n`).join(''));
}

/** `JSON.stringify` alone would drop the sign of a negative zero. This changes the value. */
function keepingSigns(value: unknown, stringify: () => string): string {
  return markNegativeZeros(value) ? stringify().replace(/(?<!\\)"\\u0000"/g, '-0') : stringify();
}

function markNegativeZeros(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const holder = value as Record<string, unknown>;
  let hasAny = false;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    if (Object.is(holder[key], -0)) holder[key] = STAND_IN;
    if (holder[key] === STAND_IN || markNegativeZeros(holder[key])) hasAny = true;
  }
  return hasAny;
}
