import type { Field } from '../shape/shape';

/** Counts the children of an element by their field. To start over takes no time, however many fields there are. */
export class Tally {
  private round = 1;
  /** By the field's index: the round in which it was last counted, and its count in that round. */
  private readonly rounds: number[] = [];
  private readonly counts: number[] = [];

  reset(): void {
    this.round++;
  }

  has({ index }: Field): boolean {
    return this.rounds[index] === this.round;
  }

  /** Counts a child, and returns how many of its field came before it. */
  add({ index }: Field): number {
    const { rounds, counts, round } = this;
    while (rounds.length <= index) {
      rounds.push(0);
      counts.push(0);
    }
    const count = rounds[index] === round ? counts[index]! : 0;
    rounds[index] = round;
    counts[index] = count + 1;
    return count;
  }
}
