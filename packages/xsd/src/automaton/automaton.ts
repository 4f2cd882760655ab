import { AllStates } from './all-states';
import type { State, Token } from './state';
import type { ModelTerm } from './terms';
import { ThreadStates } from './thread-states';

/** A term with the way to it from the top. */
interface Nested<Leaf> {
  term: ModelTerm<Leaf>;
  group: Nested<Leaf> | undefined;
  index: number;
}

/**
 * A deterministic automaton whose states are made when the input first reaches them. It never goes back, so its time is
 * linear in the input.
 */
export class Automaton<Leaf> {
  /** The states, of which only the first is known from outside. */
  readonly states: { readonly start: State<Leaf> };
  /** For each leaf its number, and where it stands. */
  private readonly places = new Map<Leaf, { number: number; terms: Nested<Leaf>[] }>();
  private readonly tokens = new Map<string, Token<Leaf>>();

  /** Where several leaves can take one token, a step names the first that `isPreferred`. */
  constructor(term: ModelTerm<Leaf>, isPreferred: (leaf: Leaf) => boolean = () => true) {
    this.states = term.kind === 'all' ? new AllStates(term) : new ThreadStates(term, isPreferred);
    this.survey({ term, group: undefined, index: 0 });
  }

  get leaves(): Leaf[] {
    return [...this.places.keys()];
  }

  /** The token that just these leaves accept. */
  tokenOf(leaves: readonly Leaf[]): Token<Leaf> {
    const places = leaves.map((leaf) => this.places.get(leaf)!);
    const key = places.map(({ number }) => number).join();
    if (!this.tokens.has(key)) {
      const items = itemsAround(places.flatMap(({ terms }) => terms));
      this.tokens.set(key, { id: this.tokens.size, leaves: new Set(leaves), items });
    }
    return this.tokens.get(key)!;
  }

  private survey(nested: Nested<Leaf>): void {
    const { kind, leaf, items } = nested.term;
    items.forEach((term, index) => this.survey({ term, group: nested, index }));
    if (kind !== 'leaf') return;
    if (!this.places.has(leaf!)) this.places.set(leaf!, { number: this.places.size, terms: [] });
    this.places.get(leaf!)!.terms.push(nested);
  }
}

function itemsAround<Leaf>(terms: readonly Nested<Leaf>[]): Token<Leaf>['items'] {
  const items = new Map<ModelTerm<Leaf>, number[]>();
  // The set grows while it is walked, up to the top.
  const reached = new Set(terms);
  for (const { group, index } of reached) {
    if (group === undefined) continue;
    if (!reached.has(group)) items.set(group.term, []);
    items.get(group.term)!.push(index);
    reached.add(group);
  }
  for (const indexes of items.values()) indexes.sort((first, second) => first - second);
  return items;
}
