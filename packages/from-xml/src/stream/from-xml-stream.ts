import { checkArgument, checkOptions, PATH_PATTERN, resolveConvention, type Rules, SIZE, theOption } from '@bixml/core';
import { FROM_XML_RULES, type FromXmlOptions, readerSettings, ZEND_DEPTH } from '../options';
import { DocumentReader } from '../read/document-reader';
import { createBuilder, type Extensions } from '../shape/create-builder';
import type { XmlValue } from '../value/types';
import { DEFAULT_RECORD_SIZE, readStream } from './read-stream';
import { Records } from './records';
import { chunksOf, type XmlSource } from './source';

export interface FromXmlStreamOptions extends FromXmlOptions {
  /** The path pattern of the elements that are records, such as `'channel/item'`. */
  each: string;
  /** How many characters a record, or any single run of text or markup, may have. Default: 64 Mi. */
  maxRecordSize?: number;
}

export interface StreamExtensions extends Pick<Extensions, 'nilValue'> {
  /** The caller drops each record at once, so its text may go on sharing memory with its chunk. */
  isTransient?: boolean;
  /** Told the path of each element outside the records. */
  onSkip?: (path: readonly string[]) => void;
}

export const STREAM_RULES: Rules<FromXmlStreamOptions> = { each: PATH_PATTERN, maxRecordSize: SIZE, ...FROM_XML_RULES };

/**
 * Reads a document of any size, and yields the value that `fromXml` would give each element that matches `each`. Leaving the
 * loop closes the source.
 *
 * @example for await (const item of fromXmlStream(createReadStream('feed.xml'), { each: 'channel/item' })) save(item);
 */
export function fromXmlStream(
  source: XmlSource,
  options: FromXmlStreamOptions,
): AsyncGenerator<XmlValue, void, undefined> {
  return flatten(readRecordBatches(source, options, {}));
}

/** Checks its arguments at once, and then yields the records that each chunk completes. */
export function readRecordBatches(
  source: XmlSource,
  options: FromXmlStreamOptions,
  extensions: StreamExtensions,
): AsyncGenerator<XmlValue[], void, undefined> {
  checkOptions('fromXmlStream', options, STREAM_RULES);
  checkArgument(theOption('each'), options.each, PATH_PATTERN);
  return readBatches(chunksOf(source), options, extensions);
}

async function* readBatches(
  chunks: ReturnType<typeof chunksOf>,
  options: FromXmlStreamOptions,
  { isTransient, nilValue, onSkip }: StreamExtensions,
): AsyncGenerator<XmlValue[], void, undefined> {
  const { each, maxRecordSize = DEFAULT_RECORD_SIZE, convention = 'zend' } = options;
  const detachUnder = isTransient ? undefined : resolveConvention(convention);
  let records!: Records;
  const reader = new DocumentReader(readerSettings(options, ZEND_DEPTH), (place) => {
    records = new Records({ each, maxRecordSize, detachUnder, onSkip }, place);
    return createBuilder(options, place, { select: records.select, collect: records.collect, nilValue });
  });
  try {
    for await (const _ of readStream(reader, chunks, options)) {
      if (records.hasAny) yield records.take();
      records.checkSize();
    }
  } catch (error) {
    // The records that were complete before a fault come before its error.
    if (records.hasAny) yield records.take();
    throw error;
  }
}

async function* flatten<Item>(batches: AsyncIterable<Item[]>): AsyncGenerator<Item, void, undefined> {
  for await (const batch of batches) {
    for (const item of batch) yield item;
  }
}
