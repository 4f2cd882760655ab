/** Gives the namespace of a prefix, or `undefined` if it is not declared. */
export interface Prefixes {
  namespaceOf(prefix: string): string | undefined;
}

/** What a built-in type says about texts whose white space has been normalized. */
export interface Primitive {
  /** Shown beside the type's name in a fault. */
  example?: string;
  accepts(text: string, prefixes: Prefixes): boolean;
  /** A text that all spellings of one value share. By default each spelling is a value of its own. */
  identity?(text: string, prefixes: Prefixes): string;
  /** Below, at or above zero; `NaN` if the two have no order. Only the types that take bounds have it. */
  compare?(first: string, second: string): number;
  /** Only the types that the length facets measure have it. */
  length?(text: string): number;
}
