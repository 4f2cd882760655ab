export type Keyed = Readonly<Record<string, unknown>>;

/** A `Map`, whose keys keep their order even where they look like numbers. */
export class Entries {
  constructor(
    readonly keys: readonly string[],
    readonly record: Keyed,
  ) {}
}

export function entriesOf(value: Entries | Keyed): Entries {
  return value instanceof Entries ? value : new Entries(Object.keys(value), value);
}

/** What a value comes to: text, `null`, nothing, a list, or an object with keys. */
export type Resolved = string | null | undefined | unknown[] | Entries | Record<string, unknown>;

/** A list whose entries a stream takes one at a time. */
export class LazyList {
  constructor(readonly source: Iterable<unknown> | AsyncIterable<unknown>) {}
}

export type List = unknown[] | LazyList;

/** What the value of an element comes to. Only there, and only in a stream, can a list be lazy. */
export type ElementValue = Resolved | LazyList;

/** The key under which an object has its `SelfWriter`, if it writes itself. */
export const SELF_WRITER = /* @__PURE__ */ Symbol.for('bixml.selfWriter');

export function isList(value: ElementValue): value is List {
  return Array.isArray(value) || value instanceof LazyList;
}

/** Whether a key holds `undefined`, as far as that can be told without running a getter. */
export function isUnset(record: Keyed, key: string): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(record, key);
  return descriptor?.get === undefined && descriptor?.value === undefined;
}

export function isContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
