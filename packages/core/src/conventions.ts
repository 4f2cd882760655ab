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
}

const CONVENTIONS: Readonly<Record<ConventionName, Convention>> = {
  zend: { attributesKey: '@attributes', textKey: '@text', cdataKey: '@cdata' },
  xml2js: { attributesKey: '$', textKey: '_' },
  'fast-xml-parser': { attributePrefix: '@_', textKey: '#text' },
  xmltodict: { attributePrefix: '@', textKey: '#text' },
  merged: { attributePrefix: '', textKey: 'value' },
};

export const CONVENTION: Rule = {
  expected:
    '"zend", "xml2js", "fast-xml-parser", "xmltodict", "merged", or ' +
    '{ attributesKey or attributePrefix, textKey, cdataKey } with keys that differ',
  accepts: (value) => (typeof value === 'string' ? getOwn(CONVENTIONS, value) !== undefined : isConvention(value)),
};

export function resolveConvention(convention: ConventionName | Convention): Convention {
  return typeof convention === 'string' ? CONVENTIONS[convention] : convention;
}

function isConvention(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const { attributesKey, attributePrefix, textKey, cdataKey, ...unknown } = value;
  const keys = [attributesKey, textKey, cdataKey].filter((key) => key !== undefined);
  return (
    Object.keys(unknown).length === 0 &&
    textKey !== undefined &&
    (attributesKey === undefined ? typeof attributePrefix === 'string' : attributePrefix === undefined) &&
    keys.every((key) => typeof key === 'string' && key !== '') &&
    new Set(keys).size === keys.length
  );
}
