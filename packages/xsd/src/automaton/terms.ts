// Content models and patterns are both regular expressions with counts. Their leaves are elements or sets of
// characters.

export type GroupKind = 'sequence' | 'choice' | 'all';

export interface Occurs {
  min: number;
  max: number;
}

/** A part of an expression, and how often it may come. `min` is 0 whenever the part can match nothing. */
export interface ModelTerm<Leaf> extends Occurs {
  id: string;
  kind: GroupKind | 'leaf';
  leaf: Leaf | undefined;
  items: readonly ModelTerm<Leaf>[];
  /** For each index, that of the first item from there on that cannot be left out, or else the number of items. */
  nextRequired: readonly number[];
}

export const ONCE: Occurs = { min: 1, max: 1 };

let lastId = 0;

export function leafTerm<Leaf>(leaf: Leaf, { min, max }: Occurs): ModelTerm<Leaf> {
  return { id: String(++lastId), kind: 'leaf', leaf, items: [], nextRequired: [0], min, max };
}

export function groupTerm<Leaf>(
  kind: GroupKind,
  items: readonly ModelTerm<Leaf>[],
  { min, max }: Occurs,
): ModelTerm<Leaf> {
  const only = items.length === 1 ? items[0] : undefined;
  if (only !== undefined && multipliesWithoutGaps(only, { min, max })) {
    return { ...only, min: only.min * min, max: only.max * max };
  }
  const nextRequired = [...items.keys(), items.length];
  for (let index = items.length - 1; index >= 0; index--) {
    if (items[index]!.min === 0) nextRequired[index] = nextRequired[index + 1]!;
  }
  const mayBeEmpty = kind === 'choice' ? items.some((item) => item.min === 0) : nextRequired[0] === items.length;
  return { id: String(++lastId), kind, leaf: undefined, items, nextRequired, min: mayBeEmpty ? 0 : min, max };
}

/** Whether two nested counts amount to one, as `(a{2,3}){1,2}` is `a{2,6}`. One count is much cheaper to follow. */
function multipliesWithoutGaps(inner: Occurs, outer: Occurs): boolean {
  if (inner.max === 0 || outer.max === 0) return false;
  const mostInFewestRounds = outer.min === 0 ? 0 : inner.max * outer.min;
  return outer.min === outer.max || inner.min * (outer.min + 1) <= mostInFewestRounds + 1;
}

export function leavesOf<Leaf>(term: ModelTerm<Leaf>): Leaf[] {
  return term.kind === 'leaf' ? [term.leaf!] : term.items.flatMap(leavesOf);
}
