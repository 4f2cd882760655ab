// `JSON.parse` is several times quicker than our own reader, but it drops a repeated key, sorts keys that are digits, and
// rewrites numbers. Most JSON has none of these, and to prove that takes less time than it saves.
import { isSpace } from '@bixml/core';

const QUOTE = 0x22;
/** Deeper JSON is left to our own reader, which does not recurse. */
const DEEPEST_WALKED = 200;

/**
 * A number that `String` might not give back as it is written: -0, many digits, a tiny one, an exponent, or a zero at the
 * end of a fraction. It may also match inside a string, which only costs time.
 */
const FRAGILE_NUMBER = /(?:^|[:,[])\s*(?:-0(?!\.)|-?(?:[\d.]{16}|0\.0{6}|[\d.]+[eE]|\d+\.\d*0(?!\d)))/;

/** What `parseJsonExactly` gives for an object or an array, or `undefined` where `JSON.parse` may have lost something. */
export function parseNatively(text: string): object | undefined {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  if (typeof value !== 'object' || value === null) return undefined;
  const survey = new Survey();
  survey.walk(value, 0);
  const isExact =
    !survey.hasGivenUp && survey.keyCount === mostKeysIn(text) && !(survey.hasNumber && FRAGILE_NUMBER.test(text));
  return isExact ? value : undefined;
}

/** Counts the keys of a parsed value, and turns its numbers and booleans into strings. */
class Survey {
  keyCount = 0;
  hasNumber = false;
  hasGivenUp = false;

  walk(container: object, depth: number): void {
    if (depth > DEEPEST_WALKED) this.hasGivenUp = true;
    else if (Array.isArray(container)) {
      for (let index = 0; index < container.length; index++) {
        if (this.isToBeText(container[index], depth)) container[index] = String(container[index]);
      }
    } else this.walkObject(container as Record<string, unknown>, depth);
  }

  private walkObject(object: Record<string, unknown>, depth: number): void {
    for (const key in object) {
      this.keyCount++;
      const first = key.charCodeAt(0);
      if (first >= 0x30 && first <= 0x39) this.hasGivenUp = true;
      if (this.isToBeText(object[key], depth)) object[key] = String(object[key]);
    }
  }

  private isToBeText(member: unknown, depth: number): boolean {
    if (typeof member === 'string' || member === null) return false;
    if (typeof member === 'object') {
      this.walk(member, depth + 1);
      return false;
    }
    this.hasNumber ||= typeof member === 'number';
    return true;
  }
}

/** Every key ends with a quote and a colon. So if the value has as many keys as the text has of those, none was dropped. */
function mostKeysIn(text: string): number {
  let count = 0;
  for (let colon = text.indexOf(':'); colon !== -1; colon = text.indexOf(':', colon + 1)) {
    let before = colon - 1;
    while (isSpace(text.charCodeAt(before))) before--;
    if (text.charCodeAt(before) === QUOTE) count++;
  }
  return count;
}
