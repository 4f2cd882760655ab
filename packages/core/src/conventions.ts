import { describe } from './describe';
import { getOwn, isRecord } from './objects';
import type { Rule } from './options';

export type ConventionName = 'zend' | 'xml2js' | 'fast-xml-parser' | 'xmltodict' | 'merged';

/** The keys under which a value holds what is not a child element. Give `attributesKey` or `attributePrefix`. */
export interface Convention {
  /** The key of one object that holds all attributes. */
  attributesKey?: string;
  /** Put before each attribute's name, to make it a key beside the children. `''` works for decoding only. */
  attributePrefix?: string;
  /** The key of the element's text. */
  textKey: string;
  /** The key of text that is CDATA. Without one, such text goes under `textKey`. */
  cdataKey?: string;
  /** The key of the list that holds an element's text and children in their order. Default: `'#children'`. */
  childrenKey?: string;
}

export interface ResolvedConvention extends Convention {
  childrenKey: string;
}

const CHILDREN_KEY = '#children';

const CONVENTIONS: Readonly<Record<ConventionName, ResolvedConvention>> = {
  zend: { attributesKey: '@attributes', textKey: '@text', cdataKey: '@cdata', childrenKey: '@children' },
  xml2js: { attributesKey: '$', textKey: '_', childrenKey: CHILDREN_KEY },
  'fast-xml-parser': { attributePrefix: '@_', textKey: '#text', childrenKey: CHILDREN_KEY },
  xmltodict: { attributePrefix: '@', textKey: '#text', childrenKey: CHILDREN_KEY },
  merged: { attributePrefix: '', textKey: 'value', childrenKey: CHILDREN_KEY },
};

export const CONVENTION: Rule = {
  expected:
    '"zend", "xml2js", "fast-xml-parser", "xmltodict", "merged", or ' +
    '{ attributesKey or attributePrefix, textKey, cdataKey, childrenKey } with keys that differ',
  accepts: (value) =>
    typeof value === 'string' ? getOwn(CONVENTIONS, value) !== undefined : isRecord(value) && !whyNoConvention(value),
  whyNot: whyNoConvention,
};

export function resolveConvention(convention: ConventionName | Convention): ResolvedConvention {
  if (typeof convention === 'string') return CONVENTIONS[convention];
  const { attributesKey, attributePrefix, textKey, cdataKey } = convention;
  let { childrenKey = CHILDREN_KEY } = convention;
  // A convention that names no such key may be using the default for something else, and that meaning comes first.
  while ([attributesKey, textKey, cdataKey].includes(childrenKey)) childrenKey = `#${childrenKey}`;
  return { attributesKey, attributePrefix, textKey, cdataKey, childrenKey };
}

function whyNoConvention(value: Record<string, unknown>): string | undefined {
  const { attributesKey, attributePrefix, textKey, cdataKey, childrenKey, ...unknown } = value;
  const [stray] = Object.keys(unknown);
  if (stray !== undefined) return `has the key ${describe(stray)}`;
  if (textKey === undefined) return 'lacks textKey';
  if ((attributesKey === undefined) === (attributePrefix === undefined))
    return `has ${attributesKey === undefined ? 'neither' : 'both'} of attributesKey and attributePrefix`;
  if (attributesKey === undefined && typeof attributePrefix !== 'string')
    return `has ${describe(attributePrefix)} as a prefix`;
  const keys = [attributesKey, textKey, cdataKey, childrenKey].filter((key) => key !== undefined);
  const wrong = keys.findIndex((key, index) => typeof key !== 'string' || key === '' || keys.indexOf(key) < index);
  if (wrong === -1) return undefined;
  return `has ${describe(keys[wrong])} as ${keys.indexOf(keys[wrong]!) < wrong ? 'two keys' : 'a key'}`;
}
