import { chunksOf, type XmlInput, type XmlSource } from '@bixml/from-xml';
import type { Fault, Outcome } from './faults';
import type { Schema } from './model/model';
import { type LenientOutcome, readLeniently, readXml, type XsdReadOptions } from './read/read';
import { checkStream, readRecords, type RecordHooks, type XsdStreamOptions } from './read/read-stream';
import type { RecordOptions } from './read/record-builder';
import type { JsonObject } from './shape/shape';
import { Shapes } from './shape/shapes';
import type { XsdWriteOptions } from './write/create-walk';
import { writeXml } from './write/write';
import { writeStream } from './write/write-stream';

/**
 * Reads and writes by one schema. It remembers what it works out about each type, so it is worth keeping. Bad input is
 * returned as faults, except that a stream throws a `FaultError`.
 */
export class Converter {
  private readonly shapes: Shapes;

  constructor(readonly schema: Schema) {
    this.shapes = new Shapes(schema);
  }

  read(xml: XmlInput, options: XsdReadOptions = {}): Outcome<JsonObject> {
    return readXml(this.shapes, xml, options);
  }

  readLeniently(xml: XmlInput, options: XsdReadOptions): LenientOutcome {
    return readLeniently(this.shapes, xml, options);
  }

  readRecords(
    source: XmlSource,
    options: XsdStreamOptions & RecordOptions,
    hooks: RecordHooks,
  ): AsyncGenerator<unknown[], void, undefined> {
    return readRecords(this.shapes, chunksOf(source), options, hooks);
  }

  check(source: XmlSource, options: XsdStreamOptions): Promise<Fault[]> {
    return checkStream(this.shapes, source, options);
  }

  write(value: unknown, options: XsdWriteOptions = {}): Outcome<string> {
    return writeXml(this.shapes, value, options);
  }

  writeStream(
    value: unknown,
    options: XsdWriteOptions,
    explain: (error: unknown) => unknown,
  ): AsyncGenerator<string, void, undefined> {
    return writeStream(this.shapes, value, options, explain);
  }
}
