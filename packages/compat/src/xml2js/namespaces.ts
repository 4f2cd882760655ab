import { describe, type Fail, isNamespaceDeclaration, setOwn, XML_NAMESPACE } from '@bixml/core';
import type { Attributes } from '@bixml/from-xml';
import type { Keyed } from '../common/keys';

/** What each prefix stands for. An element that declares some inherits the others through the prototype. */
export type Bindings = Record<string, string | undefined>;

export const BUILT_IN_BINDINGS: Bindings = /* @__PURE__ */ Object.assign(/* @__PURE__ */ Object.create(null), {
  xml: XML_NAMESPACE,
  xmlns: 'http://www.w3.org/2000/xmlns/',
});

export function withDeclarations(outer: Bindings, attributes: Attributes = {}): Bindings {
  let bindings = outer;
  for (const name of Object.keys(attributes).filter(isNamespaceDeclaration)) {
    if (bindings === outer) bindings = Object.create(outer);
    bindings[name.slice('xmlns:'.length)] = attributes[name];
  }
  return bindings;
}

/** With no `fail`, a prefix that is not declared stands for itself. */
export function describeElement(name: string, bindings: Bindings, fail: Fail | undefined): Keyed {
  const [prefix, local] = partsOf(name);
  return { uri: prefix === '' ? (bindings[''] ?? '') : uriOf(prefix, bindings, fail), local };
}

/** Under the option `xmlns`, the value of each attribute is an object. */
export function describeAttributes(attributes: Attributes, bindings: Bindings, fail: Fail | undefined): Keyed {
  const described: Keyed = {};
  for (const [name, value] of Object.entries(attributes)) {
    const [prefix, local] = name === 'xmlns' ? [name, ''] : partsOf(name);
    setOwn<unknown>(described, name, { name, value, prefix, local, uri: prefix && uriOf(prefix, bindings, fail) });
  }
  return described;
}

function partsOf(name: string): [prefix: string, local: string] {
  return name.includes(':') ? (name.split(':') as [string, string]) : ['', name];
}

function uriOf(prefix: string, bindings: Bindings, fail: Fail | undefined): string {
  return bindings[prefix] || (fail?.('BAD_NAME', `The prefix ${describe(prefix)} is not declared`) ?? prefix);
}
