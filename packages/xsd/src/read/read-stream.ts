import { DEFAULT_DEPTH, theOption, words } from '@bixml/core';
import {
  chunksOf,
  DEFAULT_RECORD_SIZE,
  DocumentReader,
  readerSettings,
  readStream,
  Records,
  type XmlSource,
} from '@bixml/from-xml';
import { asFaultError, type Fault, FaultList, stopAt } from '../faults';
import type { Shapes } from '../shape/shapes';
import { NO_CONSUMER } from '../validate/events';
import type { XsdReadOptions } from './read';
import { createValidator, type ReadingPlan } from './reading';
import { RecordBuilder, type RecordExtensions, type RecordOptions } from './record-builder';

type Chunks = ReturnType<typeof chunksOf>;

export interface XsdStreamOptions extends XsdReadOptions {
  maxRecordSize?: number;
}

export interface RecordHooks extends RecordExtensions {
  /** With this the reading is lenient. */
  onFault?: (fault: Fault) => void;
}

/**
 * Yields the records that each chunk completes.
 *
 * @throws FaultError, after the records before the fault.
 */
export async function* readRecords(
  shapes: Shapes,
  chunks: Chunks,
  options: XsdStreamOptions & RecordOptions,
  { onFault, ...extensions }: RecordHooks,
): AsyncGenerator<unknown[], void, undefined> {
  let records!: Records;
  const createConsumer: ReadingPlan['createConsumer'] = (validation, place) => {
    records = new Records(options.maxRecordSize ?? DEFAULT_RECORD_SIZE, place);
    return new RecordBuilder(validation, options, records, place, extensions);
  };
  const plan = { createConsumer, onFault: onFault ?? stopAt, isLenient: onFault !== undefined };
  try {
    for await (const _pause of validateChunks(shapes, chunks, options, plan, () => records.checkSize())) {
      if (records.hasAny) yield records.take();
    }
  } catch (error) {
    if (records.hasAny) yield records.take();
    throw error;
  }
}

/** Validates a document of any size, and builds nothing. */
export async function checkStream(shapes: Shapes, source: XmlSource, options: XsdStreamOptions): Promise<Fault[]> {
  const list = new FaultList();
  const pauses = validateChunks(shapes, chunksOf(source), options, {
    createConsumer: () => NO_CONSUMER,
    onFault: list.add,
  });
  try {
    while (!(await pauses.next()).done);
  } catch (error) {
    list.endWith(error);
  }
  return list.faults;
}

/** Pauses after each chunk. An error of the source or of `onFault` is the caller's own, and passes as it is. */
async function* validateChunks(
  shapes: Shapes,
  chunks: Chunks,
  options: XsdStreamOptions,
  plan: ReadingPlan,
  checkSize?: () => void,
): AsyncGenerator<void, void, undefined> {
  const { keys, maxRecordSize = DEFAULT_RECORD_SIZE } = options;
  let isCallersTurn = false;

  async function* watchedChunks(): AsyncGenerator<unknown> {
    isCallersTurn = true;
    for await (const chunk of chunks) {
      isCallersTurn = false;
      yield chunk;
      isCallersTurn = true;
    }
    isCallersTurn = false;
  }

  function onFault(fault: Fault): void {
    isCallersTurn = true;
    plan.onFault(fault);
    isCallersTurn = false;
  }

  const settings = readerSettings(options, DEFAULT_DEPTH);
  const reader = new DocumentReader(settings, (place) => createValidator(shapes, place, { ...plan, keys, onFault }));
  const { handler: validator, fail } = reader.reading;
  try {
    for await (const _pause of readStream(reader, watchedChunks(), options)) {
      yield;
      checkSize?.();
      if (validator.heldLength <= maxRecordSize) continue;
      fail(
        'TOO_LARGE',
        words`An element is longer than ${maxRecordSize} characters; raise ${theOption('maxRecordSize')}`,
      );
    }
  } catch (error) {
    throw isCallersTurn ? error : asFaultError(error, validator.current.path);
  }
}
