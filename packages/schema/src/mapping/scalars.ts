import { trimSpace } from '@bixml/core';
import { readBigInt, readBoolean, readDate, readNumber, writeDate, writeNumber } from '../lexical';
import { isNil, type Mapping, type Slot, textOf, type Writing } from './mapping';

export type ScalarType = keyof typeof READERS;

const READERS = {
  string: (text: string): unknown => text,
  number: (text: string): unknown => readNumber(trimSpace(text)),
  bigint: (text: string): unknown => readBigInt(trimSpace(text)),
  boolean: (text: string): unknown => readBoolean(trimSpace(text)),
  date: (text: string): unknown => readDate(trimSpace(text)),
};

export function scalarMapping(type: ScalarType, isCoerced: boolean): Mapping {
  const readText = READERS[type];
  return {
    scalar: type === 'string' ? 'string' : 'other',
    read(found, reading) {
      const text = textOf(found);
      const value = text === undefined ? undefined : readText(text);
      if (value !== undefined) return value;
      const misfit = text ?? found;
      // Coercion would make something of anything: true of "no", 0 of "".
      if (isCoerced)
        reading.issues.push({ code: 'invalid_type', expected: type, input: misfit, path: [...reading.path] });
      return misfit;
    },
    write: writeScalar,
  };
}

/** For a literal, an enum, or `null`. */
export function choiceMapping(choices: ReadonlySet<unknown>, slot: Slot): Mapping {
  return {
    scalar: 'other',
    read(found, reading) {
      if (choices.has(null) && (slot === 'text' ? found === undefined : isNil(found, reading))) return null;
      const text = textOf(found);
      return text === undefined ? found : (readChoice(text, choices) ?? text);
    },
    write: (value, writing) => (value === null ? writeNull(slot, writing) : writeScalar(value)),
  };
}

export function readChoice(text: string, choices: ReadonlySet<unknown>): unknown {
  if (choices.has(text)) return text;
  return [READERS.number, READERS.boolean, READERS.bigint]
    .map((read) => read(text))
    .find((value) => value !== undefined && choices.has(value));
}

/** An attribute or text cannot be nil, so there `null` is written by leaving it out. */
export function writeNull(slot: Slot, writing: Writing): null | undefined {
  if (slot === 'text') return undefined;
  writing.hasNull = true;
  return null;
}

function writeScalar(value: unknown): unknown {
  if (typeof value === 'number') return writeNumber(value);
  return value instanceof Date ? writeDate(value) : value;
}

/** For `z.unknown()` and its like: what `fromXml` gives and `toXml` takes. */
export const AS_IT_IS: Mapping = { scalar: undefined, read: (found) => found, write: (value) => value };
