import { checkOptions } from '@bixml/core';
import { textOf } from './bytes/byte-decoder';
import { FROM_XML_RULES, type FromXmlOptions, readerSettings, type XmlInput, ZEND_DEPTH } from './options';
import { readDocument } from './read/document-reader';
import { createBuilder, type Extensions } from './shape/create-builder';
import type { XmlObject } from './value/types';

/**
 * Decodes an XML document by Zend's rules. The result has one key, the root's name, and all values are strings.
 *
 * @example fromXml('<a id="1"><b>x</b></a>') // { a: { '@attributes': { id: '1' }, b: 'x' } }
 * @throws XmlError for a document that is not well-formed, or that passes a limit.
 */
export function fromXml(xml: XmlInput, options?: FromXmlOptions): XmlObject;
/** The type argument is your claim about the result. Nothing checks it; `xmlCodec` does that. */
export function fromXml<Value>(xml: XmlInput, options?: FromXmlOptions): Value;
// The plain form stands again at the end, because `ReturnType` takes the last overload.
export function fromXml(xml: XmlInput, options?: FromXmlOptions): XmlObject;
export function fromXml(xml: XmlInput, options?: FromXmlOptions): unknown {
  if (options !== undefined) checkOptions('fromXml', options, FROM_XML_RULES);
  return decode(xml, options ?? {});
}

/** `fromXml` for options that have been checked. */
export function decode(xml: XmlInput, options: FromXmlOptions, extensions: Extensions = {}): XmlObject {
  const text = textOf(xml, options.encoding);
  return readDocument(text, readerSettings(options, ZEND_DEPTH), (place) => createBuilder(options, place, extensions))
    .result;
}
