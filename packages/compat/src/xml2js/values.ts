// How the parts of an element become its value.
import { setOwn } from '@bixml/core';
import { addRepeat, type PeerObject } from '../common/keys';
import { normalizeSpace } from './explicit-children';
import type { OpenResult } from './open-element';
import type { ParserOptions } from './options';
import { runProcessors } from './processors';

/** The object that holds all of an element but its text. */
export function objectOf(element: OpenResult, { attrkey }: ParserOptions): PeerObject {
  if (element.object !== undefined) return element.object;
  const object: PeerObject = (element.object = {});
  if (element.attributes !== undefined) object[attrkey!] = element.attributes;
  return object;
}

export function addChild(element: OpenResult, key: string, value: unknown, options: ParserOptions): void {
  const object = objectOf(element, options);
  if (Object.hasOwn(object, key)) addRepeat(object, key, value);
  else setOwn(object, key, options.explicitArray ? [value] : value);
}

export function setAttributes(element: OpenResult, attributes: PeerObject, options: ParserOptions): void {
  const { mergeAttrs, attrNameProcessors, attrValueProcessors } = options;
  if (!mergeAttrs && !attrNameProcessors && !attrValueProcessors) return void (element.attributes = attributes);
  for (const name of Object.keys(attributes)) {
    const value = attrValueProcessors ? runProcessors(attrValueProcessors, attributes[name], name) : attributes[name];
    const key = attrNameProcessors ? (runProcessors(attrNameProcessors, name) as string) : name;
    if (mergeAttrs) addChild(element, key, value, options);
    else setOwn((element.attributes ??= {}), key, value);
  }
}

export function valueOf(element: OpenResult, options: ParserOptions): unknown {
  const { attributes, object } = element;
  const isBare = object === undefined && attributes === undefined;
  if (!element.hasText) return isBare ? emptyValue(element.text, options) : objectOf(element, options);
  const { explicitCharkey, charkey, attrkey } = options;
  const text = textOf(element, options);
  if (isBare && !explicitCharkey) {
    // xml2js takes an object with no keys for an empty element, even a `Date` that a processor has made.
    const hasNoKeys = typeof text === 'object' && text !== null && Object.keys(text).length === 0;
    return hasNoKeys ? emptyValue(undefined, options) : text;
  }
  // The text is the first key. A child with that key joins it in a list.
  const value: PeerObject = {};
  value[charkey!] = text;
  if (object !== undefined) {
    for (const key of Object.keys(object))
      setOwn(value, key, key === charkey ? [text].concat(object[key]) : object[key]);
  } else if (attributes !== undefined) value[attrkey!] = attributes;
  return value;
}

function textOf({ name, text }: OpenResult, { normalize, trim, valueProcessors }: ParserOptions): unknown {
  const tidy = normalize ? normalizeSpace(text) : trim ? text.trim() : text;
  return valueProcessors ? runProcessors(valueProcessors, tidy, name) : tidy;
}

function emptyValue(space: string | undefined, { emptyTag }: ParserOptions): unknown {
  return typeof emptyTag === 'function' ? emptyTag() : emptyTag === '' ? space : emptyTag;
}
