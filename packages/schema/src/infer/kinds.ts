// The samples are observed path by path, but one kind of element often stands at many paths.

import { SeenChild, SeenElement } from './observations';

/** Where an element of the merged tree was first needed, and what it began as. */
interface CopyOrigin {
  parent: SeenElement | undefined;
  original: SeenElement;
}

/**
 * A copy in which the elements of one kind are merged. An element is of the kind of an ancestor that it resembles, which
 * is recursion. If it has children, it is also of the kind of any that it resembles under a parent of the same name,
 * as each `plugins/plugin` of a POM is.
 */
export function mergeKinds(top: SeenElement): SeenElement {
  const origins = new Map<SeenElement, CopyOrigin>();
  /** The copies that have children, by their parent's name and their own. */
  const namesakes = new Map<string, SeenElement[]>();

  function copyFor(original: SeenElement, parent: SeenElement | undefined): SeenElement {
    const isItsKind = (copy: SeenElement): boolean => resembles(original, origins.get(copy)!.original);
    for (let ancestor = parent; ancestor !== undefined; ancestor = origins.get(ancestor)!.parent) {
      if (isItsKind(ancestor)) return ancestor;
    }
    if (original.children.size === 0) return newCopy(original, parent);
    const place = `${parent?.name ?? ''}/${original.name}`;
    const candidates = namesakes.get(place) ?? [];
    if (!candidates.some(isItsKind)) namesakes.set(place, [...candidates, newCopy(original, parent)]);
    return namesakes.get(place)!.find(isItsKind)!;
  }

  function newCopy(original: SeenElement, parent: SeenElement | undefined): SeenElement {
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
function resembles(element: SeenElement, model: SeenElement): boolean {
  const { name, children, attributes, text } = element;
  if (name !== model.name) return false;
  if (children.size > 0) return [...children.keys()].some((child) => model.children.has(child));
  if (attributes.size > 0) return [...attributes.keys()].some((attribute) => model.attributes.has(attribute));
  return text.count === 0 || model.text.count > 0;
}
