import { hasMethod } from '@bixml/core';
import { selfWriterOf } from '../value/self-writer';
import type { ValueWalk } from '../value/walk';
import type { FieldLayout, Layout } from './layout';

/** The undecorated fields that may hold decorated instances, by the decorated field that comes before them. */
export function findNested(instance: object, layout: Layout): Map<FieldLayout | undefined, string[]> | undefined {
  let nested: Map<FieldLayout | undefined, string[]> | undefined;
  let previous: FieldLayout | undefined;
  for (const key of Object.keys(instance)) {
    const field = layout.fieldsByKey.get(key);
    if (field !== undefined) previous = field;
    else if (typeof (instance as Record<string, unknown>)[key] === 'object') {
      nested ??= new Map();
      nested.set(previous, [...(nested.get(previous) ?? []), key]);
    }
  }
  return nested;
}

export function writeNested(values: ValueWalk, instance: object, keys: string[] | undefined): void {
  if (keys === undefined) return;
  values.agenda.each(keys, (key) => {
    values.writer.path.push(key);
    writeInstances(values, instance, key, (instance as Record<string, unknown>)[key]);
    values.writer.path.pop();
  });
}

/** Writes the decorated instances in a field that names no element, each under its class's name. */
export function writeInstances(values: ValueWalk, holder: object, key: string, given: unknown): void {
  const isCollection =
    Array.isArray(given) || (hasMethod(given, 'has') && hasMethod(given, 'add') && hasMethod(given, Symbol.iterator));
  const entries = isCollection ? [...(given as Iterable<unknown>)] : [given];
  values.agenda.each(entries, (entry, index) => {
    if (typeof entry !== 'object' || entry === null || selfWriterOf(entry) === undefined) return;
    const name = values.writer.nameOf(selfWriterOf(entry)!.elementName(entry) ?? (entry.constructor.name || key));
    if (isCollection) return values.entry(name, entries, index, entry);
    const value = values.source.read(holder, key, entry);
    if (!values.isLeftOut(value)) values.child(name, entry, value);
  });
}
