import { CountingState, type Loop, longLoopIn, type StateMaker } from './counting-state';
import { MOST_STATES, type State, type Transition, type Token } from './state';
import type { ModelTerm } from './terms';
import { simplify } from './simplify';
import { expectedBy, mayEnd, movesOf, startThread, type Thread } from './threads';

/** Makes the states of an expression, each of which is a set of threads, and shares those that are equal. */
export class ThreadStates<Leaf> implements StateMaker<Leaf> {
  start: State<Leaf>;
  readonly loops = new Map<string, Loop<Leaf>>();
  private readonly states = new Map<string, State<Leaf>>();

  constructor(
    private readonly term: ModelTerm<Leaf>,
    private readonly isPreferred: (leaf: Leaf) => boolean,
  ) {
    this.start = this.stateOf([startThread(term)]);
  }

  move(threads: readonly Thread<Leaf>[], token: Token<Leaf>): { leaf: Leaf; threads: Thread<Leaf>[] } | null {
    const moves = movesOf(threads, token);
    if (moves.length === 0) return null;
    const { leaf } = moves.find((move) => this.isPreferred(move.leaf)) ?? moves[0]!;
    return { leaf, threads: moves.map(({ rest }) => rest) };
  }

  step(threads: readonly Thread<Leaf>[], token: Token<Leaf>): Transition<Leaf> | null {
    if (this.states.size + this.loops.size >= MOST_STATES) {
      this.states.clear();
      this.loops.clear();
      this.start = this.stateOf([startThread(this.term)]);
    }
    const move = this.move(threads, token);
    return move && { state: this.stateOf(move.threads), leaf: move.leaf };
  }

  private stateOf(given: readonly Thread<Leaf>[]): State<Leaf> {
    const { threads, key } = simplify(given);
    const task = longLoopIn(threads);
    if (task !== undefined) return CountingState.of(this, threads, task);
    if (!this.states.has(key)) this.states.set(key, new ThreadState(this, threads, key));
    return this.states.get(key)!;
  }
}

class ThreadState<Leaf> implements State<Leaf> {
  readonly isFinal: boolean;
  readonly steps: (Transition<Leaf> | null | undefined)[] = [];

  constructor(
    private readonly maker: StateMaker<Leaf>,
    private readonly threads: readonly Thread<Leaf>[],
    readonly key: string,
  ) {
    this.isFinal = threads.some(mayEnd);
  }

  follow(token: Token<Leaf>): Transition<Leaf> | null {
    return (this.steps[token.id] = this.maker.step(this.threads, token));
  }

  expected(): Leaf[] {
    return expectedBy(this.threads);
  }
}
