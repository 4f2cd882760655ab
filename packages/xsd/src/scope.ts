import { isNamespaceDeclaration, XML_NAMESPACE } from '@bixml/core';
import type { Prefixes } from './datatypes/primitive';
import type { Name } from './model/model';
import { declaredPrefix, isQName, localNameOf, prefixOf } from './model/names';

export interface Binding {
  prefix: string;
  uri: string;
  /** Its place among the declarations in scope, to be compared with a `mark`. */
  index: number;
  /** What the prefix means outside the element that declares it. */
  outer: Binding | undefined;
}

let lastVersion = 0;

/** The namespace declarations of the open elements. The default namespace has the prefix `''`. */
export class Scope implements Prefixes {
  /** It changes with each declaration, and no two scopes share one. So what was worked out under it still holds. */
  version = ++lastVersion;
  defaultNamespace = '';
  private readonly bindings = new Map<string, Binding | undefined>();
  private readonly declared: Binding[] = [];

  /** Taken before an element's declarations, and given to `release` after its end. */
  get mark(): number {
    return this.declared.length;
  }

  declare(prefix: string, uri: string): void {
    const binding = { prefix, uri, index: this.mark, outer: this.bindings.get(prefix) };
    this.declared.push(binding);
    this.bind(prefix, binding);
  }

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

  release(mark: number): void {
    while (this.declared.length > mark) {
      const { prefix, outer } = this.declared.pop()!;
      this.bind(prefix, outer);
    }
  }

  bindingOf(prefix: string): Binding | undefined {
    return this.bindings.get(prefix);
  }

  namespaceOf(prefix: string): string | undefined {
    if (prefix === '') return this.defaultNamespace;
    return prefix === 'xml' ? XML_NAMESPACE : this.bindings.get(prefix)?.uri || undefined;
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

  private bind(prefix: string, binding: Binding | undefined): void {
    if (binding === undefined) this.bindings.delete(prefix);
    else this.bindings.set(prefix, binding);
    if (prefix === '') this.defaultNamespace = binding?.uri ?? '';
    this.version = ++lastVersion;
  }
}
