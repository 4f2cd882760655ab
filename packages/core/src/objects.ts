/**
 * Gives an object a key of its own. Plain assignment fails for some names that every object inherits: `__proto__` would
 * set the prototype, and `valueOf` and its like cannot be assigned where a program has frozen `Object.prototype`.
 */
export function setOwn<Value>(object: Record<string, Value>, key: string, value: Value): void {
  if (!(key in Object.prototype)) object[key] = value;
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

/** Whether an object only wraps a primitive, as `new Number(1)` does. */
export function isBoxed(value: unknown): boolean {
  return ['String', 'Number', 'Boolean', 'BigInt', 'Symbol'].includes(builtInKindOf(value));
}

export function asBytes(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return builtInKindOf(value).endsWith('ArrayBuffer') ? new Uint8Array(value as ArrayBuffer) : undefined;
}

export function hasMethod<Key extends PropertyKey>(value: unknown, key: Key): value is Record<Key, () => unknown> {
  return typeof value === 'object' && value !== null && typeof (value as Record<Key, unknown>)[key] === 'function';
}

/**
 * Returns the engine's one shared copy of a string, which it makes for every key of an object. That copy is quick to
 * compare and to look up. And unlike a slice, it does not keep the long text that it was cut from in memory.
 */
export function internalize(text: string): string {
  return Object.keys({ [text]: 0 })[0]!;
}

/** As `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group === undefined) groups.set(key, [item]);
    else group.push(item);
  }
  return groups;
}
