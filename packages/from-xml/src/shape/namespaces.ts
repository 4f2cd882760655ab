import { describe, isNamespaceDeclaration, shorten, theOption, trimSpace, words } from '@bixml/core';
import type { NamespaceScope, ResolvedName } from './namespace-scope';
import { renameAttributes, type RenameContext } from './rename-attributes';
import type { Step } from './step';

/** `namespaces: 'strip'` */
export function stripPrefixes(scope: NamespaceScope, context: RenameContext): Step {
  const rename = (name: string): string | undefined =>
    isNamespaceDeclaration(name) ? undefined : scope.resolveAttribute(name).local;
  return {
    open(element) {
      element.name = scope.resolveElement(element.name).local;
      renameAttributes(element, rename, 'namespaces', context);
    },
  };
}

/** `namespaces: 'zend'` */
export function dropPrefixed(scope: NamespaceScope, context: RenameContext): Step {
  const rename = (name: string): string | undefined =>
    isNamespaceDeclaration(name) || scope.resolveAttribute(name).prefix !== '' ? undefined : name;
  return {
    open(element) {
      const { prefix, local } = scope.resolveElement(element.name);
      element.name = local;
      element.space = undefined;
      renameAttributes(element, rename, 'namespaces', context);
      if (prefix === '' || element.parent === undefined) return;
      element.isSkipped = true;
      element.readContent = () => '';
    },
  };
}

/** `namespaces: { uri: prefix }` */
export function choosePrefixes(
  chosen: Readonly<Record<string, string>>,
  scope: NamespaceScope,
  context: RenameContext,
): Step {
  const prefixes = new Map(Object.entries(chosen));
  const reserved = new Set(prefixes.values());

  function nameFor({ prefix, local, uri }: ResolvedName): string {
    const wanted = uri === undefined ? undefined : prefixes.get(uri);
    if (wanted === undefined && prefix !== '' && reserved.has(prefix)) {
      const clash = words`The document uses the prefix ${shorten(prefix)} for ${describe(uri)}, but ${theOption('namespaces')} gives it to another namespace`;
      context.place.fail('BAD_NAME', words`${clash}; choose a prefix for this one too`);
    }
    const final = wanted ?? prefix;
    return final === '' ? local : `${final}:${local}`;
  }

  return {
    open(element) {
      const resolved = scope.resolveElement(element.name);
      const declared = new Set<string>();
      const ownPrefix = resolved.uri === undefined ? undefined : prefixes.get(resolved.uri);
      const declaresOwn = Object.entries(element.attributes ?? {}).some(
        ([name, uri]) => isNamespaceDeclaration(name) && trimSpace(uri) === resolved.uri,
      );

      /** Where the caller has merged namespaces under one prefix, one declaration stays: the element's own, or else the first. */
      function renameDeclaration(name: string, uri: string): string | undefined {
        const prefix = prefixes.get(uri);
        if (prefix === undefined) return name;
        if (declared.has(prefix) || (prefix === ownPrefix && declaresOwn && uri !== resolved.uri)) return undefined;
        declared.add(prefix);
        return prefix === '' ? 'xmlns' : `xmlns:${prefix}`;
      }

      element.name = nameFor(resolved);
      const rename = (name: string, value: string): string | undefined =>
        isNamespaceDeclaration(name)
          ? renameDeclaration(name, trimSpace(value))
          : nameFor(scope.resolveAttribute(name));
      renameAttributes(element, rename, 'namespaces', context);
    },
  };
}
