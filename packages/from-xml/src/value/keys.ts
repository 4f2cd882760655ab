import { type ResolvedConvention, describe, type Fail, setOwn, theOption, words } from '@bixml/core';
import type { Attributes } from '../read/events';
import type { XmlObject, XmlValue } from './types';

/** Puts attributes and text into an element's object. */
export interface Keys {
  withAttributes(attributes: Attributes): XmlObject;
  addText(object: XmlObject, text: string): void;
  addCdata(object: XmlObject, text: string): void;
  addChildren(object: XmlObject, list: XmlValue[]): void;
}

/**
 * No XML name starts with `@`, so these keys cannot clash with a child's. Each is written as a literal, since V8 stores
 * a fixed key faster than one from a variable.
 */
export const ZEND_KEYS: Keys = {
  withAttributes(attributes) {
    // The object starts empty on purpose. V8 leaves room for four keys in `{}`, but none to spare in a literal that has
    // keys.
    const object: XmlObject = {};
    object['@attributes'] = attributes;
    return object;
  },
  addText(object, text) {
    object['@text'] = text;
  },
  addCdata(object, text) {
    object['@cdata'] = text;
  },
  addChildren(object, list) {
    object['@children'] = list;
  },
};

export function keysOf(convention: ResolvedConvention, fail: Fail): Keys {
  const { attributesKey, attributePrefix, textKey, cdataKey = textKey, childrenKey } = convention;
  const addUnder = (key: string) => (object: XmlObject, content: XmlValue) => {
    if (Object.hasOwn(object, key)) refuseSharedKey(key, "The element's content and a child or attribute", fail);
    setOwn(object, key, content);
  };
  return {
    withAttributes(attributes) {
      if (attributePrefix === '') return { ...attributes };
      const object: XmlObject = {};
      if (attributesKey !== undefined) setOwn(object, attributesKey, attributes);
      else for (const name of Object.keys(attributes)) setOwn(object, attributePrefix + name, attributes[name]!);
      return object;
    },
    addText: addUnder(textKey),
    addCdata: addUnder(cdataKey),
    addChildren: addUnder(childrenKey),
  };
}

export function refuseSharedKey(key: string, rivals: string, fail: Fail): never {
  return fail(
    'BAD_NAME',
    words`${rivals} would both get the key ${describe(key)}; choose other keys with ${theOption('convention')}`,
  );
}
