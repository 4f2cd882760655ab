import { describe } from '@bixml/core';
import { listChoices } from '../faults';
import type { Name, Wildcard } from '../model/model';
import { describeName } from '../model/names';
import type { AttributeFields, Leaf } from '../shape/shape';
import type { OpenElement } from './open-element';

export function whyUndeclaredPrefix(name: string): string {
  return `${describe(name)} has a prefix that is not declared, or is no qualified name`;
}

export function whyNotDeclared(kind: 'element' | 'attribute', name: Name): string {
  return `The schema must declare what stands here, but has no ${kind} ${describeName(name)}`;
}

/** Says what the content of `parent` needs in the place of a child, or with no child, in the place of its end. */
export function whyMisplaced(parent: OpenElement, child?: Name): string {
  const { shape, state, isNil } = parent;
  const leaves = isNil ? [] : state.expected();
  // Namespaces are long, so they are shown only where they are what is wrong.
  const hasNamesake = leaves.some(({ field }) => field !== undefined && field.name === child?.name);
  const namesakes = [...shape.content.fields.values()].filter(({ name }) => name === child?.name);
  const meant = namesakes.some(({ namespace }) => namespace === child!.namespace) ? undefined : namesakes[0];
  const hint = meant === undefined || hasNamesake ? '' : `; the schema has ${describeName(meant)}`;
  const showsNamespace = hasNamesake || meant !== undefined || leaves.some(({ wildcard }) => wildcard !== undefined);
  const choices = leaves.map((leaf) => describeLeaf(leaf, hasNamesake ? child!.name : undefined));
  if (state.isFinal || isNil) choices.push(shape.text === undefined || isNil ? 'no more elements' : 'only text');
  const found = child && `the element ${showsNamespace ? describeName(child) : describe(child.name)}`;
  return `Expected ${listChoices(choices)}, but found ${found ?? 'no more elements'}${hint}`;
}

function describeLeaf({ field, wildcard }: Leaf, namesake: string | undefined): string {
  if (field === undefined) return `an element ${describeWildcard(wildcard!)}`;
  return field.name === namesake ? describeName(field) : describe(field.key);
}

export function whyNotAllowed({ byKey, wildcard }: AttributeFields, written: string): string {
  const choices = [...byKey.values()].map(
    ({ name: { namespace, name } }) => describe(name) + (namespace && ` in ${namespace}`),
  );
  if (wildcard !== undefined) choices.push(`one ${describeWildcard(wildcard)}`);
  const expected = choices.length === 0 ? 'no attribute' : `the attribute ${listChoices(choices)}`;
  return `Expected ${expected}, but found ${describe(written)}`;
}

function describeWildcard({ namespaces, isNegated }: Wildcard): string {
  if (isNegated) return namespaces.length === 0 ? 'of any name' : 'of another namespace';
  return `in ${listChoices(namespaces.map((namespace) => namespace || 'no namespace'))}`;
}
