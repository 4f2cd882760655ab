import { describe, isNamespaceDeclaration, shorten, theOption, trimSpace, words } from '@bixml/core';
import type { Attributes } from '../read/events';
import type { NamespaceScope, ResolvedName } from './namespace-scope';
import { renameAttributes, type RenameContext } from './rename-attributes';
import type { Step } from './step';

/** `namespaces: 'strip'` */
export function stripPrefixes(scope: NamespaceScope, context: RenameContext): Step {
  function localName(name: string, attributes: Readonly<Attributes>): string | undefined {
    if (isNamespaceDeclaration(name)) return undefined;
    const { prefix, local } = scope.resolveAttribute(name);
    // XHTML has both `lang` and `xml:lang`. The prefix `xml` means the same everywhere, so it can stay to tell them apart.
    return prefix === 'xml' && Object.hasOwn(attributes, local) ? name : local;
  }
  return {
    open(element) {
      element.name = scope.resolveElement(element.name).local;
      renameAttributes(element, (name) => localName(name, element.writtenAttributes!), 'namespaces', context);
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

  /** Where the caller has merged namespaces under one prefix, one declaration stays: the element's own, or else the first. */
  function createDeclarationRenamer(
    own: ResolvedName,
    attributes: Attributes,
  ): (name: string, uri: string) => string | undefined {
    const declared = new Set<string>();
    const ownPrefix = own.uri === undefined ? undefined : prefixes.get(own.uri);
    const declaresOwn = Object.entries(attributes).some(
      ([name, uri]) => isNamespaceDeclaration(name) && trimSpace(uri) === own.uri,
    );
    return (name, uri) => {
      const prefix = prefixes.get(uri);
      if (prefix === undefined) return name;
      if (declared.has(prefix) || (prefix === ownPrefix && declaresOwn && uri !== own.uri)) return undefined;
      declared.add(prefix);
      return prefix === '' ? 'xmlns' : `xmlns:${prefix}`;
    };
  }

  /** The value of `xsi:type` is a name too, whose prefix would mean nothing once its declaration is renamed. */
  function withTypeRenamed(attributes: Attributes): Attributes {
    const name = Object.keys(attributes).find((written) => scope.isXsiAttribute(written, 'type'));
    if (name === undefined) return attributes;
    const type = scope.resolveElement(trimSpace(attributes[name]!));
    const isChosen = type.uri !== undefined && type.local !== '' && prefixes.has(type.uri);
    return isChosen ? { ...attributes, [name]: nameFor(type) } : attributes;
  }

  return {
    open(element) {
      const resolved = scope.resolveElement(element.name);
      const { attributes } = element;
      element.name = nameFor(resolved);
      if (attributes === undefined) return;
      let renameDeclaration: ReturnType<typeof createDeclarationRenamer> | undefined;
      const rename = (name: string, value: string): string | undefined =>
        isNamespaceDeclaration(name)
          ? (renameDeclaration ??= createDeclarationRenamer(resolved, attributes))(name, trimSpace(value))
          : nameFor(scope.resolveAttribute(name));
      element.attributes = withTypeRenamed(attributes);
      renameAttributes(element, rename, 'namespaces', context);
    },
  };
}
