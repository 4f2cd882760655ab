import { describe, isNamespaceDeclaration, XMLNS_NAMESPACE } from '@bixml/core';
import type { Attributes } from '@bixml/from-xml';
import { prefixesOfLiteral } from '../datatypes/facets';
import { whyUnexpected } from '../faults';
import type { Name } from '../model/model';
import { declaredPrefix, expandedName } from '../model/names';
import { allowsNamespace, textOfLiteral } from '../model/relations';
import { lookupNameOf } from '../shape/attributes';
import { isInstanceAttribute, pathOfAttribute } from '../shape/keys';
import type { AttributeField } from '../shape/shape';
import { whyNotAllowed, whyNotDeclared, whyUndeclaredPrefix } from './messages';
import type { OpenElement } from './open-element';
import type { Validation } from './validation';

export function checkAttributes(validation: Validation, element: OpenElement, attributes: Attributes): void {
  const { byName, required, withDefault } = element.shape.attributes;
  let requiredCount = 0;
  /** The expanded names of those with a prefix, since two prefixes can stand for one namespace. */
  let qualified: Set<string> | undefined;
  // Unlike a list of the keys, this loop lets the engine read each value without a look-up.
  for (const written in attributes) {
    const given = attributes[written]!;
    let field = byName.get(written);
    if (field === undefined) {
      if (isNamespaceDeclaration(written)) passDeclaration(validation, element, written, given);
      else if (written.includes(':'))
        field = findQualified(validation, element, written, given, (qualified ??= new Set()));
      else checkUndeclared(validation, element, { namespace: '', name: written }, written, given);
      if (field === undefined) continue;
    }
    if (field.isRequired) requiredCount++;
    pass(
      validation,
      element,
      field.name,
      element.keeper === undefined ? field.key : `@${written}`,
      given,
      field,
      field,
    );
  }
  const mayLackDefault = validation.givesDefaults && withDefault.length > 0;
  if (requiredCount < required.length || mayLackDefault) checkMissing(validation, element, attributes, qualified);
}

function checkMissing(
  validation: Validation,
  element: OpenElement,
  attributes: Attributes,
  qualified: ReadonlySet<string> | undefined,
): void {
  const { required, withDefault } = element.shape.attributes;
  const isMissing = ({ name }: AttributeField): boolean =>
    name.namespace === '' ? !Object.hasOwn(attributes, name.name) : !qualified?.has(lookupNameOf(name));
  for (const { name, key } of required.filter(isMissing)) {
    validation.report(element, `The attribute ${describe(name.name)} is required, but missing`, pathOfAttribute(key));
  }
  if (!validation.givesDefaults) return;
  for (const field of withDefault) if (!field.isRequired && isMissing(field)) passDefault(validation, element, field);
}

/** Finds the field for an attribute that has a prefix. If the type declares none, the attribute is dealt with here. */
function findQualified(
  validation: Validation,
  element: OpenElement,
  written: string,
  given: string,
  seen: Set<string>,
): AttributeField | undefined {
  const found = element.shape.attributes.writtenNames.lookUp(validation.scope, written);
  if (found === undefined || seen.has(found.expanded)) {
    const reason = found ? 'This attribute is given twice' : whyUndeclaredPrefix(written);
    validation.report(element, reason, [`@${written}`], given);
    return undefined;
  }
  seen.add(found.expanded);
  if (found.field === undefined) checkUndeclared(validation, element, found.name, written, given);
  return found.field;
}

/** An attribute that the type does not list: one of `xsi`, one for the wildcard, or a fault. */
function checkUndeclared(
  validation: Validation,
  element: OpenElement,
  name: Name,
  written: string,
  given: string,
): void {
  const { attributes } = element.shape;
  const { wildcard } = attributes;
  const isKept = element.keeper !== undefined;
  if (isInstanceAttribute(name)) {
    // In a typed value, `xsi:type` and `xsi:nil` are properties of the element.
    if (isKept) pass(validation, element, name, `@${written}`, given);
    else if (name.name.endsWith('Location')) pass(validation, element, name, `@xsi:${name.name}`, given);
    return;
  }
  const isTaken = !isKept && (attributes.byKey.has(`@${written}`) || written.startsWith('xsi:'));
  const key = `@${isTaken ? expandedName(name) : written}`;
  if (wildcard === undefined || !allowsNamespace(wildcard, name.namespace)) {
    return validation.report(element, whyNotAllowed(attributes, written), pathOfAttribute(key), given);
  }
  const global = wildcard.process === 'skip' ? undefined : validation.shapes.globalAttribute(name);
  if (global !== undefined || wildcard.process !== 'strict') pass(validation, element, name, key, given, global);
  else validation.report(element, whyNotDeclared('attribute', name), pathOfAttribute(key), given);
}

/** Checks an attribute by its declaration, if it has one, and gives it to the consumer. */
function pass(
  validation: Validation,
  element: OpenElement,
  name: Name,
  key: string,
  given: string,
  declaration?: AttributeField,
  field?: AttributeField,
): void {
  const datatype = declaration?.datatype;
  let checked = datatype?.check(given, validation.scope, declaration!.fixed);
  if (typeof checked === 'object') {
    validation.report(element, whyUnexpected(checked.expected, given), pathOfAttribute(key));
    checked = undefined;
  }
  element.isObject = true;
  validation.consumer.attribute(element, { name, key, field, datatype, given, checked, preset: undefined });
}

/** Only in content that is kept as written is a declaration an attribute like any other. */
function passDeclaration(validation: Validation, element: OpenElement, written: string, given: string): void {
  if (element.keeper === undefined || (element.keeper === element && element.field !== undefined)) return;
  pass(validation, element, { namespace: XMLNS_NAMESPACE, name: declaredPrefix(written) }, `@${written}`, given);
}

function passDefault({ consumer }: Validation, element: OpenElement, field: AttributeField): void {
  const { name, key, datatype, attribute } = field;
  const preset = attribute.default!;
  const given = textOfLiteral(preset);
  const checked = datatype.check(given, prefixesOfLiteral(preset)) as string;
  consumer.attribute(element, { name, key, field, datatype, given, checked, preset });
}
