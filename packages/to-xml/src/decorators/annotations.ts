import { sharedState } from '@bixml/core';

/** What one decorator says. */
export type Mark =
  | { kind: 'element'; name: string | undefined }
  | { kind: 'attribute'; name: string | undefined; fixedValue: unknown }
  | { kind: 'text' | 'cdata' }
  | { kind: 'comment'; text: string };

export interface AnnotatedField {
  key: string;
  read(instance: object): unknown;
}

export interface FieldAnnotation {
  mark: Mark;
  /**
   * A number that grows with the decorator's place in the source, whichever order the runtime applies decorators in.
   */
  order: number;
  /** The field that it is on; for one on the class, the class's name. */
  target: AnnotatedField | string;
}

/** A class and its subclass may be decorated by different builds, so all builds keep their annotations in one place. */
export const registry = /* @__PURE__ */ sharedState('annotations', () => ({
  byPrototype: new WeakMap<object, Set<FieldAnnotation>>(),
  /** Changes whenever an annotation is added, so that what was worked out before is known to be stale. */
  revision: 0,
  decoratorCount: 0,
}));

export function annotate(prototype: object, annotation: FieldAnnotation): void {
  const annotations = registry.byPrototype.get(prototype) ?? new Set();
  if (annotations.has(annotation)) return;
  registry.byPrototype.set(prototype, annotations.add(annotation));
  registry.revision++;
}

/** Those of the class and of its ancestors, in source order. */
export function annotationsOf(prototype: object): FieldAnnotation[] {
  const found = new Set<FieldAnnotation>();
  for (
    let current: object | null = prototype;
    current !== null;
    current = Object.getPrototypeOf(current) as object | null
  ) {
    for (const annotation of registry.byPrototype.get(current) ?? []) found.add(annotation);
  }
  return [...found].sort((first, second) => first.order - second.order);
}
