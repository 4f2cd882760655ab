import {
  describe,
  getOwn,
  isNamespaceDeclaration,
  isRecord,
  trimSpace,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
} from '@bixml/core';
import { type Path, whyUnexpected } from '../faults';
import { declaredPrefix, isNCName } from '../model/names';
import { ATTRIBUTES, isReserved } from '../shape/keys';
import type { JsonObject } from '../shape/shape';
import type { Level } from './level';
import { stringOf, type Writing } from './writing';

/** An attribute or a namespace declaration in the value. */
export interface GivenAttribute {
  /** It has its `@`, even if it stands under `@attributes`. */
  key: string;
  value: unknown;
  /** Whether it stands there, so that a string is XML text. */
  isNested: boolean;
}

export const NO_ATTRIBUTES: readonly GivenAttribute[] = [];
const AT_SIGN = 0x40;

export function isAttributeKey(key: string): boolean {
  return key.charCodeAt(0) === AT_SIGN && !isReserved(key);
}

export function isDeclaration({ key }: Pick<GivenAttribute, 'key'>): boolean {
  return key.startsWith('@xmlns') && isNamespaceDeclaration(key.slice(1));
}

export function stepsTo({ key, isNested }: GivenAttribute): Path {
  return isNested ? [ATTRIBUTES, key.slice(1)] : [key];
}

/** What is written must not depend on the order of keys. */
export function byKey(first: GivenAttribute, second: GivenAttribute): number {
  return Number(first.isNested) - Number(second.isNested) || (first.key < second.key ? -1 : 1);
}

export function attributesIn(
  writing: Writing,
  level: Level,
  object: JsonObject,
  keys: readonly string[],
): readonly GivenAttribute[] {
  let given: GivenAttribute[] | undefined;
  for (const key of keys) {
    if (key.charCodeAt(0) !== AT_SIGN || object[key] === undefined) continue;
    if (key === ATTRIBUTES) given = nestedAttributesIn(writing, level, object).concat(given ?? []);
    else if (!isReserved(key)) (given ??= []).push({ key, value: object[key], isNested: false });
  }
  return given ?? NO_ATTRIBUTES;
}

function nestedAttributesIn(writing: Writing, level: Level, object: JsonObject): GivenAttribute[] {
  const nested = object[ATTRIBUTES] ?? {};
  if (!isRecord(nested)) writing.report(level, whyUnexpected('an object', nested), [ATTRIBUTES]);
  return Object.entries(isRecord(nested) ? nested : {}).flatMap(([name, value]) => {
    const key = `@${name}`;
    if (value === undefined) return [];
    if (!isReserved(key) && getOwn(object, key) !== undefined) {
      writing.report(level, 'This attribute is given twice', [ATTRIBUTES, name]);
      return [];
    }
    if (!isReserved(key)) (level.nested ??= new Map()).set(key, name);
    return { key, value, isNested: true };
  });
}

/**
 * Declares the prefixes that a value has `@xmlns` keys for. Unless `isVerbatim` is set, one that an ancestor has declared
 * alike is left out, and the default namespace gives way to the user's choice of prefixes.
 */
export function declarePrefixes(
  writing: Writing,
  level: Level,
  given: readonly GivenAttribute[],
  isVerbatim: boolean,
): void {
  const { scope, namer } = writing;
  for (const declaration of given.filter(isDeclaration).sort(byKey)) {
    const { key, value } = declaration;
    const prefix = declaredPrefix(key.slice(1));
    const uri = stringOf(writing, level, value, stepsTo(declaration));
    if (typeof value !== 'string' && uri === '') continue;
    if (key === '@xmlns:' || !mayBind(prefix, uri)) {
      writing.report(level, `${describe(key)} cannot declare the namespace ${describe(uri)}`, stepsTo(declaration));
      continue;
    }
    if (prefix === '') level.assumedDefault = uri;
    const isNeeded =
      (level.depth === 0 || scope.namespaceOf(prefix) !== uri) && (prefix !== '' || namer.chosen.size === 0);
    if (isVerbatim || isNeeded) namer.declare(level, prefix, uri);
  }
}

/** [Reserved prefixes and namespace names](https://www.w3.org/TR/xml-names/#xmlReserved) */
function mayBind(prefix: string, uri: string): boolean {
  if (uri === XMLNS_NAMESPACE || (prefix === 'xml') !== (uri === XML_NAMESPACE)) return false;
  return prefix === '' || (uri !== '' && prefix !== 'xmlns' && isNCName(prefix));
}

/** Whether a value is or holds a name with no prefix, which may be a QName that depends on the default namespace. */
export function hasBareName(value: unknown): boolean {
  if (Array.isArray(value)) return value.some((part) => typeof part === 'string' && hasBareName(part));
  return typeof value === 'string' && isNCName(trimSpace(value));
}
