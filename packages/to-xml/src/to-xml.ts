import { ADVICE_TO_WRITE_RECORDS, checkOptions, explainStringOverflow } from '@bixml/core';
import { ByteSink } from './bytes/byte-sink';
import { type EncodeOptions, TO_XML_BYTES_RULES, TO_XML_RULES, type ToXmlOptions } from './options';
import { writeDocument, writerFor } from './value/document';
import { withDeclarationOf } from './value/instructions';
import { type ElementAdapter, ValueWriter } from './value/value-writer';
import type { SinkClass } from './write/sink';
import { TextSink } from './write/text-sink';

/** `Uint8Array<ArrayBuffer>`, which a `Response` takes, spelled so that TypeScript before 5.7 can read it too. */
type Bytes = ReturnType<Uint8Array['slice']>;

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

/**
 * Gives the UTF-8 bytes of what `toXml` gives, without making the string. This is the quicker way to a file or a response.
 *
 * @throws XmlError as `toXml` does, and for a declared UTF-16 or UTF-32.
 */
export function toXmlBytes(value: unknown, options?: ToXmlOptions): Bytes {
  if (options !== undefined) checkOptions('toXmlBytes', options, TO_XML_BYTES_RULES);
  return encodeBytes(value, options ?? {});
}

/** `toXml` for options that have been checked. */
export function encode(value: unknown, options: EncodeOptions, adapt?: ElementAdapter): string {
  return encodeInto(TextSink, value, options, adapt);
}

/** `toXmlBytes` for options that have been checked. */
export function encodeBytes(value: unknown, options: EncodeOptions, adapt?: ElementAdapter): Uint8Array<ArrayBuffer> {
  return encodeInto(ByteSink, value, options, adapt);
}

function encodeInto<Result>(
  Sink: SinkClass<Result>,
  value: unknown,
  options: EncodeOptions,
  adapt: ElementAdapter | undefined,
): Result {
  const writer = writerFor(withDeclarationOf(value, options), Sink);
  try {
    const values = new ValueWriter(options, writer, adapt);
    writeDocument(values, value);
    values.agenda.finish();
    return writer.take();
  } catch (error) {
    throw explainStringOverflow(error, ADVICE_TO_WRITE_RECORDS);
  }
}
