import { type FromXmlStreamOptions, readRecordBatches, type XmlValue, ZEND_DEPTH } from '@bixml/from-xml';
import { transcodeRecords } from '@bixml/transcode';
import type { Input } from './io/input';
import { xmlChunks } from './io/xml-input';
import type { Job } from './job';
import { MatchNote } from './match-note';
import { OrderNote } from './order-note';
import { JsonLinesWriter } from './output/json-lines-writer';

/** Writes the records of one input as JSON Lines, with the notes that they call for. A `shaper` must see every record as a value. */
export async function writeRecords(
  job: Job,
  input: Input,
  options: FromXmlStreamOptions,
  shaper?: JsonLinesWriter,
): Promise<void> {
  const match = new MatchNote();
  const { onSkip } = match;
  const order = new OrderNote(job, input);
  const { onLostOrder } = order;
  const lines = (json: Uint8Array): Promise<void> => {
    match.hasMatched = true;
    order.print();
    return job.write(json);
  };
  const writer = shaper ?? new JsonLinesWriter();
  const values = (records: XmlValue[]): Promise<void> => lines(writer.write(records));
  if (shaper === undefined && !job.flags.repair)
    await transcodeRecords(input.chunks(), options, { lines, values, onSkip, onLostOrder });
  else {
    const extensions = { isTransient: true, onSkip, onLostOrder };
    for await (const records of readRecordBatches(xmlChunks(job, input, ZEND_DEPTH), options, extensions))
      await values(records);
  }
  match.print(job, input);
}
