import { refuseOption } from '../common/errors';
import type { JPathOrExpression } from './unsupported-types';

/** The options that the parser and the builder both have. */
export type KeyOptions = {
  /** What precedes an attribute's name in its key. Default: `'@_'`. */
  attributeNamePrefix?: string;
  /** Put an element's attributes together under this key. Default: `false`. */
  attributesGroupName?: string | false;
  /** The key of an element's text. Default: `'#text'`. */
  textNodeName?: string;
  /** The key of a CDATA section. Default: `false`, under which it is text. */
  cdataPropName?: string | false;
  /** The key of a comment. Default: `false`, under which there are none. */
  commentPropName?: string | false;
  /** The value is a list of nodes in order, each with its attributes under `':@'`. Default: `false`. */
  preserveOrder?: boolean;
  /** How many levels of elements may lie below the root. No more than 1,000 do. Default: 100. */
  maxNestedTags?: number;
  /** Refused, unless it is empty. */
  unpairedTags?: string[];
  /** Paths of elements whose content is read as it is written, such as `'a.*.b'` or `'*.pre'`. The builder refuses any. */
  stopNodes?: JPathOrExpression[];
};

export const KEY_DEFAULTS = {
  attributeNamePrefix: '@_',
  attributesGroupName: false as string | false,
  textNodeName: '#text',
  cdataPropName: false as string | false,
  commentPropName: false as string | false,
  preserveOrder: false,
  maxNestedTags: 100,
};

/** V8 is slow to add keys to an object that a spread has made, and a small document would feel that. */
export function withDefaults(defaults: object, given: object | undefined): object {
  return Object.assign({}, defaults, given);
}

/** The key of a node's attributes under `preserveOrder`. */
export const ORDERED_ATTRIBUTES = ':@';

export type AttributeFilter = (name: string, path: string) => boolean;

/** The function that says which attributes to ignore, where the option picks some. */
export function filterOf(ignoreAttributes: unknown): AttributeFilter | undefined {
  if (typeof ignoreAttributes === 'function') return ignoreAttributes as AttributeFilter;
  if (!Array.isArray(ignoreAttributes)) return undefined;
  return (name) =>
    ignoreAttributes.some((pattern) => (typeof pattern === 'string' ? pattern === name : name.search(pattern) !== -1));
}

/** Refuses the options that the drop-in lacks, unless they are off or empty. */
export function refuseIfSet(options: object | undefined, names: readonly string[]): void {
  for (const name of names) {
    const value = (options as Record<string, unknown> | undefined)?.[name];
    if (Array.isArray(value) ? value.length > 0 : value) refuseOption(name, value);
  }
}
