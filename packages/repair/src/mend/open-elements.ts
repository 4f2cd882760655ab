/** The names of the open elements, from the root down. */
export class OpenElements {
  readonly names: string[] = [];
  /**
   * For each name in lower case, the levels at which it is open, so that a stray end tag is known without a search. It is
   * filled only when `findLevel` is called, so a well-formed document does not pay for it.
   */
  private readonly levelsByName = new Map<string, number[]>();
  /** The open elements that are in `levelsByName`, from the root down, in lower case. */
  private readonly enteredNames: string[] = [];

  /** For each open element, whether it has held one of its own name, as a record does that lacks its end tag. */
  private readonly holdsOwnKind: boolean[] = [];

  get depth(): number {
    return this.names.length;
  }

  get innermost(): string | undefined {
    return this.names[this.names.length - 1];
  }

  open(name: string): void {
    this.holdsOwnKind[this.names.push(name) - 1] = false;
  }

  /** To be called for each start tag, before it is opened. Returns the level of the innermost open element of that name. */
  meet(name: string): number | undefined {
    const level = this.names.lastIndexOf(name);
    if (level === -1) return undefined;
    this.holdsOwnKind[level] = true;
    return level;
  }

  /** The name of the outermost element from this level on that has held its own kind. */
  nestedNameFrom(level: number): string | undefined {
    return this.names[this.holdsOwnKind.indexOf(true, level)];
  }

  close(): void {
    if (this.enteredNames.length === this.names.length) {
      const name = this.enteredNames.pop()!;
      const levels = this.levelsByName.get(name)!;
      levels.pop();
      if (levels.length === 0) this.levelsByName.delete(name);
    }
    this.names.pop();
  }

  /** Closes the element at this level and those inside it, and returns their end tags. */
  closeFrom(level: number): string {
    let tags = '';
    for (; this.depth > level; this.close()) tags += `</${this.innermost}>`;
    return tags;
  }

  /** The level of the innermost element of this name, or failing that, of this name in another case. */
  findLevel(name: string): number | undefined {
    for (let level = this.enteredNames.length; level < this.depth; level++) {
      const entered = this.names[level]!.toLowerCase();
      const levels = this.levelsByName.get(entered) ?? [];
      levels.push(level);
      this.levelsByName.set(entered, levels);
      this.enteredNames.push(entered);
    }
    const levels = this.levelsByName.get(name.toLowerCase());
    return levels?.findLast((level) => this.names[level] === name) ?? levels?.at(-1);
  }
}
