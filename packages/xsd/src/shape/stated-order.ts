// The key `#order`, which a value has only if the element of a wildcard would otherwise come back at another place. For
// each child in turn, it names the key that holds it.
import { CHILDREN } from './keys';
import { type Child, mergeChildren } from './merge';
import type { Content } from './shape';

function isKeyed({ field }: Child): boolean {
  return field?.isOrdered === false;
}

/** The `#order` for the children of a valid element, if they need one. */
export function orderToState(content: Content, children: readonly Child[]): string[] | undefined {
  const firstOpen = children.findIndex(({ field }) => field === undefined);
  if (firstOpen === -1 || children.findLastIndex(isKeyed) < firstOpen) return undefined;
  const listed = children.filter((child) => !isKeyed(child));
  const merged = mergeChildren(content, children.filter(isKeyed), listed);
  if (merged.every((child, index) => child === children[index])) return undefined;
  return children.map((child) => (isKeyed(child) ? child.field!.key : CHILDREN));
}

/** For each listed child, how many keyed ones stood before it. A child that has since been removed is passed over. */
export function wishesOf(order: readonly string[], keyed: readonly Child[]): number[] {
  const firstOfKey = new Map(keyed.map(({ field }, index) => [field!.key, index] as const).reverse());
  const wishes: number[] = [];
  let count = 0;
  for (const key of order) {
    const next = Math.max(count, firstOfKey.get(key) ?? Infinity);
    if (key === CHILDREN) wishes.push(count);
    else if (keyed[next]?.field!.key === key) count = next + 1;
  }
  return wishes;
}
