import type { Outcome } from './faults';
import type { Schema } from './model/model';
import { readXml, type XsdReadOptions } from './read/read';
import type { JsonObject } from './shape/shape';
import { Shapes } from './shape/shapes';
import { writeXml, type XsdWriteOptions } from './write/write';

/**
 * Reads and writes by one schema. It remembers what it works out about each type, so it is worth keeping. Bad input is
 * returned as faults, and never thrown.
 */
export class Converter {
  private readonly shapes: Shapes;

  constructor(schema: Schema) {
    this.shapes = new Shapes(schema);
  }

  read(xml: string, options: XsdReadOptions = {}): Outcome<JsonObject> {
    return readXml(this.shapes, xml, options);
  }

  write(value: unknown, options: XsdWriteOptions = {}): Outcome<string> {
    return writeXml(this.shapes, value, options);
  }
}
