// An `all` group is always a whole content model, and each of its items comes once. So a state is the set of those seen.
import { MOST_STATES, type State, type Transition, type Token } from './state';
import { leavesOf, type ModelTerm } from './terms';

/** A number holds this many bits as a small integer, which is the quickest kind. */
const BITS = 30;

export class AllStates<Leaf> {
  readonly start: State<Leaf>;
  /** How many more steps may be remembered. */
  room = MOST_STATES;

  constructor(readonly group: ModelTerm<Leaf>) {
    const missing = group.items.filter(({ min }) => min > 0).length;
    const seen = Array.from({ length: Math.ceil(group.items.length / BITS) }, () => 0);
    this.start = new AllState(this, seen, missing, group.min === 0);
  }
}

class AllState<Leaf> implements State<Leaf> {
  readonly steps: (Transition<Leaf> | null | undefined)[] = [];

  /** `seen` has a bit for each item, and `missing` counts the required ones that are still to come. */
  constructor(
    private readonly states: AllStates<Leaf>,
    private readonly seen: readonly number[],
    private readonly missing: number,
    readonly isFinal = missing === 0,
  ) {}

  get key(): string {
    return this.seen.join();
  }

  follow(token: Token<Leaf>): Transition<Leaf> | null {
    const { states } = this;
    const index = token.items.get(states.group)?.find((candidate) => !this.hasSeen(candidate));
    if (index === undefined) return null;
    const item = states.group.items[index]!;
    const seen = this.seen.slice();
    seen[Math.floor(index / BITS)]! |= 1 << (index % BITS);
    const leaf = item.leaf ?? item.items[token.items.get(item)![0]!]!.leaf!;
    const step = { state: new AllState(states, seen, this.missing - item.min), leaf };
    if (states.room === 0) return step;
    states.room--;
    return (this.steps[token.id] = step);
  }

  expected(): Leaf[] {
    const left = this.states.group.items.filter((_, index) => !this.hasSeen(index));
    return left.sort((first, second) => (this.isFinal ? 0 : second.min - first.min)).flatMap(leavesOf);
  }

  private hasSeen(index: number): boolean {
    return (this.seen[Math.floor(index / BITS)]! & (1 << (index % BITS))) !== 0;
  }
}
