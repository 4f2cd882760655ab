import {
  describe,
  type Fail,
  isNamespaceDeclaration,
  PrefixBindings,
  setOwn,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
} from '@bixml/core';
import type { Attributes } from '@bixml/from-xml';
import type { PeerObject } from '../common/keys';

export function createBindings(): PrefixBindings {
  const bindings = new PrefixBindings();
  bindings.declare('xml', XML_NAMESPACE);
  bindings.declare('xmlns', XMLNS_NAMESPACE);
  return bindings;
}

export function declareAll(bindings: PrefixBindings, attributes: Attributes = {}): void {
  for (const name of Object.keys(attributes).filter(isNamespaceDeclaration))
    bindings.declare(name.slice('xmlns:'.length), attributes[name]!);
}

/** With no `fail`, a prefix that is not declared stands for itself. */
export function describeElement(name: string, bindings: PrefixBindings, fail: Fail | undefined): PeerObject {
  const [prefix, local] = partsOf(name);
  return { uri: prefix === '' ? (bindings.bindingOf('')?.uri ?? '') : uriOf(prefix, bindings, fail), local };
}

/** Under the option `xmlns`, the value of each attribute is an object. */
export function describeAttributes(
  attributes: Attributes,
  bindings: PrefixBindings,
  fail: Fail | undefined,
): PeerObject {
  const described: PeerObject = {};
  for (const [name, value] of Object.entries(attributes)) {
    const [prefix, local] = name === 'xmlns' ? [name, ''] : partsOf(name);
    setOwn<unknown>(described, name, { name, value, prefix, local, uri: prefix && uriOf(prefix, bindings, fail) });
  }
  return described;
}

function partsOf(name: string): [prefix: string, local: string] {
  return name.includes(':') ? (name.split(':') as [string, string]) : ['', name];
}

function uriOf(prefix: string, bindings: PrefixBindings, fail: Fail | undefined): string {
  return (
    bindings.bindingOf(prefix)?.uri || (fail?.('BAD_NAME', `The prefix ${describe(prefix)} is not declared`) ?? prefix)
  );
}
