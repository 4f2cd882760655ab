import { checkOptions, describe, hasMethod, XmlError } from '@bixml/core';
import { TO_XML_RULES, type ToXmlOptions } from './options';
import { DEFAULT_ROOT, startDocument } from './value/root';
import { ValueWriter } from './value/value-writer';

const CHUNK_SIZE = 16_384;

/** Writes a document one record at a time. Each method returns the text that it adds. */
export class RecordWriter {
  private readonly values: ValueWriter;
  private count = 0;

  constructor(options: ToXmlOptions) {
    checkOptions('toXmlStream', options, TO_XML_RULES);
    this.values = new ValueWriter(options);
    startDocument(this.values, options.root ?? DEFAULT_ROOT, options);
    this.values.endAttributes(false);
  }

  write(holder: object, record: unknown): string {
    this.values.entry(undefined, holder, this.count++, record);
    return this.values.writer.take();
  }

  end(): string {
    this.values.writer.endElement();
    return this.values.writer.take();
  }
}

/**
 * Writes records as the children of one root. It takes a record only when a chunk is asked for, and leaving the loop closes
 * the source. Joined, the chunks are what `toXml` gives for an array of the records.
 *
 * @example await pipeline(toXmlStream(pages, { root: 'urlset', itemName: 'url' }), createWriteStream('sitemap.xml'));
 */
export function toXmlStream(
  records: Iterable<unknown> | AsyncIterable<unknown>,
  options: ToXmlOptions = {},
): AsyncGenerator<string, void, undefined> {
  const writer = new RecordWriter(options);
  if (hasMethod(records, Symbol.asyncIterator)) return writeAsTheyCome(writer, records as AsyncIterable<unknown>);
  if (hasMethod(records, Symbol.iterator)) return writeInChunks(writer, records as Iterable<unknown>);
  throw new XmlError('BAD_VALUE', `The records must be an iterable or an async iterable, not ${describe(records)}`);
}

/** The next record may be long in coming, so none is held back. */
async function* writeAsTheyCome(
  writer: RecordWriter,
  records: AsyncIterable<unknown>,
): AsyncGenerator<string, void, undefined> {
  for await (const record of records) {
    const chunk = writer.write(records, record);
    if (chunk !== '') yield chunk;
  }
  yield writer.end();
}

async function* writeInChunks(
  writer: RecordWriter,
  records: Iterable<unknown>,
): AsyncGenerator<string, void, undefined> {
  let chunk = '';
  try {
    for (const record of records) {
      chunk += writer.write(records, record);
      if (chunk.length < CHUNK_SIZE) continue;
      const full = chunk;
      chunk = '';
      yield full;
    }
  } catch (error) {
    if (chunk !== '') yield chunk;
    throw error;
  }
  yield chunk + writer.end();
}
