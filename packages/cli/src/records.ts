import { formatPath } from '@bixml/core';
import { type FromXmlStreamOptions, readRecordBatches, type XmlValue, ZEND_DEPTH } from '@bixml/from-xml';
import { transcodeRecords } from '@bixml/transcode';
import type { Input } from './io/input';
import { xmlChunks } from './io/xml-input';
import type { Job } from './job';
import { OrderNote } from './order-note';

const MOST_PATHS_NAMED = 12;

/** Writes the records of one input as JSON Lines, with the notes that they call for. `toJson` takes the place of `JSON.stringify`. */
export async function writeRecords(
  job: Job,
  input: Input,
  options: FromXmlStreamOptions,
  toJson?: (record: XmlValue) => string,
): Promise<void> {
  const paths = new Set<string>();
  let hasMatched = false;
  const onSkip = (path: readonly string[]): void => {
    if (!hasMatched && paths.size <= MOST_PATHS_NAMED) paths.add(formatPath(path));
  };
  const order = new OrderNote(job, input);
  const { onLostOrder } = order;
  const lines = (json: string | Uint8Array): Promise<void> => {
    hasMatched = true;
    order.print();
    return job.write(json);
  };
  const values = (records: XmlValue[]): Promise<void> =>
    lines(records.map((record) => `${toJson ? toJson(record) : JSON.stringify(record)}\n`).join(''));
  if (toJson === undefined && !job.flags.repair)
    await transcodeRecords(input.chunks(), options, { lines, values, onSkip, onLostOrder });
  else {
    const extensions = { isTransient: true, onSkip, onLostOrder };
    for await (const records of readRecordBatches(xmlChunks(job, input, ZEND_DEPTH), options, extensions))
      await values(records);
  }
  if (hasMatched) return;
  job.note([
    `${input.name}: --each ${options.each} matches no element. The document has:`,
    ...[...paths].slice(0, MOST_PATHS_NAMED).map((path) => `    ${path}`),
    ...(paths.size > MOST_PATHS_NAMED ? ['"bixml paths" lists the rest.'] : []),
  ]);
}
