/** Up to this depth, a search of the list is quicker than keeping a set. */
const SHALLOW = 32;

/** The containers that a walk is inside, from the outermost on. To meet one of them again is to have found a cycle. */
export class Ancestors {
  private readonly open: unknown[] = [];
  /** Those beyond the first `SHALLOW`, so that a check takes the same time at any depth. */
  private deep: Set<unknown> | undefined = undefined;

  get depth(): number {
    return this.open.length;
  }

  has(container: unknown): boolean {
    const { open } = this;
    const searched = open.length < SHALLOW ? open.length : SHALLOW;
    for (let index = 0; index < searched; index++) {
      if (open[index] === container) return true;
    }
    return open.length > SHALLOW && this.deep!.has(container);
  }

  enter(container: unknown): void {
    if (this.open.push(container) > SHALLOW) (this.deep ??= new Set()).add(container);
  }

  leave(): void {
    const container = this.open.pop();
    if (this.open.length >= SHALLOW) this.deep!.delete(container);
  }

  /** Returns a function that brings back the present ancestors, for a walk that pauses here. */
  bookmark(): () => void {
    const saved = [...this.open];
    return () => {
      this.open.length = 0;
      this.deep?.clear();
      for (const container of saved) this.enter(container);
    };
  }
}
