import type { EncodeOptions } from '../options';
import { startRecords, writerFor } from '../value/document';
import { ValueWriter } from '../value/value-writer';
import type { SinkClass } from '../write/sink';
import type { XmlWriter } from '../write/writer';

/** Writes a document whose records are handed in one at a time, and taken out in batches. The options must have been checked. */
export class RecordWriter<Result> {
  private readonly writer: XmlWriter<Result>;
  private readonly values: ValueWriter;
  private count = 0;
  /** How much of the output that has not been taken ends with a whole record. */
  private wholeSize = 0;

  constructor(options: EncodeOptions, Sink: SinkClass<Result>) {
    this.writer = writerFor(options, Sink);
    this.values = new ValueWriter(options, this.writer);
    startRecords(this.values);
  }

  /** `holder` is the replacer's `this`. After an error, only `take` may be called. */
  add(holder: object, record: unknown): void {
    this.values.entry(undefined, holder, this.count++, record);
    this.values.agenda.finish();
    this.wholeSize = this.writer.size;
  }

  /** The output since the last call, without the part of a record that has failed. */
  take(): Result {
    const { writer, wholeSize } = this;
    this.wholeSize = 0;
    return writer.take(wholeSize);
  }

  /** Closes the root, and gives all that has not been taken. */
  end(): Result {
    this.writer.endElement();
    return this.writer.take();
  }
}
