// The elements that no type describes: those of `anyType`, and those that a wildcard takes.
import { describe, getOwn } from '@bixml/core';
import type { Name } from '../model/model';
import { declaredPrefix, parseExpandedName } from '../model/names';
import { tokenOf } from '../shape/content';
import { ATTRIBUTES, CHILDREN, TEXT } from '../shape/keys';
import { addKeptAttribute } from './attributes';
import {
  attributesIn,
  byKey,
  declarePrefixes,
  type GivenAttribute,
  hasBareName,
  isAttributeKey,
  isDeclaration,
  NO_ATTRIBUTES,
} from './given-attributes';
import type { Level } from './level';
import { listedChild, listedIn } from './listed';
import { isObjectValue, stringOf, type Writing } from './writing';

/** The name that a child will have, by the declarations around it and its own. */
export function resolveKept({ scope }: Writing, parent: Level, key: string, value: unknown): Name | undefined {
  const { mark } = scope;
  if (parent.assumedDefault !== scope.defaultNamespace) scope.declare('', parent.assumedDefault!);
  const object = isObjectValue(value) ? value : {};
  const nested = Object.entries(object[ATTRIBUTES] ?? {}).map(([name, uri]) => [`@${name}`, uri] as const);
  for (const [name, uri] of [...Object.entries(object), ...nested]) {
    if (typeof uri === 'string' && isDeclaration({ key: name })) scope.declare(declaredPrefix(name.slice(1)), uri);
  }
  const name = parseExpandedName(key) ?? scope.resolve(key);
  scope.release(mark);
  return name;
}

export function planKeptElement(writing: Writing, level: Level, key: string, value: unknown): void {
  const { namer, scope } = writing;
  const given = isObjectValue(value) ? attributesIn(writing, level, value, Object.keys(value)) : NO_ATTRIBUTES;
  declarePrefixes(writing, level, given, true);
  const assumed = (level.assumedDefault ??= '');
  if (assumed !== scope.defaultNamespace && (hasBareName(key) || hasBareNameIn(value, given))) {
    namer.declareDefault(level, assumed);
  }
  const name = namer.nameForKey(level, key, false);
  if (name === undefined) writing.report(level, `${describe(key)} cannot be the name of an element`);
  level.name = name ?? key;
  planKeptContent(writing, level, value, given);
}

export function planKeptContent(
  writing: Writing,
  level: Level,
  value: unknown,
  given: readonly GivenAttribute[],
): void {
  if (!isObjectValue(value)) {
    level.isBare = true;
    level.text = stringOf(writing, level, value, [], 'a string or an object');
    return;
  }
  for (const key of Object.keys(value)) {
    const isKnown = key === TEXT || key === CHILDREN || key === ATTRIBUTES || isAttributeKey(key);
    if (isKnown || value[key] === undefined) continue;
    writing.report(
      level,
      `The key ${describe(key)} is unknown here; the children of this element go in "${CHILDREN}"`,
      [key],
    );
  }
  for (const attribute of given.toSorted(byKey))
    if (!isDeclaration(attribute)) addKeptAttribute(writing, level, attribute);
  const text = getOwn(value, TEXT);
  if (text !== undefined) level.text = stringOf(writing, level, text, [TEXT]);
  const token = tokenOf(writing.shapes.unchecked.content, undefined, '');
  level.children = listedIn(writing, level, value).map((entry) =>
    typeof entry === 'string' ? entry : listedChild(entry, undefined, token),
  );
}

/** Whether an element's own text or attributes may be QNames in the default namespace. */
export function hasBareNameIn(value: unknown, given: readonly GivenAttribute[]): boolean {
  const texts = isObjectValue(value)
    ? [value[TEXT], value[CHILDREN], ...given.map((attribute) => attribute.value)]
    : [value];
  return texts.some(hasBareName);
}
