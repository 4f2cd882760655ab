import type { ModelTerm } from './terms';

/** An automaton remembers no more states than this, since a long input could otherwise fill memory with them. */
export const MOST_STATES = 10_000;

/** Stands for all input that the same leaves accept. */
export interface Token<Leaf> {
  id: number;
  leaves: ReadonlySet<Leaf>;
  /** For each group that holds one of the leaves, the indexes of the items that do, in rising order. */
  items: ReadonlyMap<ModelTerm<Leaf>, readonly number[]>;
}

export interface State<Leaf> {
  /** States with the same key allow the same input. */
  readonly key: string;
  readonly isFinal: boolean;
  /** The steps that it remembers, by the token's id. `null` says that the token is not allowed here. */
  readonly steps: readonly (Transition<Leaf> | null | undefined)[];
  /** Works out a step that it does not remember. */
  follow(token: Token<Leaf>): Transition<Leaf> | null;
  /** The leaves that can come next, the required ones first. */
  expected(): Leaf[];
}

export interface Transition<Leaf> {
  state: State<Leaf>;
  leaf: Leaf;
}

/** A step that has been taken before is one look-up. */
export function stepFrom<Leaf>(state: State<Leaf>, token: Token<Leaf>): Transition<Leaf> | null {
  const known = state.steps[token.id];
  return known === undefined ? state.follow(token) : known;
}
