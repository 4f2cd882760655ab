import { XML_NAMESPACE } from '@bixml/core';
import type { Prefixes } from './datatypes/primitive';
import type { Name } from './model/model';
import { isQName, localNameOf, prefixOf } from './model/names';

export interface Binding {
  prefix: string;
  uri: string;
  /** Its place among the declarations in scope, to be compared with a `mark`. */
  index: number;
  /** What the prefix means outside the element that declares it. */
  outer: Binding | undefined;
}

/** The namespace declarations of the open elements. The default namespace has the prefix `''`. */
export class Scope implements Prefixes {
  private readonly bindings = new Map<string, Binding | undefined>();
  private readonly declared: Binding[] = [];

  /** Taken before an element's declarations, and given to `release` after its end. */
  get mark(): number {
    return this.declared.length;
  }

  declare(prefix: string, uri: string): void {
    const binding = { prefix, uri, index: this.mark, outer: this.bindings.get(prefix) };
    this.declared.push(binding);
    this.bindings.set(prefix, binding);
  }

  /** Binds a prefix that is free, for the rest of the document. */
  declareForGood(prefix: string, uri: string): void {
    this.bindings.set(prefix, { prefix, uri, index: -1, outer: undefined });
  }

  release(mark: number): void {
    while (this.declared.length > mark) {
      const { prefix, outer } = this.declared.pop()!;
      this.bindings.set(prefix, outer);
    }
  }

  bindingOf(prefix: string): Binding | undefined {
    return this.bindings.get(prefix);
  }

  namespaceOf(prefix: string): string | undefined {
    const uri = this.bindings.get(prefix)?.uri;
    return prefix === '' ? (uri ?? '') : prefix === 'xml' ? XML_NAMESPACE : uri || undefined;
  }

  /** The name that an element or a QName value stands for, if it is well-formed and its prefix is declared. */
  resolve(qualifiedName: string): Name | undefined {
    const namespace = isQName(qualifiedName) ? this.namespaceOf(prefixOf(qualifiedName)) : undefined;
    return namespace === undefined ? undefined : { namespace, name: localNameOf(qualifiedName) };
  }
}
