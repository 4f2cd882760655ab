import { DEFAULT_DEPTH } from '@bixml/core';
import { readDocument, readerSettings, type ReadOptions, textOf, type XmlInput } from '@bixml/from-xml';
import { asFaultError, type Fault, FaultList, MOST_FAULTS, type Outcome } from '../faults';
import type { JsonObject } from '../shape/shape';
import type { Shapes } from '../shape/shapes';
import type { Validator } from '../validate/validator';
import { createValidator, type ReadingPlan } from './reading';
import { type BuildOptions, TypedValueBuilder } from './value-builder';

export interface XsdReadOptions extends ReadOptions, BuildOptions {
  keys?: boolean;
}

/** With no result, the faults say why. */
export interface LenientOutcome {
  result: JsonObject | undefined;
  faults: Fault[];
  /** How many faults there were, of which `faults` has the first. */
  count: number;
}

export function readXml(shapes: Shapes, xml: XmlInput, options: XsdReadOptions): Outcome<JsonObject> {
  const list = new FaultList();
  return list.outcomeOf(() => readValue(shapes, xml, options, { onFault: list.add }));
}

export function readLeniently(shapes: Shapes, xml: XmlInput, options: XsdReadOptions): LenientOutcome {
  const faults: Fault[] = [];
  let count = 0;
  const onFault = (fault: Fault): void => {
    if (count++ < MOST_FAULTS) faults.push(fault);
  };
  const outcome = new FaultList().outcomeOf(() => readValue(shapes, xml, options, { onFault, isLenient: true }));
  return outcome.result === undefined ? { ...outcome, count: 1 } : { result: outcome.result, faults, count };
}

function readValue(
  shapes: Shapes,
  xml: XmlInput,
  options: XsdReadOptions,
  { onFault, isLenient }: Pick<ReadingPlan, 'onFault' | 'isLenient'>,
): JsonObject {
  let builder!: TypedValueBuilder;
  let validator: Validator | undefined;
  const plan: ReadingPlan = {
    onFault,
    isLenient,
    keys: options.keys,
    createConsumer: (validation) => (builder = new TypedValueBuilder(validation, options)),
  };
  try {
    const settings = readerSettings(options, DEFAULT_DEPTH);
    readDocument(
      textOf(xml, options.encoding),
      settings,
      (place) => (validator = createValidator(shapes, place, plan)),
    );
    return builder.result;
  } catch (error) {
    throw asFaultError(error, validator?.current.path ?? []);
  }
}
