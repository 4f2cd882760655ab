import type { Token } from './state';
import type { Occurs, ModelTerm } from './terms';

/** Input that is still to come: a term from `min` to `max` more times, and then the next task. */
export interface Task<Leaf> extends Occurs {
  term: ModelTerm<Leaf>;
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
interface Move<Leaf> {
  leaf: Leaf;
  rest: Thread<Leaf>;
}

export function startThread<Leaf>(term: ModelTerm<Leaf>): Thread<Leaf> {
  return term.max === 0 ? undefined : { term, from: 0, min: term.min, max: term.max, next: undefined };
}

export function mayEnd<Leaf>(thread: Thread<Leaf>): boolean {
  return tasksOf(thread).every((task) => task.min === 0);
}

/** The moves over a token, or with none, all moves. These are Antimirov's partial derivatives. */
export function movesOf<Leaf>(threads: readonly Thread<Leaf>[], token?: Token<Leaf>): Move<Leaf>[] {
  const moves: Move<Leaf>[] = [];
  const enter = (term: ModelTerm<Leaf>, from: number, rest: Thread<Leaf>): void => {
    if (term.kind === 'leaf' && (token?.leaves.has(term.leaf!) ?? true)) moves.push({ leaf: term.leaf!, rest });
    const last = term.kind === 'sequence' ? term.nextRequired[from]! : Infinity;
    for (const index of token === undefined ? term.items.keys() : (token.items.get(term) ?? [])) {
      if (index > last) break;
      const item = term.items[index]!;
      if (index >= from && item.max > 0) enter(item, 0, afterOne(item, item, afterItem(term, index, rest)));
    }
  };
  /** The last task that has gone on with each sequence. */
  const resumed = new Map<ModelTerm<Leaf>, Task<Leaf>>();
  for (const thread of threads) {
    for (let task = thread; task !== undefined; task = task.min === 0 ? task.next : undefined) {
      if (task.from > 0 && includes(resumed.get(task.term), task)) break;
      if (task.from > 0) resumed.set(task.term, task);
      enter(task.term, task.from, afterOne(task.term, task, task.next));
    }
  }
  return moves;
}

/** Whether one place in a sequence allows all that a later one does, since only optional items lie between them. */
function includes<Leaf>(earlier: Task<Leaf> | undefined, { term, from, next }: Task<Leaf>): boolean {
  return (
    earlier !== undefined && earlier.next === next && earlier.from <= from && from <= term.nextRequired[earlier.from]!
  );
}

/** The leaves that can come next, the required ones first. */
export function expectedBy<Leaf>(threads: readonly Thread<Leaf>[]): Leaf[] {
  const required = threads.some(mayEnd) ? [] : threads.flatMap(requiredLeavesOf);
  return [...new Set([...required, ...movesOf(threads).map(({ leaf }) => leaf)])];
}

/** The leaves that the input cannot pass by: the next one that is required, or the next choice of them. */
function requiredLeavesOf<Leaf>(thread: Thread<Leaf>): Leaf[] {
  const requiredIn = ({ kind, leaf, items }: ModelTerm<Leaf>, from = 0): Leaf[] => {
    if (kind === 'leaf') return [leaf!];
    const required = items.slice(from).filter((item) => item.min > 0);
    return required.slice(0, kind === 'sequence' ? 1 : undefined).flatMap((item) => requiredIn(item));
  };
  const task = tasksOf(thread).find(({ min }) => min > 0);
  return task === undefined ? [] : requiredIn(task.term, task.from);
}

/** What remains once a term has been matched one more time. */
function afterOne<Leaf>(term: ModelTerm<Leaf>, { min, max }: Occurs, next: Thread<Leaf>): Thread<Leaf> {
  return max === 1 ? next : { term, from: 0, min: Math.max(min - 1, 0), max: max - 1, next };
}

/** What remains of one pass through a group once the item at `index` is done. */
function afterItem<Leaf>(group: ModelTerm<Leaf>, index: number, next: Thread<Leaf>): Thread<Leaf> {
  if (group.kind === 'choice' || index === group.items.length - 1) return next;
  return {
    term: group,
    from: index + 1,
    min: group.nextRequired[index + 1]! < group.items.length ? 1 : 0,
    max: 1,
    next,
  };
}

export function tasksOf<Leaf>(thread: Thread<Leaf>): Task<Leaf>[] {
  const tasks: Task<Leaf>[] = [];
  for (let task = thread; task !== undefined; task = task.next) tasks.push(task);
  return tasks;
}

/** Makes a thread of a list of tasks, and shares those that are already linked in the right way. */
export function link<Leaf>(tasks: readonly Task<Leaf>[]): Thread<Leaf> {
  return tasks.reduceRight<Thread<Leaf>>((next, task) => (task.next === next ? task : { ...task, next }), undefined);
}
