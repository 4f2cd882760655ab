// Works out what is to be written for an element that has a declaration.
import { getOwn, Numeral, XSI_NAMESPACE } from '@bixml/core';
import { whyUnexpected } from '../faults';
import type { Element, Name, Type } from '../model/model';
import { TEXT, XSI_NIL, XSI_TYPE } from '../shape/keys';
import type { JsonObject, Leaf, Shape } from '../shape/shape';
import { listTypes } from '../validate/instance-attributes';
import { addAttributes, fieldOf, isNil } from './attributes';
import { planChildren } from './children';
import {
  attributesIn,
  declarePrefixes,
  type GivenAttribute,
  hasBareName,
  NO_ATTRIBUTES,
  stepsTo,
} from './given-attributes';
import { hasBareNameIn, planKeptContent } from './kept';
import type { Level } from './level';
import { isObjectValue, simpleTextOf, stringOf, type Writing } from './writing';

const TYPE_ATTRIBUTE: Name = { namespace: XSI_NAMESPACE, name: 'type' };
const NIL: JsonObject = { [XSI_NIL]: true };
const TO_TEXT = [TEXT];

export function planElement(writing: Writing, level: Level, leaf: Leaf, value: unknown): void {
  const declared = writing.shapes.ofLeaf(leaf);
  const object = value === null ? NIL : isObjectValue(value) ? value : undefined;
  const keys = object && Object.keys(object);
  const given = object === undefined ? NO_ATTRIBUTES : attributesIn(writing, level, object, keys!);
  if (given.length > 0) declarePrefixes(writing, level, given, false);
  if (declared.isAnyType && value !== null) {
    nameElement(writing, level, leaf, declared, value, given);
    return planKeptContent(writing, level, value, given);
  }
  const tag = given.length === 0 ? undefined : given.find(({ key }) => key === XSI_TYPE);
  const type = tag && typeNamedBy(writing, leaf.element!, tag);
  const shape = type === undefined ? declared : writing.shapes.of(type);
  // The name of a type in no namespace can be written only where there is no default one.
  nameElement(writing, level, leaf, shape, value, given, type?.namespace === '');
  if (tag !== undefined) addType(writing, level, leaf.element!, tag, type);
  if (tag !== undefined && type === undefined) return;
  if (object !== undefined) planObject(writing, level, leaf, shape, object, keys!, given);
  else if (shape.text !== undefined && shape.attributes.required.length === 0) {
    level.isBare = true;
    planText(writing, level, leaf, shape, value);
  } else writing.report(level, whyUnexpected('an object', value));
}

function typeNamedBy(
  { shapes, scope }: Writing,
  { type }: Element,
  { value, isNested }: GivenAttribute,
): Type | undefined {
  if (typeof value !== 'string') return undefined;
  const name = isNested ? scope.resolve(value) : undefined;
  return shapes.typesByKey(type).get(value) ?? (name && shapes.namedType(name));
}

function addType(writing: Writing, level: Level, element: Element, tag: GivenAttribute, type: Type | undefined): void {
  const { namer, shapes } = writing;
  if (type === undefined) writing.report(level, whyUnexpected(listTypes(shapes, element), tag.value), stepsTo(tag));
  // The validator skips the content of an element whose type it does not know.
  const text = type === undefined ? '' : namer.qualify(level, type as Name);
  level.setAttribute(namer.qualifyAttribute(level, TYPE_ATTRIBUTE), text);
}

/**
 * Settles the default namespace, and names the element. A value assumes that the root's namespace is the default one,
 * unless it says otherwise or the root's children are in none. The user's choice holds wherever no name depends on that.
 */
function nameElement(
  writing: Writing,
  level: Level,
  leaf: Leaf,
  shape: Shape,
  value: unknown,
  given: readonly GivenAttribute[],
  needsNoDefault = false,
): void {
  const { namer } = writing;
  const { namespace } = leaf.field!;
  const isForced = needsNoDefault || namespace === '';
  if (isForced) level.assumedDefault = '';
  const assumed = (level.assumedDefault ??= shape.content.suitsDefaultNamespace ? namespace : '');
  if (namer.chosen.size === 0 || isForced || dependsOnDefault(writing, level, shape, value, given)) {
    namer.declareDefault(level, assumed);
  } else if (level.depth === 0)
    namer.declareDefault(level, namer.chosenDefault ?? (namer.chosen.has(assumed) ? '' : assumed));
  else if (namespace === namer.chosenDefault) namer.declareDefault(level, namespace);
  level.name = namer.nameOfField(level, leaf.field!);
}

function dependsOnDefault(
  writing: Writing,
  level: Level,
  shape: Shape,
  value: unknown,
  given: readonly GivenAttribute[],
): boolean {
  if (shape.isAnyType) return hasBareNameIn(value, given);
  if (shape.text?.hasQNames && hasBareName(isObjectValue(value) ? value[TEXT] : value)) return true;
  const mayBeQName = (attribute: GivenAttribute): boolean =>
    fieldOf(writing, level, shape, attribute)?.datatype.hasQNames ?? !attribute.key.startsWith('@xsi:');
  return given.some((attribute) => mayBeQName(attribute) && hasBareName(attribute.value));
}

function planObject(
  writing: Writing,
  level: Level,
  leaf: Leaf,
  shape: Shape,
  object: JsonObject,
  keys: readonly string[],
  given: readonly GivenAttribute[],
): void {
  const isEmptied = given.length > 0 && isNil(given);
  if (given.length > 0) addAttributes(writing, level, shape, given);
  if (shape.hasTextKey) {
    const text = getOwn(object, TEXT);
    if (text !== undefined && shape.text !== undefined) planText(writing, level, leaf, shape, text);
    else if (text !== undefined) level.text = stringOf(writing, level, text, TO_TEXT);
    else if (shape.text !== undefined && !isEmptied && !leaf.hasDefault) {
      writing.report(level, `The key "${TEXT}" is missing`, TO_TEXT);
    }
  }
  planChildren(writing, level, shape, object, keys, isEmptied);
}

function planText(writing: Writing, level: Level, { element, hasDefault }: Leaf, shape: Shape, value: unknown): void {
  if (hasDefault && value === '') return;
  level.text = simpleTextOf(writing, level, shape.text!, value, TO_TEXT);
  // A number or a boolean has lost its spelling. If it is the element's fixed value, it gets the schema's, because
  // libxml2 compares the two as text, and would refuse `true` where the schema says `1`.
  const fixed = hasDefault && typeof value !== 'string' && !(value instanceof Numeral) ? element!.fixed : undefined;
  if (typeof fixed === 'string' && writing.shapes.fixedCheck(element!).holds(level.text, writing.scope))
    level.text = fixed;
}
