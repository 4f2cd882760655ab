import type { Occurs, ModelTerm } from '../automaton/terms';
import type { Field, Leaf, SiblingSlot } from './shape';

type Counts = Map<SiblingSlot, Occurs>;

/** Fills in what can come before and after each position in a term, and returns how often each can occur there. */
export function surveyTerm(term: ModelTerm<Leaf>): Counts {
  const parts = term.items.map(surveyTerm);
  const counts: Counts = term.kind === 'leaf' ? new Map([[term.leaf!.position, { min: 1, max: 1 }]]) : new Map();
  if (term.kind === 'choice') countChoice(parts, counts);
  else countSequence(parts, counts);
  if (term.max > 1) {
    relate(counts, 'leaders', maskOf(counts.keys()));
    relate(counts, 'followers', maskOf(counts.keys()));
  }
  for (const [position, { min, max }] of counts) counts.set(position, { min: min * term.min, max: max * term.max });
  return counts;
}

export function maskOf(positions: Iterable<SiblingSlot>): bigint {
  let mask = 0n;
  for (const { bit } of positions) mask |= bit;
  return mask;
}

/** Whether no field can come before one that is earlier in the list. */
export function isInOrder(fields: readonly Field[]): boolean {
  let earlier = 0n;
  for (const { position } of fields) {
    if ((position.followers & earlier) !== 0n) return false;
    earlier |= position.bit;
  }
  return true;
}

/** Whether one of the leaves can come before a field, and one after it. */
export function maySurround(leaves: Iterable<Leaf>, fields: readonly Field[]): boolean {
  const mask = maskOf([...leaves].map(({ position }) => position));
  return fields.some(({ position }) => (position.leaders & mask) !== 0n && (position.followers & mask) !== 0n);
}

/** Notes that the positions in `mask` can stand on one side of each position that has been counted. */
function relate(counts: Counts, side: 'leaders' | 'followers', mask: bigint): void {
  for (const position of counts.keys()) position[side] |= mask;
}

/** An `all` group counts as a sequence, since it is written in the schema's order. */
function countSequence(parts: readonly Counts[], counts: Counts): void {
  for (const [side, ordered] of [
    ['leaders', parts],
    ['followers', parts.toReversed()],
  ] as const) {
    let passed = 0n;
    for (const part of ordered) {
      relate(part, side, passed);
      passed |= maskOf(part.keys());
    }
  }
  for (const [position, { min, max }] of parts.flatMap((part) => [...part])) {
    const before = counts.get(position) ?? { min: 0, max: 0 };
    counts.set(position, { min: before.min + min, max: before.max + max });
  }
}

function countChoice(parts: readonly Counts[], counts: Counts): void {
  for (const [position, { max }] of parts.flatMap((part) => [...part])) {
    const min = parts.every((part) => part.get(position)?.min) ? 1 : 0;
    counts.set(position, { min, max: Math.max(max, counts.get(position)?.max ?? 0) });
  }
}
