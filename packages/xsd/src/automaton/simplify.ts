import type { Occurs } from './terms';
import { link, type Task, tasksOf, type Thread } from './threads';

/**
 * Joins the threads that differ only in their counts, and gives the result a key that equal results share. Without
 * this, nested counts such as `(a{1,99}){1,99}` would leave one thread for each way to divide the input so far.
 */
export function simplify<Leaf>(threads: readonly Thread<Leaf>[]): { threads: readonly Thread<Leaf>[]; key: string } {
  if (threads.length === 1) return { threads, key: keyOf(threads[0]) };
  const byPlace = new Map<string, Task<Leaf>[][]>();
  for (const thread of threads) {
    let tasks = tasksOf(thread);
    const place = tasks.map(placeOf).join(' ');
    const apart = (byPlace.get(place) ?? []).filter((other) => {
      const joined = join(tasks, other);
      tasks = joined ?? tasks;
      return joined === undefined;
    });
    byPlace.set(place, [...apart, tasks]);
  }
  const joined = [...byPlace.values()].flat().map(link);
  return { threads: joined, key: joined.map(keyOf).sort().join('|') };
}

/** Places in a sequence with only optional items between them count as one, since the first allows all that the others do. */
function placeOf({ term, from }: Task<unknown>): string {
  return from === 0 ? term.id : `${term.id}.${term.nextRequired[from]}`;
}

function keyOf<Leaf>(thread: Thread<Leaf>): string {
  let key = '';
  for (let task = thread; task !== undefined; task = task.next) {
    key += `${task.term.id}.${task.from}:${task.min}-${task.max} `;
  }
  return key;
}

/** The tasks of one thread that allows exactly what these two allow, if there is such a thread. */
function join<Leaf>(first: Task<Leaf>[], second: Task<Leaf>[]): Task<Leaf>[] | undefined {
  if (covers(first, second)) return first;
  if (covers(second, first)) return second;
  if (first.some(({ from }, index) => from !== second[index]!.from)) return undefined;
  const differs = ({ min, max }: Occurs, index: number): boolean =>
    min !== second[index]!.min || max !== second[index]!.max;
  const index = first.findIndex(differs);
  const [one, other] = [first[index]!, second[index]!];
  if (index !== first.findLastIndex(differs) || one.min > other.max + 1 || other.min > one.max + 1) return undefined;
  return first.with(index, { ...one, min: Math.min(one.min, other.min), max: Math.max(one.max, other.max) });
}

function covers(wide: readonly Task<unknown>[], narrow: readonly Task<unknown>[]): boolean {
  return wide.every(
    ({ from, min, max }, index) =>
      from <= narrow[index]!.from && min <= narrow[index]!.min && max >= narrow[index]!.max,
  );
}
