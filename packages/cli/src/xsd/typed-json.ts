import { DEPTH_CEILING, isRecord, setOwn } from '@bixml/core';
import { parseWholeJson } from '../io/whole-json';

/** An element takes up to three levels of JSON. What lies deeper is refused by the writer before it is looked at. */
const DEEPEST_VISITED = 3 * DEPTH_CEILING + 3;

/** Parses JSON with its numbers and booleans, except that a number whose digits would change, such as 5.00, is a string. */
export function parseTypedJson(json: string): unknown {
  const exact = parseWholeJson(json);
  return withDigits(JSON.parse(json.replace(/^\ufeff/, '')), exact, 0);
}

function withDigits(value: unknown, exact: unknown, depth: number): unknown {
  // A decimal cannot have an exponent, so that spelling is left to the writer.
  if (typeof value === 'number') return String(value) === exact || /e/i.test(exact as string) ? value : exact;
  if (depth > DEEPEST_VISITED || !(isRecord(value) || Array.isArray(value))) return value;
  for (const [key, part] of Object.entries(value)) {
    const exactPart = exact instanceof Map ? exact.get(key) : (exact as Record<string, unknown>)[key];
    setOwn(value as Record<string, unknown>, key, withDigits(part, exactPart, depth + 1));
  }
  return value;
}
