import type { Job } from '../job';
import { jsonText } from '../output/json-text';

/** No XML can hold this character, so it can stand for something else in a value. */
const STAND_IN = '\0';

/** `jsonText` for a value that has numbers. `JSON.stringify` alone would drop the sign of a negative zero. */
export function typedJsonText(job: Job, value: unknown, indent: number | string | undefined): string {
  const hasAny = markNegativeZeros(value);
  const text = jsonText(job, value, indent);
  return hasAny ? text.replace(/(?<!\\)"\\u0000"/g, '-0') : text;
}

function markNegativeZeros(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const holder = value as Record<string, unknown>;
  let hasAny = false;
  for (const key in holder) {
    if (Object.is(holder[key], -0)) holder[key] = STAND_IN;
    if (holder[key] === STAND_IN || markNegativeZeros(holder[key])) hasAny = true;
  }
  return hasAny;
}
