// What a codec has besides the methods of zod.
import { checkOptions } from '@bixml/core';
import { checkRecordPatterns, type XmlInput, type XmlSource } from '@bixml/from-xml';
import { z } from 'zod';
import type { Converter } from './converter';
import { type Fault, FaultError } from './faults';
import { issueOf, type XsdIssue } from './issues';
import { jsonSchemaOf } from './json-schema/json-schema';
import { type ConversionOptions, DECODE_STREAM_RULES, type DecodeStreamOptions } from './options';

/** A value in which the list of a repeating element may be any iterable or async iterable. */
export type Streamable<Value> = Value extends readonly (infer Entry)[]
  ? (Iterable<Streamable<Entry>> & object) | AsyncIterable<Streamable<Entry>>
  : Value extends object
    ? {
        [Key in keyof Value]: Key extends '@children'
          ? StreamableEntries<Value[Key]>
          : Key extends `${'@' | '#'}${string}`
            ? Value[Key]
            : Streamable<Value[Key]>;
      }
    : Value;

type StreamableEntries<List> = List extends readonly (infer Entry)[] ? readonly Streamable<Entry>[] : List;

export interface LenientResult<Document> {
  /** It is sure to be a `Document` only if `count` is 0. Otherwise parts may be missing, or be strings. */
  value: Document;
  /** The first 100. */
  issues: XsdIssue[];
  count: number;
}

export interface XsdMethods<Document> {
  /** Gives a value for any well-formed document whose root the schema has, and an issue for each fault. */
  decodeLeniently(xml: XmlInput): LenientResult<Document>;
  /**
   * Validates a document of any size, and yields what `decode` would have at the places that match `each`. `Item` is a
   * claim that is not checked.
   */
  decodeStream<Item = unknown>(source: XmlSource, options: DecodeStreamOptions): AsyncGenerator<Item, void, undefined>;
  /** Validates and writes a document in chunks. After a fault, the output is left unclosed. */
  encodeStream(value: Streamable<Document>): AsyncGenerator<string, void, undefined>;
  /** A JSON Schema of draft 2020-12 for the values that `decode` gives. */
  jsonSchema(): Record<string, unknown>;
}

export function methodsOf<Document>(converter: () => Converter, options: ConversionOptions): XsdMethods<Document> {
  return {
    decodeLeniently(xml) {
      const { result, faults, count } = converter().readLeniently(xml, options);
      if (result === undefined) throw zodErrorOf(faults);
      return { value: result as Document, issues: faults.map(issueOf), count };
    },
    decodeStream<Item>(source: XmlSource, given: DecodeStreamOptions) {
      checkOptions('decodeStream', given, DECODE_STREAM_RULES);
      checkRecordPatterns(given);
      const { onIssue, ...streamOptions } = given;
      const onFault = onIssue && ((fault: Fault) => onIssue(issueOf(fault)));
      return recordsIn(
        converter().readRecords(source, { ...options, ...streamOptions }, { onFault }) as AsyncIterable<Item[]>,
      );
    },
    encodeStream: (value) => converter().writeStream(value, options, asZodError),
    jsonSchema: () => jsonSchemaOf(converter().schema, options),
  };
}

async function* recordsIn<Item>(batches: AsyncIterable<Item[]>): AsyncGenerator<Item, void, undefined> {
  try {
    for await (const batch of batches) for (const record of batch) yield record;
  } catch (error) {
    throw asZodError(error);
  }
}

function asZodError(error: unknown): unknown {
  return error instanceof FaultError ? zodErrorOf([error.fault]) : error;
}

function zodErrorOf(faults: readonly Fault[]): Error {
  return new z.ZodRealError(faults.map(issueOf));
}
