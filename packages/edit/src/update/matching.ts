import { groupBy } from '@bixml/core';
import type { Fingerprints } from './fingerprints';
import type { ElementOutline } from './outline';

/** A trait that more old entries have than this tells none of them apart, and comparing them all would take quadratic time. */
const MOST_SHARERS = 16;

/** For each entry of a list in the value, the index of the old element that it stands for, or `undefined` if it is new. */
export function matchEntries(
  olds: readonly ElementOutline[],
  entries: readonly ElementOutline[],
  fingerprints: Fingerprints,
): (number | undefined)[] {
  if (olds.length === 1 && entries.length === 1) return [0];
  const matching = new Matching(olds, entries, fingerprints);
  matching.pairEqualInPlace();
  for (const step of [matching.pairEqualMoved, matching.pairSimilar, matching.pairByPlace]) {
    if (!matching.isComplete) step.call(matching);
  }
  return matching.partners;
}

class Matching {
  readonly partners: (number | undefined)[];
  private readonly isTaken: Uint8Array;
  private pairCount = 0;

  constructor(
    private readonly olds: readonly ElementOutline[],
    private readonly entries: readonly ElementOutline[],
    private readonly fingerprints: Fingerprints,
  ) {
    this.partners = entries.map(() => undefined);
    this.isTaken = new Uint8Array(olds.length);
  }

  get isComplete(): boolean {
    return this.pairCount === Math.min(this.olds.length, this.entries.length);
  }

  /** If the list has grown or shrunk, the entries after the change are in their places when counted from the end. */
  pairEqualInPlace(): void {
    const { olds, entries } = this;
    if (olds.length === entries.length) return entries.forEach((_, entry) => this.pairIfEqual(entry, entry));
    let count = 0;
    while (this.pairIfEqual(count, count)) count++;
    count = 1;
    while (this.pairIfEqual(entries.length - count, olds.length - count)) count++;
  }

  /** Of several equal elements, an entry takes the one that has the same neighbour, as a value in a property list does. */
  pairEqualMoved(): void {
    const { olds, entries, partners, fingerprints } = this;
    const equals = groupBy(this.freeOlds().reverse(), (old) => fingerprints.of(olds[old]!));
    const equalsOf = (entry: number): number[] => equals.get(fingerprints.of(entries[entry]!)) ?? [];
    for (const entry of this.freeEntries()) if (equalsOf(entry).length === 1) this.pair(entry, equalsOf(entry)[0]!);
    for (const entry of this.freeEntries()) this.pairIfEqual(entry, (partners[entry - 1] ?? NaN) + 1);
    for (const entry of this.freeEntries()) this.pairIfEqual(entry, entry);
    for (const entry of this.freeEntries().reverse()) this.pairIfEqual(entry, (partners[entry + 1] ?? NaN) - 1);
    for (const entry of this.freeEntries()) {
      const left = equalsOf(entry);
      while (left.length > 0 && partners[entry] === undefined) this.pair(entry, left.pop()!);
    }
  }

  /** The best pairs are made first, so that a new entry cannot take the element that a later one is more like. */
  pairSimilar(): void {
    const { olds, entries, fingerprints } = this;
    const traits = this.freeOlds().flatMap((old) =>
      Array.from(fingerprints.traitsOf(olds[old]!).keys(), (trait) => ({ trait, old })),
    );
    const sharersByTrait = groupBy(traits, ({ trait }) => trait);
    const places = this.places();
    const candidates = this.freeEntries().flatMap((entry) => {
      const scores = new Map<number, number>();
      for (const [trait, weight] of fingerprints.traitsOf(entries[entry]!)) {
        const sharers = sharersByTrait.get(trait) ?? [];
        if (sharers.length > MOST_SHARERS) continue;
        for (const { old } of sharers) scores.set(old, (scores.get(old) ?? 0) + weight / sharers.length);
      }
      return Array.from(scores, ([old, score]) => ({ entry, old, score, distance: Math.abs(old - places[entry]!) }));
    });
    candidates.sort((first, second) => second.score - first.score || first.distance - second.distance);
    for (const { entry, old } of candidates) if (olds[old]!.name === entries[entry]!.name) this.pair(entry, old);
  }

  /** In `@children` this may pair two names. The new element then takes only the place of the old one. */
  pairByPlace(): void {
    const places = this.places();
    for (const entry of this.freeEntries()) this.pair(entry, places[entry]!);
    if (this.olds.length === this.entries.length) for (const entry of this.freeEntries()) this.pair(entry, entry);
  }

  /** Where each entry would have stood, counted from the last one before it that has a partner. */
  private places(): number[] {
    let place = -1;
    return this.partners.map((partner) => (place = partner ?? place + 1));
  }

  private freeEntries(): number[] {
    return [...this.entries.keys()].filter((entry) => this.partners[entry] === undefined);
  }

  private freeOlds(): number[] {
    return [...this.olds.keys()].filter((old) => this.isTaken[old] === 0);
  }

  private pairIfEqual(entry: number, old: number): boolean {
    const { olds, entries, fingerprints } = this;
    const isEqual = this.areFree(entry, old) && fingerprints.areEqual(olds[old]!, entries[entry]!);
    if (isEqual) this.pair(entry, old);
    return isEqual;
  }

  private pair(entry: number, old: number): void {
    if (!this.areFree(entry, old)) return;
    this.partners[entry] = old;
    this.isTaken[old] = 1;
    this.pairCount++;
  }

  /** An index outside its list is never free. */
  private areFree(entry: number, old: number): boolean {
    return entry in this.entries && this.partners[entry] === undefined && this.isTaken[old] === 0;
  }
}
