export type Keyed = Readonly<Record<string, unknown>>;

/** A `Map`, whose keys keep their order even where they look like numbers. */
export class Entries {
  constructor(
    readonly keys: readonly string[],
    readonly record: Keyed,
  ) {}
}

/** What a value comes to: text, `null`, nothing, a list, or an object with keys. */
export type Resolved = string | null | undefined | unknown[] | Entries | Record<string, unknown>;

/** The key under which an object has its `SelfWriter`, if it writes itself. */
export const SELF_WRITER = /* @__PURE__ */ Symbol.for('bixml.selfWriter');

export function isContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
