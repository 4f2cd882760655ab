import { formatPath } from '@bixml/core';
import { type FromXmlStreamOptions, readRecordBatches, type XmlValue, ZEND_DEPTH } from '@bixml/from-xml';
import type { Input } from './io/input';
import { xmlChunks } from './io/xml-input';
import type { Job } from './job';
import { OrderNote } from './order-note';

const MOST_PATHS_NAMED = 12;

/** Streams the records of one input to the output, with the notes that they call for. */
export async function readRecords(
  job: Job,
  input: Input,
  options: FromXmlStreamOptions,
  toLines: (records: XmlValue[]) => string | Uint8Array,
): Promise<void> {
  const paths = new Set<string>();
  let hasMatched = false;
  const onSkip = (path: readonly string[]): void => {
    if (!hasMatched && paths.size <= MOST_PATHS_NAMED) paths.add(formatPath(path));
  };
  const order = new OrderNote(job, input);
  const extensions = { isTransient: true, onSkip, onLostOrder: order.onLostOrder };
  for await (const records of readRecordBatches(xmlChunks(job, input, ZEND_DEPTH), options, extensions)) {
    hasMatched = true;
    order.print();
    await job.write(toLines(records));
  }
  if (hasMatched) return;
  job.note([
    `${input.name}: --each ${options.each} matches no element. The document has:`,
    ...[...paths].slice(0, MOST_PATHS_NAMED).map((path) => `    ${path}`),
    ...(paths.size > MOST_PATHS_NAMED ? ['"bixml paths" lists the rest.'] : []),
  ]);
}
