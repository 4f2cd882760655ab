/** Assigns, except that `__proto__` becomes an ordinary own key. */
export function setOwn<Value>(object: Record<string, Value>, key: string, value: Value): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

export function getOwn<Value>(object: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

/** `'Date'`, `'Map'` and so on. Unlike `instanceof`, it holds for values from another realm, as under jest. */
export function builtInKindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** An object that is no array, function, `Map` or other built-in. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return builtInKindOf(value) === 'Object';
}

export function asBytes(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return builtInKindOf(value).endsWith('ArrayBuffer') ? new Uint8Array(value as ArrayBuffer) : undefined;
}

export function hasMethod<Key extends PropertyKey>(value: unknown, key: Key): value is Record<Key, () => unknown> {
  return typeof value === 'object' && value !== null && typeof (value as Record<Key, unknown>)[key] === 'function';
}

/** Having been a key, a string is the engine's own copy: quick to compare and look up, and a slice of no longer one. */
export function internalize(text: string): string {
  return Object.keys({ [text]: 0 })[0]!;
}
