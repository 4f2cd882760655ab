/** Up to this depth, a search of the list is quicker than keeping a set. */
const SHALLOW = 32;

/** The containers that a walk is inside, from the outermost on. To meet one of them again is to have found a cycle. */
export class Ancestors {
  depth = 0;
  /** Only the first `depth` entries count. Writing over the others is quicker than `push` and `pop`. */
  private readonly open: unknown[] = [];
  /** Those beyond the first `SHALLOW`, so that a check takes the same time at any depth. */
  private deep: Set<unknown> | undefined = undefined;

  has(container: unknown): boolean {
    const { open, depth } = this;
    const searched = depth < SHALLOW ? depth : SHALLOW;
    for (let index = 0; index < searched; index++) {
      if (container === open[index]) return true;
    }
    return depth > SHALLOW && this.deep!.has(container);
  }

  enter(container: unknown): void {
    this.open[this.depth] = container;
    if (++this.depth > SHALLOW) (this.deep ??= new Set()).add(container);
  }

  leave(): void {
    if (--this.depth >= SHALLOW) this.deep!.delete(this.open[this.depth]);
  }

  /** Returns a function that brings back the present ancestors, for a walk that pauses here. */
  bookmark(): () => void {
    const saved = this.open.slice(0, this.depth);
    return () => {
      this.depth = 0;
      this.deep?.clear();
      for (const container of saved) this.enter(container);
    };
  }
}
