import { ADVICE_TO_WRITE_RECORDS, checkOptions, explainStringOverflow } from '@bixml/core';
import { TO_XML_RULES, type ToXmlOptions } from './options';
import { findRoot, startDocument } from './value/root';
import { type ElementAdapter, ValueWriter } from './value/value-writer';

/**
 * Encodes a value as an XML document. An object with one key is its own root, so this writes back what `fromXml` gave.
 *
 * @example toXml({ a: { '@id': 1, b: 'x' } }, { declaration: false }) // '<a id="1"><b>x</b></a>'
 * @throws XmlError for a value that XML cannot carry. The result is never ill-formed.
 */
export function toXml(value: unknown, options?: ToXmlOptions): string {
  if (options !== undefined) checkOptions('toXml', options, TO_XML_RULES);
  return encode(value, options ?? {});
}

/** `toXml` for options that have been checked. */
export function encode(value: unknown, options: ToXmlOptions, adapt?: ElementAdapter): string {
  const values = new ValueWriter(options, adapt);
  try {
    const root = findRoot(values, value, options.root);
    startDocument(values, root.name, options);
    values.content(root.given, adapt === undefined ? root.value : adapt(root.name, root.value, 0));
    root.writeOnlyChild?.();
    values.writer.endElement();
    return values.writer.take();
  } catch (error) {
    throw explainStringOverflow(error, ADVICE_TO_WRITE_RECORDS);
  }
}
