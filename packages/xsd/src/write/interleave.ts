import { mergeChildren } from '../shape/merge';
import { maySurround } from '../shape/order';
import type { Content } from '../shape/shape';
import { wishesOf } from '../shape/stated-order';
import type { ChildEntry, Level } from './level';

/** Puts the children that are keys and those under `@children` into one order. */
export function interleave(
  level: Level,
  content: Content,
  keyed: ChildEntry[],
  listed: ChildEntry[],
  order: readonly string[],
): void {
  const open = listed.filter(({ field }) => field === undefined);
  if (open.length === 0) {
    level.children = mergeChildren(content, keyed, listed);
    return;
  }
  const settle = (): ChildEntry[] => {
    const single = keyed.flatMap(entriesOf);
    return mergeChildren(content, single, listed, wishesOf(order, single));
  };
  // A source is written as one run, unless the element of a wildcard could stand between two of its entries.
  const leaves = new Set(open.flatMap(({ token }) => [...token.leaves]));
  const lists = keyed.filter(
    ({ field, isList, value }) => isList && !Array.isArray(value) && maySurround(leaves, [field!]),
  );
  if (lists.length === 0) level.children = settle();
  else level.unsettled = { lists, settle };
}

function entriesOf(child: ChildEntry): ChildEntry | ChildEntry[] {
  if (!child.isList || !Array.isArray(child.value)) return child;
  return Array.from(child.value as unknown[], (value, index) => ({ ...child, value, isList: false, index }));
}
