// Under a count such as maxOccurs="999999", each round would lead to a new state, and no step could be used again. But
// until the count runs out, all rounds are alike. So they share their steps, and only a number tells them apart.
import { simplify } from './simplify';
import type { State, Transition, Token } from './state';
import type { ModelTerm } from './terms';
import { expectedBy, link, mayEnd, type Task, tasksOf, type Thread } from './threads';

/** Up to this many rounds, each has states of its own, which is quicker still. A leaf needs only one for a round. */
const PLAIN_ROUNDS = { ofLeaf: 2048, ofGroup: 64 };
/** With no more rounds left than this, the next step may be the one that ends the loop. */
const LAST_ROUNDS = 2;
const NO_STEPS: readonly never[] = [];

export interface StateMaker<Leaf> {
  readonly loops: Map<string, Loop<Leaf>>;
  /** The leaf that takes a token, and the threads after it. */
  move(threads: readonly Thread<Leaf>[], token: Token<Leaf>): { leaf: Leaf; threads: Thread<Leaf>[] } | null;
  step(threads: readonly Thread<Leaf>[], token: Token<Leaf>): Transition<Leaf> | null;
}

/** A place inside a counted term, whatever its count. In `threads`, `standInFor(term)` takes the place of the count. */
export interface Loop<Leaf> {
  term: ModelTerm<Leaf>;
  threads: readonly Thread<Leaf>[];
  key: string;
  isFinal: boolean;
  /** By the token's id. `null` says that the step leaves the loop, starts it anew, or is not allowed. */
  shortcuts: (Shortcut<Leaf> | null | undefined)[];
}

interface Shortcut<Leaf> {
  leaf: Leaf;
  loop: Loop<Leaf>;
  /** How many rounds the step uses up. */
  rounds: number;
}

/** The innermost task that has had many rounds and may have many more, if all threads agree on its count. */
export function longLoopIn<Leaf>(threads: readonly Thread<Leaf>[]): Task<Leaf> | undefined {
  const isLong = ({ term, min, max }: Task<Leaf>): boolean => min === 0 && max > LAST_ROUNDS && max < standInFor(term);
  const task = tasksOf(threads[0]).find((candidate) => candidate.term.max !== Infinity && isLong(candidate));
  return task && roundsLeftIn(threads, task.term) !== undefined ? task : undefined;
}

export class CountingState<Leaf> implements State<Leaf> {
  readonly isFinal: boolean;
  readonly steps = NO_STEPS;

  private constructor(
    private readonly maker: StateMaker<Leaf>,
    private readonly loop: Loop<Leaf>,
    private readonly roundsLeft: number,
  ) {
    this.isFinal = loop.isFinal;
  }

  static of<Leaf>(maker: StateMaker<Leaf>, threads: readonly Thread<Leaf>[], { term, max }: Task<Leaf>): State<Leaf> {
    return new CountingState(maker, loopOf(maker, threads, term), max);
  }

  get key(): string {
    return `${this.loop.key} ${this.roundsLeft}`;
  }

  follow(token: Token<Leaf>): Transition<Leaf> | null {
    const { maker, loop, roundsLeft } = this;
    let shortcut = loop.shortcuts[token.id];
    if (shortcut === undefined) shortcut = loop.shortcuts[token.id] = this.findShortcut(token);
    if (shortcut === null || roundsLeft <= LAST_ROUNDS) {
      return maker.step(withRounds(loop.threads, loop.term, roundsLeft), token);
    }
    return { state: new CountingState(maker, shortcut.loop, roundsLeft - shortcut.rounds), leaf: shortcut.leaf };
  }

  expected(): Leaf[] {
    return expectedBy(this.loop.threads);
  }

  private findShortcut(token: Token<Leaf>): Shortcut<Leaf> | null {
    const { maker, loop } = this;
    const move = maker.move(loop.threads, token);
    if (move === null) return null;
    const { threads } = simplify(move.threads);
    const rounds = standInFor(loop.term) - (roundsLeftIn(threads, loop.term) ?? Infinity);
    return rounds === 0 || rounds === 1 ? { leaf: move.leaf, loop: loopOf(maker, threads, loop.term), rounds } : null;
  }
}

/** It is below the count of a loop that has just started anew, as every count that it stands for is. */
function standInFor({ kind, max }: ModelTerm<unknown>): number {
  return max - (kind === 'leaf' ? PLAIN_ROUNDS.ofLeaf : PLAIN_ROUNDS.ofGroup);
}

function loopOf<Leaf>({ loops }: StateMaker<Leaf>, given: readonly Thread<Leaf>[], term: ModelTerm<Leaf>): Loop<Leaf> {
  const { threads, key: place } = simplify(withRounds(given, term, standInFor(term)));
  const key = `${term.id} in ${place}`;
  if (!loops.has(key)) loops.set(key, { term, threads, key, isFinal: threads.some(mayEnd), shortcuts: [] });
  return loops.get(key)!;
}

/** How many more rounds a term may have, if none of them is required and the threads that have it agree. */
function roundsLeftIn<Leaf>(threads: readonly Thread<Leaf>[], term: ModelTerm<Leaf>): number | undefined {
  const tasks = threads.flatMap(tasksOf).filter((task) => isRoundOf(task, term));
  return tasks.every(({ min, max }) => min === 0 && max === tasks[0]!.max) ? tasks[0]?.max : undefined;
}

function withRounds<Leaf>(threads: readonly Thread<Leaf>[], term: ModelTerm<Leaf>, max: number): Thread<Leaf>[] {
  return threads.map((thread) =>
    link(tasksOf(thread).map((task) => (isRoundOf(task, term) ? { ...task, max } : task))),
  );
}

function isRoundOf<Leaf>(task: Task<Leaf>, term: ModelTerm<Leaf>): boolean {
  return task.term === term && task.from === 0;
}
