import { DEFAULT_DEPTH, locate } from '@bixml/core';
import { readDocument, readerSettings, type ReadOptions } from '@bixml/from-xml';
import type { Decimals } from '../datatypes/values';
import { collectFaults, type Outcome } from '../faults';
import { Scope } from '../scope';
import type { JsonObject } from '../shape/shape';
import type { Shapes } from '../shape/shapes';
import { Reader } from './reader';
import type { Reading } from './reading';

export interface XsdReadOptions extends Omit<ReadOptions, 'encoding'> {
  decimals?: Decimals;
}

export function readXml(shapes: Shapes, xml: string, options: XsdReadOptions): Outcome<JsonObject> {
  let reader: Reader | undefined;
  return collectFaults(
    (report) => {
      const reading: Reading = {
        shapes,
        scope: new Scope(),
        decimals: options.decimals ?? 'string',
        report(frame, reason, steps = []) {
          const { line, column } = locate(xml, frame.start);
          report({ code: 'BAD_VALUE', reason, path: [...frame.path, ...steps], line, column });
        },
      };
      const settings = readerSettings(options, DEFAULT_DEPTH);
      return readDocument(xml, settings, (place) => (reader = new Reader(reading, place))).frame.object!;
    },
    () => reader?.frame.path ?? [],
  );
}
