import { isNamespaceDeclaration, type PrefixBinding, PrefixBindings, XML_NAMESPACE } from '@bixml/core';
import type { Prefixes } from './datatypes/primitive';
import type { Name } from './model/model';
import { declaredPrefix, isQName, localNameOf, prefixOf } from './model/names';

let lastVersion = 0;

/** The declarations in scope, as the validator and the loader of schemas need them. */
export class Scope extends PrefixBindings implements Prefixes {
  /** It changes with each declaration, and no two scopes share one. So what was worked out under it still holds. */
  version = ++lastVersion;
  defaultNamespace = '';

  /** Takes the declarations among an element's attributes. `intern` may swap a namespace for an equal string. */
  declareAll(attributes: Readonly<Record<string, string>>, intern = (uri: string) => uri): void {
    for (const name in attributes) {
      if (isNamespaceDeclaration(name)) this.declare(declaredPrefix(name), intern(attributes[name]!));
    }
  }

  /** Binds a prefix that is free, for the rest of the document. */
  declareForGood(prefix: string, uri: string): void {
    this.bind(prefix, { prefix, uri, index: -1, outer: undefined });
  }

  namespaceOf(prefix: string): string | undefined {
    if (prefix === '') return this.defaultNamespace;
    return prefix === 'xml' ? XML_NAMESPACE : this.bindingOf(prefix)?.uri || undefined;
  }

  /** The name that an element or a QName value stands for, if it is well-formed and its prefix is declared. */
  resolve(qualifiedName: string): Name | undefined {
    const namespace = isQName(qualifiedName) ? this.namespaceOf(prefixOf(qualifiedName)) : undefined;
    return namespace === undefined ? undefined : { namespace, name: localNameOf(qualifiedName) };
  }

  /** What each prefix means now, for a name that is to be resolved later. */
  snapshot(): ReadonlyMap<string, string> {
    return new Map([
      ['', ''],
      ['xml', XML_NAMESPACE],
      ...this.declared.map(({ prefix, uri }) => [prefix, uri] as const),
    ]);
  }

  protected override bind(prefix: string, binding: PrefixBinding | undefined): void {
    super.bind(prefix, binding);
    if (prefix === '') this.defaultNamespace = binding?.uri ?? '';
    this.version = ++lastVersion;
  }
}
