export type PeerObject = Record<string, unknown>;

/** Adds to a key that the object has. As in both peers, a value that is an array is taken for the key's list. */
export function addRepeat(object: PeerObject, key: string, value: unknown): void {
  const earlier = object[key];
  if (Array.isArray(earlier)) earlier.push(value);
  else object[key] = [earlier, value];
}

/** For a key from `for…in`. In that loop the engine skips this form of the test, but not `Object.hasOwn`. */
export function isOwn(object: object, key: string): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}
