export interface PrefixBinding {
  prefix: string;
  /** Empty where a declaration takes a binding away, as `xmlns=""` does. */
  uri: string;
  /** Its place among the declarations in scope, to be compared with a `mark`. */
  index: number;
  /** What the prefix means outside the element that declares it. */
  outer: PrefixBinding | undefined;
}

/** The namespace declarations of the open elements, for all that reads or writes them. The default namespace has the prefix `''`. */
export class PrefixBindings {
  protected readonly declared: PrefixBinding[] = [];
  private readonly bindings = new Map<string, PrefixBinding>();

  /** Taken before an element's declarations, and given to `release` after its end. */
  get mark(): number {
    return this.declared.length;
  }

  declare(prefix: string, uri: string): void {
    const binding = { prefix, uri, index: this.mark, outer: this.bindings.get(prefix) };
    this.declared.push(binding);
    this.bind(prefix, binding);
  }

  release(mark: number): void {
    while (this.declared.length > mark) {
      const { prefix, outer } = this.declared.pop()!;
      this.bind(prefix, outer);
    }
  }

  bindingOf(prefix: string): PrefixBinding | undefined {
    return this.bindings.get(prefix);
  }

  protected bind(prefix: string, binding: PrefixBinding | undefined): void {
    if (binding === undefined) this.bindings.delete(prefix);
    else this.bindings.set(prefix, binding);
  }
}
