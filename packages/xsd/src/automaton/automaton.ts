import { leavesOf, type Term } from './terms';
import { mayEnd, movesOf, requiredLeavesOf, simplify, startThread, type Thread } from './threads';

/** Each count reached is a state, so a long input could fill memory. Past this many, the states are forgotten. */
const MOST_STATES = 10_000;

/** Stands for all input that the same leaves accept. */
export interface Token<Leaf> {
  id: number;
  leaves: ReadonlySet<Leaf>;
}

export interface State<Leaf> {
  key: string;
  threads: readonly Thread<Leaf>[];
  isFinal: boolean;
  /** By the token's id. `null` says that the token is not allowed here. */
  steps: (Step<Leaf> | null | undefined)[];
}

export interface Step<Leaf> {
  state: State<Leaf>;
  leaf: Leaf;
}

/**
 * A deterministic automaton whose states are made when the input first reaches them. It never goes back, so its time is
 * linear in the input, and a step that it has taken before is one look-up.
 */
export class Automaton<Leaf> {
  readonly leaves: readonly Leaf[];
  start: State<Leaf>;
  private readonly states = new Map<string, State<Leaf>>();
  private readonly tokens = new Map<string, Token<Leaf>>();

  /** Where several leaves can take one token, a step names the first that `isPreferred`. */
  constructor(
    term: Term<Leaf>,
    private readonly isPreferred: (leaf: Leaf) => boolean = () => true,
  ) {
    this.leaves = leavesOf(term);
    this.start = this.stateOf([startThread(term)]);
  }

  tokenFor(accepts: (leaf: Leaf) => boolean): Token<Leaf> {
    const indexes: number[] = [];
    this.leaves.forEach((leaf, index) => {
      if (accepts(leaf)) indexes.push(index);
    });
    const key = indexes.join();
    let token = this.tokens.get(key);
    if (token === undefined) {
      token = { id: this.tokens.size, leaves: new Set(indexes.map((index) => this.leaves[index]!)) };
      this.tokens.set(key, token);
    }
    return token;
  }

  step(state: State<Leaf>, token: Token<Leaf>): Step<Leaf> | null {
    const known = state.steps[token.id];
    return known === undefined ? (state.steps[token.id] = this.workOutStep(state, token)) : known;
  }

  /** The leaves that can come next, the required ones first. */
  expectedAt(state: State<Leaf>): Leaf[] {
    const required = state.isFinal ? [] : state.threads.flatMap(requiredLeavesOf);
    return [...new Set([...required, ...movesOf(state.threads, () => true).map(({ leaf }) => leaf)])];
  }

  private workOutStep(state: State<Leaf>, token: Token<Leaf>): Step<Leaf> | null {
    const moves = movesOf(state.threads, (leaf) => token.leaves.has(leaf));
    if (moves.length === 0) return null;
    if (this.states.size >= MOST_STATES) {
      this.states.clear();
      this.start = this.stateOf(this.start.threads);
    }
    const { leaf } = moves.find((move) => this.isPreferred(move.leaf)) ?? moves[0]!;
    return { state: this.stateOf(moves.map(({ rest }) => rest)), leaf };
  }

  private stateOf(given: readonly Thread<Leaf>[]): State<Leaf> {
    const { threads, key } = simplify(given);
    let state = this.states.get(key);
    if (state === undefined) {
      state = { key, threads, isFinal: threads.some(mayEnd), steps: [] };
      this.states.set(key, state);
    }
    return state;
  }
}
