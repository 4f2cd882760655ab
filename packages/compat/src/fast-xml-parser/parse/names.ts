import { isNamespaceDeclaration } from '@bixml/core';
import { remembering, rememberingByPrefix } from '../remembering';
import type { ParseSettings } from './options';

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

export const prefixerOf = /* @__PURE__ */ rememberingByPrefix((name, prefix) => prefix + name);
