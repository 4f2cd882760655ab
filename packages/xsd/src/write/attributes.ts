import { describe, isNamespaceDeclaration, XSI_NAMESPACE } from '@bixml/core';
import { isTrue } from '../datatypes/primitives';
import { collapse } from '../datatypes/white-space';
import { whyUnexpected } from '../faults';
import { expandedName } from '../model/names';
import { allowsNamespace } from '../model/relations';
import { XSI_NAMES, XSI_NIL, XSI_TYPE } from '../shape/keys';
import type { AttributeField, Shape } from '../shape/shape';
import { byKey, type GivenAttribute, isDeclaration, stepsTo } from './given-attributes';
import type { Level } from './level';
import { knownKeysOf, whyUnknown } from './unknown-keys';
import { simpleTextOf, stringOf, type Writing } from './writing';

/** Adds the declared attributes in the schema's order, and then the others. */
export function addAttributes(writing: Writing, level: Level, shape: Shape, given: readonly GivenAttribute[]): void {
  const declared: { field: AttributeField; attribute: GivenAttribute }[] = [];
  const others: GivenAttribute[] = [];
  for (const attribute of given) {
    const field = fieldOf(writing, level, shape, attribute);
    if (field !== undefined) declared.push({ field, attribute });
    else if (attribute.key !== XSI_TYPE && !isDeclaration(attribute)) others.push(attribute);
  }
  if (declared.length > 1) declared.sort((first, second) => first.field.index - second.field.index);
  for (const { field, attribute } of declared) {
    const text = simpleTextOf(writing, level, field.datatype, attribute.value, stepsTo(attribute), attribute.isNested);
    addOnce(writing, level, attribute, writing.namer.qualifyAttribute(level, field.name), text);
  }
  if (others.length > 0) for (const attribute of others.sort(byKey)) addUndeclared(writing, level, shape, attribute);
}

/** Under `@attributes`, a name may also have the prefix that it would have in XML, as `xml:lang` does. */
export function fieldOf(
  { scope }: Writing,
  level: Level,
  { attributes }: Shape,
  { key, isNested }: GivenAttribute,
): AttributeField | undefined {
  const field = attributes.byKey.get(key);
  if (field !== undefined || !isNested || !key.includes(':')) return field;
  const named = attributes.byName.get(expandedName(scope.resolve(key.slice(1)) ?? {}));
  if (named !== undefined) level.nested!.set(named.key, key.slice(1));
  return named;
}

export function isNil(given: readonly GivenAttribute[]): boolean {
  return given.some(
    ({ key, value }) => key === XSI_NIL && (typeof value === 'string' ? isTrue(collapse(value)) : value === true),
  );
}

function addUndeclared(writing: Writing, level: Level, shape: Shape, attribute: GivenAttribute): void {
  const { key, value, isNested } = attribute;
  const { wildcard } = shape.attributes;
  const steps = stepsTo(attribute);
  const name = XSI_NAMES.find((local) => key === `@xsi:${local}`);
  const isFlag = name === 'nil' && typeof value === 'boolean';
  if (name === 'nil' && !isFlag && !isNested) writing.report(level, whyUnexpected('true or false', value), steps);
  else if (name !== undefined) {
    const text = isFlag ? String(value) : stringOf(writing, level, value, steps);
    level.setAttribute(writing.namer.qualifyAttribute(level, { namespace: XSI_NAMESPACE, name }), text);
  } else if (wildcard !== undefined && (/[:{]/.test(key) || allowsNamespace(wildcard, ''))) {
    addKeptAttribute(writing, level, attribute);
  } else writing.report(level, whyUnknown(key, knownKeysOf(shape)), steps);
}

export function addKeptAttribute(writing: Writing, level: Level, attribute: GivenAttribute): void {
  const { key, value } = attribute;
  const name = writing.namer.nameForKey(level, key.slice(1), true);
  if (name === undefined || isNamespaceDeclaration(name)) {
    return writing.report(level, `${describe(key)} cannot be the name of an attribute`, stepsTo(attribute));
  }
  const isFlag = key === XSI_NIL && typeof value === 'boolean';
  addOnce(
    writing,
    level,
    attribute,
    name,
    isFlag ? String(value) : stringOf(writing, level, value, stepsTo(attribute)),
  );
}

function addOnce(writing: Writing, level: Level, attribute: GivenAttribute, name: string, text: string): void {
  if (level.attributes === undefined || !Object.hasOwn(level.attributes, name)) level.setAttribute(name, text);
  else writing.report(level, 'This attribute is given twice', stepsTo(attribute));
}
