import { setOwn } from '@bixml/core';

export type Keyed = Record<string, unknown>;

/** Does what `setOwn` does, but spares every ordinary key the look at `Object.prototype`. */
export function put(object: Keyed, key: string, value: unknown): void {
  if (key === '__proto__') return setOwn(object, key, value);
  try {
    object[key] = value;
  } catch {
    // A program has frozen `Object.prototype`, which has this key.
    setOwn(object, key, value);
  }
}

/** Adds to a key that the object has. As in both peers, a value that is an array is taken for the key's list. */
export function addRepeat(object: Keyed, key: string, value: unknown): void {
  const earlier = object[key];
  if (Array.isArray(earlier)) earlier.push(value);
  else object[key] = [earlier, value];
}

/** For a key from `for…in`. In that loop the engine skips this form of the test, but not `Object.hasOwn`. */
export function isOwn(object: object, key: string): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}
