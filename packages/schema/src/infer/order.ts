import type { SeenChild } from './observations';

/** The names of an element's children, in an order that agrees with every sample as far as one can. */
export interface MergedOrder {
  before: string[];
  /** The names that the samples have in contradicting orders, and all that stand between those. */
  unordered: string[];
  after: string[];
}

export function mergeOrders(children: ReadonlyMap<string, SeenChild>): MergedOrder {
  const followers = new Map([...children].map(([name, child]) => [name, [...child.followers]]));
  const leaders = new Map([...children.keys()].map((name) => [name, [] as string[]]));
  for (const [name, later] of followers) for (const follower of later) leaders.get(follower)!.push(name);
  const remaining = new Set(children.keys());
  const before = peel(remaining, leaders, followers);
  const after = peel(remaining, followers, leaders).reverse();
  return { before, unordered: [...remaining], after };
}

/** Takes out one name after another that waits for no other, as Kahn's topological sort does. */
function peel(
  remaining: Set<string>,
  waitsFor: ReadonlyMap<string, string[]>,
  releases: ReadonlyMap<string, string[]>,
): string[] {
  const waits = new Map(
    [...remaining].map((name) => [name, waitsFor.get(name)!.filter((other) => remaining.has(other)).length]),
  );
  // This is a stack, so that names which always come together stay together.
  const ready = [...remaining].filter((name) => waits.get(name) === 0).reverse();
  const taken: string[] = [];
  for (let name = ready.pop(); name !== undefined; name = ready.pop()) {
    taken.push(name);
    remaining.delete(name);
    for (const other of releases.get(name)!.toReversed()) {
      if (!remaining.has(other)) continue;
      waits.set(other, waits.get(other)! - 1);
      if (waits.get(other) === 0) ready.push(other);
    }
  }
  return taken;
}
