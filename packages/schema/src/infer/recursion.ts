import { SeenChild, SeenElement } from './observations';

/** A copy in which each element that is another level of one of its ancestors is merged into that ancestor. */
export function foldRecursion(top: SeenElement): SeenElement {
  /** For each element of the copy, the ancestors that it was made under, and the element that it began as. */
  const origins = new Map<SeenElement, { parent: SeenElement | undefined; original: SeenElement }>();

  function copyFor(original: SeenElement, parent: SeenElement | undefined): SeenElement {
    for (let outer = parent; outer !== undefined; outer = origins.get(outer)!.parent) {
      if (outer.name === original.name && isLevelOf(original, origins.get(outer)!.original)) return outer;
    }
    const copy = new SeenElement(original.name);
    origins.set(copy, { parent, original });
    return copy;
  }

  function add(original: SeenElement, copy: SeenElement): SeenElement {
    copy.absorb(original);
    for (const [name, seen] of original.children) {
      const child = copy.children.get(name) ?? new SeenChild(copyFor(seen.element, copy));
      copy.children.set(name, child);
      child.absorb(seen);
    }
    for (const [name, seen] of original.children) add(seen.element, copy.children.get(name)!.element);
    return copy;
  }

  return add(top, copyFor(top, undefined));
}

/** One name can also mean two things, as in `<Id><Othr><Id>7</Id></Othr></Id>`, so the two must have more in common. */
function isLevelOf(inner: SeenElement, outer: SeenElement): boolean {
  if (inner.children.size > 0) return [...inner.children.keys()].some((name) => outer.children.has(name));
  if (inner.attributes.size > 0) return [...inner.attributes.keys()].some((name) => outer.attributes.has(name));
  return inner.text.count === 0 || outer.text.count > 0;
}
