import { groupTerm, type Occurs, ONCE, type Term } from './terms';

/** Input that is still to come: a term from `min` to `max` more times, and then the next task. */
interface Task<Leaf> extends Occurs {
  term: Term<Leaf>;
  /** In a sequence that has begun, the index of the item to go on with. */
  from: number;
  next: Thread<Leaf>;
}

/**
 * One way in which the input can go on, as a linked list of tasks. `undefined` is the empty list. Counts are kept as
 * numbers, so that a large one is never unrolled.
 */
export type Thread<Leaf> = Task<Leaf> | undefined;

/** A leaf that can come next, and what remains after it. */
export interface Move<Leaf> {
  leaf: Leaf;
  rest: Thread<Leaf>;
}

export function startThread<Leaf>(term: Term<Leaf>): Thread<Leaf> {
  return term.max === 0 ? undefined : { term, from: 0, min: term.min, max: term.max, next: undefined };
}

export function mayEnd<Leaf>(thread: Thread<Leaf>): boolean {
  return tasksOf(thread).every((task) => task.min === 0);
}

/** The moves over those leaves that `accepts` takes. These are Antimirov's partial derivatives. */
export function movesOf<Leaf>(threads: readonly Thread<Leaf>[], accepts: (leaf: Leaf) => boolean): Move<Leaf>[] {
  const moves: Move<Leaf>[] = [];
  const enter = (term: Term<Leaf>, from: number, rest: Thread<Leaf>): void => {
    if (term.kind === 'leaf' && accepts(term.leaf!)) moves.push({ leaf: term.leaf!, rest });
    for (let index = from; index < term.items.length; index++) {
      const item = term.items[index]!;
      const isCandidate = item.max > 0 && (item.kind !== 'leaf' || accepts(item.leaf!));
      if (isCandidate) enter(item, 0, afterOne(item, item, afterItem(term, index, rest)));
      if (term.kind === 'sequence' && item.min > 0) break;
    }
  };
  for (const thread of threads) {
    for (let task = thread; task !== undefined; task = task.min === 0 ? task.next : undefined) {
      enter(task.term, task.from, afterOne(task.term, task, task.next));
    }
  }
  return moves;
}

/** The leaves that the input cannot pass by: the next one that is required, or the next choice of them. */
export function requiredLeavesOf<Leaf>(thread: Thread<Leaf>): Leaf[] {
  const requiredIn = ({ kind, leaf, items }: Term<Leaf>, from = 0): Leaf[] => {
    if (kind === 'leaf') return [leaf!];
    const required = items.slice(from).filter((item) => item.min > 0);
    return required.slice(0, kind === 'sequence' ? 1 : undefined).flatMap((item) => requiredIn(item));
  };
  const task = tasksOf(thread).find(({ min }) => min > 0);
  return task === undefined ? [] : requiredIn(task.term, task.from);
}

/** What remains once a term has been matched one more time. */
function afterOne<Leaf>(term: Term<Leaf>, { min, max }: Occurs, next: Thread<Leaf>): Thread<Leaf> {
  return max === 1 ? next : { term, from: 0, min: Math.max(min - 1, 0), max: max - 1, next };
}

/** What remains of one pass through a group once the item at `index` is done. */
function afterItem<Leaf>(group: Term<Leaf>, index: number, next: Thread<Leaf>): Thread<Leaf> {
  if (group.kind === 'all') {
    const others = group.items.filter((_, other) => other !== index);
    const term = { ...groupTerm('all', others, ONCE), id: others.map((item) => item.id).join('&') };
    return { term, from: 0, min: term.min, max: 1, next };
  }
  if (group.kind === 'choice' || index === group.items.length - 1) return next;
  return { term: group, from: index + 1, min: group.lastRequired > index ? 1 : 0, max: 1, next };
}

function tasksOf<Leaf>(thread: Thread<Leaf>): Task<Leaf>[] {
  const tasks: Task<Leaf>[] = [];
  for (let task = thread; task !== undefined; task = task.next) tasks.push(task);
  return tasks;
}

/**
 * Joins the threads that differ only in their counts, and gives the result a key that equal results share. Without
 * this, nested counts such as `(a{1,99}){1,99}` would leave one thread for each way to divide the input so far.
 */
export function simplify<Leaf>(threads: readonly Thread<Leaf>[]): { threads: readonly Thread<Leaf>[]; key: string } {
  if (threads.length === 1) return { threads, key: keyOf(threads[0]) };
  const byPlace = new Map<string, Task<Leaf>[][]>();
  for (const thread of threads) {
    let tasks = tasksOf(thread);
    const place = tasks.map(({ term, from }) => `${term.id}.${from}`).join(' ');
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
  const differs = ({ min, max }: Occurs, index: number): boolean =>
    min !== second[index]!.min || max !== second[index]!.max;
  const index = first.findIndex(differs);
  const [one, other] = [first[index]!, second[index]!];
  if (index !== first.findLastIndex(differs) || one.min > other.max + 1 || other.min > one.max + 1) return undefined;
  return first.with(index, { ...one, min: Math.min(one.min, other.min), max: Math.max(one.max, other.max) });
}

function covers(wide: readonly Occurs[], narrow: readonly Occurs[]): boolean {
  return wide.every(({ min, max }, index) => min <= narrow[index]!.min && max >= narrow[index]!.max);
}

/** Makes a thread of a list of tasks, and shares those that are already linked in the right way. */
function link<Leaf>(tasks: readonly Task<Leaf>[]): Thread<Leaf> {
  return tasks.reduceRight<Thread<Leaf>>((next, task) => (task.next === next ? task : { ...task, next }), undefined);
}
