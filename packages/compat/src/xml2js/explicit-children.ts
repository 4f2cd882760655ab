// The two shapes of the option `explicitChildren`.
import { getOwn, setOwn } from '@bixml/core';
import type { PeerObject } from '../common/keys';
import type { ParserOptions } from './options';

export const NAME_KEY = '#name';

/** Takes attributes and text out of an element's value, and puts what remains under `childkey`. */
export function groupChildren(children: PeerObject, options: ParserOptions): PeerObject {
  const { attrkey, charkey, childkey, charsAsChildren } = options;
  const grouped: PeerObject = {};
  for (const key of charsAsChildren ? [attrkey!] : [attrkey!, charkey!]) {
    if (Object.hasOwn(children, key)) setOwn(grouped, key, children[key]);
    delete children[key];
  }
  if (Object.keys(children).length > 0) setOwn<unknown>(grouped, childkey!, children);
  return grouped;
}

/** Lists an element's value among its parent's children, and returns the value that goes under its name too. */
export function listChild(parent: PeerObject, value: PeerObject, options: ParserOptions): unknown {
  listOf(parent, options).push(value);
  const { [NAME_KEY]: _, ...unnamed } = value;
  const keys = Object.keys(unnamed);
  return keys.length === 1 && keys[0] === options.charkey && !options.explicitCharkey ? unnamed[keys[0]!] : unnamed;
}

export function listText(parent: PeerObject, text: string, options: ParserOptions): void {
  // xml2js takes a backslash and an "n" for white space here.
  if (!options.includeWhiteChars && text.replaceAll('\\n', '').trim() === '') return;
  const entry = { [NAME_KEY]: '__text__', [options.charkey!]: options.normalize ? normalizeSpace(text) : text };
  listOf(parent, options).push(entry);
}

export function normalizeSpace(text: string): string {
  return text.trim().replace(/\s\s+/g, ' ');
}

function listOf(parent: PeerObject, { childkey }: ParserOptions): unknown[] {
  if (!getOwn(parent, childkey!)) setOwn<unknown>(parent, childkey!, []);
  return parent[childkey!] as unknown[];
}
