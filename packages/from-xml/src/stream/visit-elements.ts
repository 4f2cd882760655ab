import { DEPTH_CEILING } from '@bixml/core';
import { type FromXmlOptions, readerSettings } from '../options';
import { DocumentReader } from '../read/document-reader';
import { createBuilder, type Extensions } from '../shape/create-builder';
import { readStream } from './read-stream';
import { chunksOf, type XmlSource } from './source';

/** Streams a whole document past the given steps. They must skip or drop each element, or memory grows. */
export async function visitElements(
  source: XmlSource,
  options: FromXmlOptions & { maxRecordSize?: number; multipleRoots?: boolean },
  extensions: Extensions,
): Promise<void> {
  const reader = new DocumentReader(readerSettings(options, DEPTH_CEILING), (place) =>
    createBuilder(options, place, extensions),
  );
  const pauses = readStream(reader, chunksOf(source), options);
  while (!(await pauses.next()).done);
}
