// `xsi:type` and `xsi:nil` decide how all else in an element is read: https://www.w3.org/TR/xmlschema-1/#cvc-elt.
import { describe, XSI_NAMESPACE } from '@bixml/core';
import type { Attributes } from '@bixml/from-xml';
import { isBoolean, isTrue } from '../datatypes/primitives';
import { collapse } from '../datatypes/white-space';
import { listChoices, whyUnexpected } from '../faults';
import type { Element } from '../model/model';
import { mayBeNamedFor } from '../model/relations';
import { XSI_NIL, XSI_TYPE } from '../shape/keys';
import type { Shapes } from '../shape/shapes';
import type { OpenElement } from './open-element';
import type { Validation } from './validation';

/** Returns whether the element has an `xsi:type`, right or wrong. */
export function checkInstanceAttributes(validation: Validation, element: OpenElement, attributes: Attributes): boolean {
  let namesType = false;
  for (const name in attributes) {
    const role = roleOf(validation, name);
    if (role === 'type') checkType(validation, element, collapse(attributes[name]!));
    else if (role === 'nil' && element.declaration) checkNil(validation, element, collapse(attributes[name]!));
    namesType ||= role === 'type';
  }
  return namesType;
}

export function hasTypeAttribute(validation: Validation, attributes: Attributes = {}): boolean {
  return Object.keys(attributes).some((name) => roleOf(validation, name) === 'type');
}

function roleOf({ scope }: Validation, name: string): string | undefined {
  const resolved = mayEndInTypeOrNil(name) ? scope.resolve(name) : undefined;
  return resolved?.namespace === XSI_NAMESPACE ? resolved.name : undefined;
}

/** This runs for every attribute of a document, and looking at two characters is quicker than `endsWith`. */
function mayEndInTypeOrNil(name: string): boolean {
  const { length } = name;
  // Reading before the start of a short name would put the engine on a slow path.
  if (length <= ':nil'.length) return false;
  return name[length - ':type'.length] === ':'
    ? name.endsWith('type')
    : name[length - ':nil'.length] === ':' && name.endsWith('nil');
}

function checkType(validation: Validation, element: OpenElement, text: string): void {
  const { shapes, scope } = validation;
  const { declaration } = element;
  const name = scope.resolve(text);
  const type = name && shapes.namedType(name);
  if (type !== undefined && mayBeNamedFor(type, declaration)) {
    element.shape = shapes.of(type);
    element.hasType = element.isObject = true;
    return;
  }
  const expected =
    declaration === undefined || element.keeper ? 'a type of the schema' : listTypes(shapes, declaration);
  validation.report(element, whyUnexpected(expected, text), [XSI_TYPE], text);
  if (!validation.isLenient) element.shape = shapes.unchecked;
}

/** The types that `xsi:type` may name for an element. */
export function listTypes(shapes: Shapes, element: Element): string {
  const allowed = shapes.typeChoices(element).map(([, key]) => describe(key));
  return allowed.length === 0 ? 'no xsi:type' : `the xsi:type ${listChoices(allowed)}`;
}

function checkNil(validation: Validation, element: OpenElement, text: string): void {
  const { isNillable, fixed } = element.declaration!;
  const found = isBoolean(text) ? undefined : text;
  if (found === undefined) {
    element.isNil = isTrue(text);
    element.isObject = true;
  }
  if (!isNillable) {
    validation.report(element, 'This element cannot be nil, since the schema does not make it nillable', [], found);
  } else if (element.isNil && fixed !== undefined) {
    validation.report(element, 'This element cannot be nil, since it is fixed');
  } else if (found !== undefined) validation.report(element, whyUnexpected('true or false', text), [XSI_NIL], found);
}
