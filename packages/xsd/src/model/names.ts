import { isName } from '@bixml/core';
import type { Name } from './model';

export const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';
export const WSDL_NAMESPACE = 'http://schemas.xmlsoap.org/wsdl/';

/** James Clark's notation, `{namespace}name`, which needs no prefix to be unambiguous. */
export function expandedName({ namespace, name }: Partial<Name>): string {
  return `{${namespace}}${name}`;
}

export function parseExpandedName(text: string): Name | undefined {
  const end = text.startsWith('{') ? text.lastIndexOf('}') : -1;
  return end === -1 ? undefined : { namespace: text.slice(1, end), name: text.slice(end + 1) };
}

export function isNCName(text: string): boolean {
  return !text.includes(':') && isName(text);
}

export function isQName(text: string): boolean {
  const colon = text.indexOf(':');
  return isNCName(text.slice(colon + 1)) && (colon === -1 || isName(text.slice(0, colon)));
}

/** `''` for a name that has none. */
export function prefixOf(qualifiedName: string): string {
  return qualifiedName.slice(0, Math.max(qualifiedName.indexOf(':'), 0));
}

export function localNameOf(qualifiedName: string): string {
  return qualifiedName.slice(qualifiedName.indexOf(':') + 1);
}

/** The name of the attribute that declares a prefix. */
export function declarationOf(prefix: string): string {
  return prefix === '' ? 'xmlns' : `xmlns:${prefix}`;
}

export function declaredPrefix(declaration: string): string {
  return declaration.slice('xmlns:'.length);
}

export function describeName({ namespace, name }: Name): string {
  return `"${name}" in ${namespace === '' ? 'no namespace' : `the namespace ${namespace}`}`;
}

/** `wanted`, or if that is taken, with the first free number from 2. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = `${wanted}${number}`;
  return name;
}
