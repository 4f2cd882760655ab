import { matchAnyPattern } from '@bixml/core';
import { ByteDecoder } from '../bytes/byte-decoder';
import { readerSettings, ZEND_DEPTH } from '../options';
import { DocumentReader } from '../read/document-reader';
import type { Handler, Place } from '../read/events';
import { createBuilder, type Extensions } from '../shape/create-builder';
import type { XmlValue } from '../value/types';
import { ContextReader } from './context';
import { Handover } from './handover';
import { checkStreamOptions, type FromXmlStreamOptions } from './options';
import { DEFAULT_RECORD_SIZE, readStream } from './read-stream';
import { pickRecords, Records } from './records';
import { chunksOf, type XmlSource } from './source';

export interface StreamExtensions extends Pick<Extensions, 'observe' | 'nilValue' | 'isOrdered' | 'onLostOrder'> {
  /** The caller drops each record at once, so its text may go on sharing memory with its chunk. */
  isTransient?: boolean;
  /** Told the path of each element outside the records. */
  onSkip?: (path: readonly string[]) => void;
  /** Called before the source is first asked for a chunk. */
  onHandover?: (handover: Handover) => void;
}

/**
 * Reads a document of any size, and yields the value that `fromXml` would give each element that matches `each`. Leaving the
 * loop closes the source.
 *
 * @example for await (const item of fromXmlStream(createReadStream('feed.xml'), { each: 'channel/item' })) save(item);
 */
export function fromXmlStream(
  source: XmlSource,
  options: FromXmlStreamOptions,
): AsyncGenerator<XmlValue, void, undefined>;
/** The type argument is your claim about each record. Nothing checks it; `xmlRecords` does that. */
export function fromXmlStream<Item>(
  source: XmlSource,
  options: FromXmlStreamOptions,
): AsyncGenerator<Item, void, undefined>;
// The plain form stands again at the end, because `ReturnType` takes the last overload.
export function fromXmlStream(
  source: XmlSource,
  options: FromXmlStreamOptions,
): AsyncGenerator<XmlValue, void, undefined>;
export function fromXmlStream(
  source: XmlSource,
  options: FromXmlStreamOptions,
): AsyncGenerator<unknown, void, undefined> {
  return flatten(readRecordBatches(source, options, {}));
}

/** Checks its arguments at once, and then yields the records that each chunk completes. */
export function readRecordBatches(
  source: XmlSource,
  options: FromXmlStreamOptions,
  extensions: StreamExtensions,
): AsyncGenerator<XmlValue[], void, undefined> {
  checkStreamOptions(options);
  return readBatches(chunksOf(source), options, extensions);
}

async function* readBatches(
  chunks: ReturnType<typeof chunksOf>,
  options: FromXmlStreamOptions,
  { onHandover, ...extensions }: StreamExtensions,
): AsyncGenerator<XmlValue[], void, undefined> {
  let records!: Records;
  const reader = new DocumentReader(readerSettings(options, ZEND_DEPTH), (place) => {
    records = new Records(options.maxRecordSize ?? DEFAULT_RECORD_SIZE, place);
    return createRecordHandler(records, place, options, extensions);
  });
  const decoder = new ByteDecoder(options.encoding);
  onHandover?.(new Handover(reader, decoder, records));
  try {
    for await (const _pause of readStream(reader, chunks, options, decoder)) {
      if (records.hasAny) yield records.take();
      records.checkSize();
    }
  } catch (error) {
    // The records that were complete before a fault come before its error.
    if (records.hasAny) yield records.take();
    throw error;
  }
}

function createRecordHandler(
  records: Records,
  place: Place,
  options: FromXmlStreamOptions,
  { isTransient, onSkip, ...shared }: StreamExtensions,
): Handler {
  const extensions = { ...shared, detachesText: !isTransient };
  const isRecord = matchAnyPattern(options.each);
  if (!options.context)
    return createBuilder(options, place, { ...extensions, ...pickRecords(isRecord, records, onSkip) });
  const isHeader = matchAnyPattern(options.context);
  const isRaw = matchAnyPattern(options.raw);
  const { maxRecordSize } = records;
  return new ContextReader({ isRecord, isHeader, isRaw, maxRecordSize, onSkip }, records, place, options, extensions);
}

async function* flatten<Item>(batches: AsyncIterable<Item[]>): AsyncGenerator<Item, void, undefined> {
  for await (const batch of batches) {
    for (const item of batch) yield item;
  }
}
