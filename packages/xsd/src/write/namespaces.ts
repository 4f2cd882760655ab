import { describe, isNamespaceDeclaration, XML_NAMESPACE, XMLNS_NAMESPACE, XSI_NAMESPACE } from '@bixml/core';
import { whyUnexpected } from '../faults';
import type { Name } from '../model/model';
import { declarationOf, declaredPrefix, freeName, isNCName, isQName, parseExpandedName } from '../model/names';
import type { JsonObject } from '../shape/shape';
import { checkCharacters, type Draft, type Writing } from './draft';

export function isDeclarationKey(key: string): boolean {
  return key.startsWith('@') && isNamespaceDeclaration(key.slice(1));
}

/**
 * Declares the prefixes that a value has `@xmlns` keys for. One that an ancestor has declared alike is left out, unless
 * `isVerbatim` is set.
 */
export function declarePrefixes(writing: Writing, draft: Draft, object: JsonObject, isVerbatim: boolean): void {
  for (const [key, prefix, uri] of declarationsIn(object)) {
    if (typeof uri !== 'string') writing.report(draft, whyUnexpected('a string', uri), [key]);
    else if (key === '@xmlns:' || !mayBind(prefix, uri)) {
      writing.report(draft, `${describe(key)} cannot declare the namespace ${describe(uri)}`, [key]);
    } else if (isVerbatim || draft.parent === undefined || writing.scope.namespaceOf(prefix) !== uri) {
      declare(writing, draft, prefix, checkCharacters(writing, draft, uri, [key]));
    }
  }
}

export function declarationsIn(object: JsonObject): [key: string, prefix: string, uri: unknown][] {
  const keys = Object.keys(object).filter((key) => isDeclarationKey(key) && object[key] !== undefined);
  return keys.sort().map((key) => [key, declaredPrefix(key.slice(1)), object[key]]);
}

/** [Reserved prefixes and namespace names](https://www.w3.org/TR/xml-names/#xmlReserved) */
function mayBind(prefix: string, uri: string): boolean {
  if (uri === XMLNS_NAMESPACE || (prefix === 'xml') !== (uri === XML_NAMESPACE)) return false;
  return prefix === '' || (uri !== '' && prefix !== 'xmlns' && isNCName(prefix));
}

export function declare({ scope }: Writing, draft: Draft, prefix: string, uri: string): void {
  // A needless `xmlns=""` would do harm: libxml2 finds no type for an `xsi:type` in its scope.
  if (uri !== '' || scope.namespaceOf(prefix) !== '') draft.setAttribute(declarationOf(prefix), uri);
  scope.declare(prefix, uri);
}

/** How the name of an element or a type is written in a draft. */
export function qualify(writing: Writing, draft: Draft, { namespace, name }: Name): string {
  if (writing.scope.namespaceOf('') === namespace) return name;
  if (namespace !== '') return `${prefixFor(writing, draft, namespace)}:${name}`;
  declare(writing, draft, '', '');
  return name;
}

export function qualifyAttribute(writing: Writing, draft: Draft, { namespace, name }: Name): string {
  return namespace === '' ? name : `${prefixFor(writing, draft, namespace)}:${name}`;
}

/** The name for a key that is kept as written, or that is `{namespace}name`. Any other key gives `undefined`. */
export function nameForKey(writing: Writing, draft: Draft, key: string, isAttribute: boolean): string | undefined {
  const expanded = parseExpandedName(key);
  if (expanded !== undefined) {
    return isNCName(expanded.name) ? (isAttribute ? qualifyAttribute : qualify)(writing, draft, expanded) : undefined;
  }
  if (key.startsWith('xsi:') && writing.scope.namespaceOf('xsi') === undefined) {
    prefixFor(writing, draft, XSI_NAMESPACE);
  }
  return isQName(key) ? key : undefined;
}

/**
 * The prefix to write for a namespace. It is the schema's, with a number added if the value has given that prefix
 * another meaning. If it is not yet in scope, the root declares it.
 */
function prefixFor({ scope, shapes }: Writing, draft: Draft, namespace: string): string {
  const wanted = shapes.schema.prefixes.find(([uri]) => uri === namespace)?.[1] ?? 'ns';
  const prefix = freeName(wanted, (candidate) => (scope.namespaceOf(candidate) ?? namespace) !== namespace);
  if (scope.namespaceOf(prefix) === undefined) {
    scope.declareForGood(prefix, namespace);
    draft.root.setAttribute(declarationOf(prefix), namespace);
  }
  return prefix;
}
