/** V8 refuses a `Map` twice this size. */
const MOST_ENTRIES = 2 ** 23;

/** A map from strings that is bounded only by memory. */
export class LargeMap<Value> {
  private readonly parts = [new Map<string, Value>()];

  constructor(private readonly partSize = MOST_ENTRIES) {}

  get(key: string): Value | undefined {
    return this.partFor(key).get(key);
  }

  set(key: string, value: Value): void {
    this.partFor(key).set(key, value);
    if (this.parts.at(-1)!.size === this.partSize) this.parts.push(new Map());
  }

  delete(key: string): void {
    this.partFor(key).delete(key);
  }

  *[Symbol.iterator](): Generator<[string, Value]> {
    for (const part of this.parts) yield* part;
  }

  /** The part that has the key, or else the last. */
  private partFor(key: string): Map<string, Value> {
    const { parts } = this;
    let index = 0;
    while (index < parts.length - 1 && !parts[index]!.has(key)) index++;
    return parts[index]!;
  }
}
