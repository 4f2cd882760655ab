// Puts the children that are keys and those under `@children` into one order that the content model allows.
import { type State, stepFrom, type Token } from '../automaton/state';
import { maskOf } from './order';
import type { Content, Field, Leaf, SiblingSlot } from './shape';

/** The search may try this many steps, and a few more for each child. That keeps its time linear. */
const FREE_STEPS = 10_000;
const STEPS_PER_CHILD = 8;

export interface Child {
  /** `undefined` for a child that a wildcard is to take. */
  field: Field | undefined;
  token: Token<Leaf>;
}

function mayFollow(later: bigint, earlier: SiblingSlot): boolean {
  return (earlier.followers & later) !== 0n;
}

/**
 * Sorts children that are keys, and that are in the order in which the schema first names them. Any two of them have only
 * one order in valid content, or they would be in `@children`. That is mostly this one, so each needs only one comparison.
 */
export function sortKeyed<Item extends Child>(keyed: readonly Item[]): Item[] {
  const sorted: Item[] = [];
  for (const child of keyed) {
    const index = sorted.findLastIndex(({ field }) => !mayFollow(field!.position.bit, child.field!.position));
    sorted.splice(index + 1, 0, child);
  }
  return sorted;
}

/**
 * Merges the children that are keys with those listed in `@children`, and keeps the order within each. Where the content
 * model leaves a choice, `wishes` says for each listed child how many keyed ones are to come before it. Without a wish,
 * the element of a wildcard goes to the last place that allows it.
 */
export function mergeChildren<Item extends Child>(
  content: Content,
  keyed: Item[],
  listed: Item[],
  wishes: readonly number[] = [],
): Item[] {
  if (keyed.length === 0 || listed.length === 0) return [...keyed, ...listed];
  const earliest = earliestPlaces(keyed, listed);
  const found = listed.some(({ field }) => field === undefined)
    ? (search(content, keyed, listed, earliest, (keys, items) => keys < (wishes[items] ?? Infinity)) ??
      search(content, keyed, listed, earliest, () => false))
    : undefined;
  if (found !== undefined) return found;
  // With no wildcard this is the only order that can be valid. Otherwise none is, and validation will say why.
  const merged: Item[] = [];
  let next = 0;
  for (const child of keyed) {
    while (next < earliest.get(child.field)!) merged.push(listed[next++]!);
    merged.push(child);
  }
  return merged.concat(listed.slice(next));
}

/** For each field among the keyed children, how many of the listed ones must come before it. */
function earliestPlaces(keyed: readonly Child[], listed: readonly Child[]): Map<Field | undefined, number> {
  const lastOfKind = new Map(listed.map(({ token }, index) => [token, index + 1]));
  const kinds = [...lastOfKind].map(([{ leaves }, count]) => ({
    mask: maskOf([...leaves].map((leaf) => leaf.position)),
    count,
  }));
  const placeOf = ({ position }: Field): number =>
    kinds.reduce((most, { mask, count }) => (mayFollow(mask, position) ? most : Math.max(most, count)), 0);
  return new Map([...new Set(keyed.map(({ field }) => field))].map((field) => [field, placeOf(field!)]));
}

interface Attempt<Item> {
  /** How many children of each list it has placed. */
  keys: number;
  items: number;
  state: State<Leaf>;
  last: Item | undefined;
  before: Attempt<Item> | undefined;
}

/** A depth-first search, for content such as `(a, any)*`, where only the automaton knows which child is next. */
function search<Item extends Child>(
  { automaton }: Content,
  keyed: readonly Item[],
  listed: readonly Item[],
  earliest: ReadonlyMap<Field | undefined, number>,
  prefersKey: (keys: number, items: number) => boolean,
): Item[] | undefined {
  const pending: Attempt<Item>[] = [
    { keys: 0, items: 0, state: automaton.states.start, last: undefined, before: undefined },
  ];
  const tried = new Set<string>();
  const mostSteps = FREE_STEPS + STEPS_PER_CHILD * (keyed.length + listed.length);
  while (pending.length > 0 && tried.size < mostSteps) {
    const attempt = pending.pop()!;
    const { keys, items, state } = attempt;
    if (keys === keyed.length && items === listed.length && state.isFinal) return childrenOf(attempt);
    if (tried.size === tried.add(`${keys} ${items} ${state.key}`).size) continue;
    // What is pushed last is tried first.
    for (const isKey of prefersKey(keys, items) ? [false, true] : [true, false]) {
      const last = isKey ? keyed[keys] : listed[items];
      if (last === undefined || (isKey && items < earliest.get(last.field)!)) continue;
      const step = stepFrom(state, last.token);
      if (step === null || step.leaf.field !== last.field) continue;
      pending.push({
        keys: keys + Number(isKey),
        items: items + Number(!isKey),
        state: step.state,
        last,
        before: attempt,
      });
    }
  }
  return undefined;
}

function childrenOf<Item>(end: Attempt<Item>): Item[] {
  const children: Item[] = [];
  for (let attempt = end; attempt.last !== undefined; attempt = attempt.before!) children.push(attempt.last);
  return children.reverse();
}
