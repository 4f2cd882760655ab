// `xsi:type` and `xsi:nil` decide how all else in an element is read: https://www.w3.org/TR/xmlschema-1/#cvc-elt.
import { describe, XSI_NAMESPACE } from '@bixml/core';
import type { Attributes } from '@bixml/from-xml';
import { isBoolean, isTrue } from '../datatypes/primitives';
import { collapse } from '../datatypes/white-space';
import { listChoices, whyUnexpected } from '../faults';
import type { Element, Type } from '../model/model';
import { prefixOf } from '../model/names';
import { isAbstract, mayStandFor } from '../model/relations';
import { XSI_NIL, XSI_TYPE } from '../shape/keys';
import type { Frame } from './frame';
import { needPrefix } from './prefixes';
import type { Reading } from './reading';

/** Returns whether the element has an `xsi:type`. */
export function readInstanceAttributes(reading: Reading, frame: Frame, attributes: Attributes): boolean {
  let hasType = false;
  for (const name in attributes) {
    if (!mayEndInTypeOrNil(name)) continue;
    const isType = name.endsWith(':type');
    if ((!isType && !name.endsWith(':nil')) || reading.scope.resolve(name)?.namespace !== XSI_NAMESPACE) continue;
    hasType ||= isType;
    if (isType) readType(reading, frame, collapse(attributes[name]!));
    else if (frame.element !== undefined) readNil(reading, frame, collapse(attributes[name]!));
  }
  return hasType;
}

/** This runs for every attribute of a document, and looking at two characters is quicker than `endsWith`. */
function mayEndInTypeOrNil(name: string): boolean {
  const { length } = name;
  // Reading before the start of a short name would put the engine on a slow path.
  return length > ':nil'.length && (name[length - ':type'.length] === ':' || name[length - ':nil'.length] === ':');
}

function readType(reading: Reading, frame: Frame, text: string): void {
  const { shapes, scope } = reading;
  const { element } = frame;
  const name = scope.resolve(text);
  const type = name && shapes.namedType(name);
  if (type === undefined || !isAllowed(type, element)) {
    const expected = element === undefined || frame.keeper ? 'a type of the schema' : listTypes(reading, element);
    reading.report(frame, whyUnexpected(expected, text), [XSI_TYPE]);
    frame.shape = shapes.unchecked;
    return;
  }
  frame.shape = shapes.of(type);
  if (frame.keeper === undefined) frame.set(XSI_TYPE, shapes.typeKeys(element!.type).get(type));
  else needPrefix(reading, frame, prefixOf(text));
}

function isAllowed(type: Type, element: Element | undefined): boolean {
  return !isAbstract(type) && (element === undefined || mayStandFor(type, element));
}

/** The types that `xsi:type` may name for an element. */
export function listTypes({ shapes }: Pick<Reading, 'shapes'>, element: Element): string {
  const allowed = [...shapes.typeKeys(element.type)].filter(([type]) => isAllowed(type, element));
  return allowed.length === 0 ? 'no xsi:type' : `the xsi:type ${listChoices(allowed.map(([, key]) => describe(key)))}`;
}

function readNil(reading: Reading, frame: Frame, text: string): void {
  const { isNillable, fixed } = frame.element!;
  frame.isNil = isTrue(text);
  if (!isNillable) reading.report(frame, 'This element cannot be nil, since the schema does not make it nillable');
  else if (frame.isNil && fixed !== undefined) reading.report(frame, 'This element cannot be nil, since it is fixed');
  else if (!isBoolean(text)) reading.report(frame, whyUnexpected('true or false', text), [XSI_NIL]);
  if (frame.keeper === undefined) frame.set(XSI_NIL, frame.isNil);
}
