import { describe } from '@bixml/core';
import type { Attributes } from '@bixml/from-xml';
import { ANY_TYPE } from '../model/built-ins';
import type { Wildcard } from '../model/model';
import { expandedName } from '../model/names';
import type { Leaf } from '../shape/shape';
import { checkAttributes } from './attributes';
import { checkInstanceAttributes, listTypes } from './instance-attributes';
import { whyMisplaced, whyNotDeclared, whyUndeclaredPrefix } from './messages';
import type { OpenElement } from './open-element';
import { leafOfMisplaced, stepOf } from './placement';
import { Tally } from './tally';
import type { Validation } from './validation';

const NO_ATTRIBUTES: Attributes = {};

/** Finds an element's place in its parent and its type, and checks its attributes. */
export function checkStartTag(validation: Validation, element: OpenElement, attributes: Attributes | undefined): void {
  const step = stepOf(element);
  const leaf = step === null ? leafOfMisplaced(validation, element) : step.leaf;
  if (leaf?.element === undefined) beginUndeclared(validation, element, leaf?.wildcard);
  else beginDeclared(validation, element, leaf);
  if (step === null) reportMisplaced(validation, element);
  else element.parent!.state = step.state;
  const mayHaveType = attributes !== undefined && leaf !== undefined && leaf.wildcard?.process !== 'skip';
  const namesType = mayHaveType && checkInstanceAttributes(validation, element, attributes);
  if (!namesType && (element.shape.isAbstract || leaf?.wildcard !== undefined))
    checkHasType(validation, element, leaf!);
  element.state = element.shape.content.automaton.states.start;
  validation.consumer.open(element, attributes);
  if (attributes !== undefined || element.shape.attributes.required.length > 0 || validation.givesDefaults) {
    checkAttributes(validation, element, attributes ?? NO_ATTRIBUTES);
  }
}

function beginDeclared({ shapes, isLenient }: Validation, element: OpenElement, leaf: Leaf): void {
  const field = leaf.field!;
  // Only an array has indexes, and only lenient reading must know that a name has come before.
  if (field.repeats || isLenient) element.index = (element.parent!.tally ??= new Tally()).add(field);
  element.declaration = leaf.element;
  element.constraints = leaf.constraints;
  element.hasDefault = leaf.hasDefault;
  element.shape = shapes.ofLeaf(leaf);
  // Inside content that is kept as written, the name stays.
  if (element.keeper !== undefined) return putInList(element);
  element.field = field;
  element.key = field.key;
  if (field.isOrdered) putInList(element);
  if (element.shape.isAnyType) element.keeper = element;
}

/** Starts an element that is kept as written. Either a wildcard takes it, or it is misplaced. */
function beginUndeclared(validation: Validation, element: OpenElement, wildcard: Wildcard | undefined): void {
  const { shapes } = validation;
  const { parent, name } = element;
  const { content } = parent!.shape;
  if (parent!.parent !== undefined && (content.hasList || element.keeper !== undefined)) putInList(element);
  if (element.keeper === undefined) {
    element.keeper = element;
    // As it is written, the name would be taken for that of a declared child.
    if (wildcard && content.fields.get(element.key)?.isOrdered) element.key = expandedName(name!);
  }
  if (wildcard === undefined || wildcard.process === 'skip') {
    element.shape = shapes.unchecked;
    return;
  }
  const declaration = (element.declaration = shapes.globalElement(name!));
  element.constraints = declaration?.constraints;
  element.hasDefault = declaration?.default !== undefined;
  element.shape = shapes.of(declaration?.type ?? ANY_TYPE);
  if (declaration?.isAbstract) validation.report(element, `The element ${describe(name!.name)} is abstract`);
}

function putInList(element: OpenElement): void {
  element.isListed = true;
  element.index = element.parent!.listed++;
}

function reportMisplaced(validation: Validation, element: OpenElement): void {
  const { name, written } = element;
  const parent = element.parent!;
  if (name === undefined) validation.report(element, whyUndeclaredPrefix(written));
  else if (!parent.isBroken || name.token.leaves.size === 0) validation.report(element, whyMisplaced(parent, name));
  parent.isBroken = true;
}

/** For an element without `xsi:type`: it must have a type of its own, unless a wildcard lets it pass. */
function checkHasType(validation: Validation, element: OpenElement, { wildcard }: Leaf): void {
  const { shapes, isLenient } = validation;
  if (element.shape.isAbstract) {
    validation.report(
      element,
      `Expected ${listTypes(shapes, element.declaration!)}, since the element's own type is abstract`,
    );
    if (!isLenient) element.shape = shapes.unchecked;
  } else if (element.declaration === undefined && wildcard!.process === 'strict') {
    validation.report(element, whyNotDeclared('element', element.name!));
  }
}
