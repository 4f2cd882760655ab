import { setOwn } from '@bixml/core';

export type Keyed = Record<string, unknown>;

/** Does what `setOwn` does, but a key that the object lacks altogether needs no look at its prototype. */
export function put(object: Keyed, key: string, value: unknown): void {
  if (key in object) setOwn(object, key, value);
  else object[key] = value;
}

/** Adds to a key that the object has. As in both peers, a value that is an array is taken for the key's list. */
export function addRepeat(object: Keyed, key: string, value: unknown): void {
  const earlier = object[key];
  if (Array.isArray(earlier)) earlier.push(value);
  else object[key] = [earlier, value];
}
