import { internalize, isNamespaceDeclaration } from '@bixml/core';
import type { ParseSettings } from './options';

const MOST_KNOWN = 2048;
const LONGEST_KNOWN = 128;

/** Remembers a bounded number of keys. A key that is made anew must be hashed and looked up before it can be used. */
function remembering(keyOf: (name: string) => string): (name: string) => string {
  const known = new Map<string, string>();
  return (name) => {
    let key = known.get(name);
    if (key !== undefined) return key;
    if (name.length > LONGEST_KNOWN) return keyOf(name);
    if (known.size === MOST_KNOWN) known.clear();
    known.set(internalize(name), (key = internalize(keyOf(name))));
    return key;
  };
}

const withoutPrefix = /* @__PURE__ */ remembering((name) => name.slice(name.indexOf(':') + 1));

export function elementKeyOf(name: string, { removeNSPrefix, transformTagName }: ParseSettings): string {
  const local = removeNSPrefix ? withoutPrefix(name) : name;
  return transformTagName ? transformTagName(local) : local;
}

/** An attribute's name under `removeNSPrefix`. A declaration has none, and a name with several colons stays whole. */
export const localNameOf = /* @__PURE__ */ remembering((name) => {
  const parts = name.split(':');
  return isNamespaceDeclaration(name) ? '' : parts.length === 2 ? parts[1]! : name;
});

let last: { prefix: string; prefixer: (name: string) => string } | undefined;

/** The function puts the prefix before a name. Programs often make a parser for each document, so the last one is kept. */
export function prefixerOf(prefix: string): (name: string) => string {
  if (last === undefined || last.prefix !== prefix) last = { prefix, prefixer: remembering((name) => prefix + name) };
  return last.prefixer;
}
