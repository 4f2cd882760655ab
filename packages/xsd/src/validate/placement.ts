// Finds the place of an element in the content model of its parent.
import { describe, type Wording } from '@bixml/core';
import type { Attributes } from '@bixml/from-xml';
import { type Transition, stepFrom } from '../automaton/state';
import type { Leaf } from '../shape/shape';
import { hasTypeAttribute } from './instance-attributes';
import { whyMisplaced, whyNotDeclared, whyUndeclaredPrefix } from './messages';
import type { OpenElement } from './open-element';
import type { Validation } from './validation';

export function stepOf({ parent, name }: OpenElement): Transition<Leaf> | null {
  const { state, isNil } = parent!;
  if (name === undefined || isNil === true) return null;
  if (name.lastState !== state) name.lastStep = stepFrom((name.lastState = state), name.token);
  return name.lastStep;
}

/** The leaf for a child that the schema knows, but not at this place. With it, the child's own content can be checked. */
export function leafOfMisplaced({ isLenient }: Validation, { name }: OpenElement): Leaf | undefined {
  return name?.field?.leaves[0] ?? (isLenient ? name?.token.leaves.values().next().value : undefined);
}

/** Why lenient reading has no place for an element, if it has none. */
export function whyLeftOut(
  validation: Validation,
  element: OpenElement,
  attributes: Attributes | undefined,
): Wording | undefined {
  const { name, written } = element;
  const parent = element.parent!;
  if (name === undefined) return whyUndeclaredPrefix(written);
  const step = stepOf(element);
  const leaf = step?.leaf ?? leafOfMisplaced(validation, element);
  if (leaf === undefined || parent.isNil === true) return whyMisplaced(parent, name);
  const { field, wildcard } = leaf;
  if (field !== undefined) {
    if (field.repeats || !parent.tally?.has(field)) return undefined;
    if (parent.keeper === undefined) element.key = field.key;
    // If the first one came too early, this one is in its right place, and what follows it is too.
    parent.state = step?.state ?? parent.state;
    return `The element ${describe(field.key)} cannot come twice`;
  }
  const isUnknown = wildcard!.process === 'strict' && validation.shapes.globalElement(name) === undefined;
  return isUnknown && !hasTypeAttribute(validation, attributes) ? whyNotDeclared('element', name) : undefined;
}
