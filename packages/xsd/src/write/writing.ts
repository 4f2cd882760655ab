import { findIllegalCharacter, isRecord, Numeral, whyIllegal, type Wording } from '@bixml/core';
import type { Datatype } from '../datatypes/datatype';
import { textOfValue } from '../datatypes/values';
import { type Path, whyUnexpected } from '../faults';
import type { Scope } from '../scope';
import type { JsonObject } from '../shape/shape';
import type { Shapes } from '../shape/shapes';
import type { Level } from './level';
import type { Namer } from './namer';

/** What the parts of the writer share. They judge only a value's keys and kinds, and leave all else to the validator. */
export interface Writing {
  shapes: Shapes;
  scope: Scope;
  namer: Namer;
  /** Whether the list of a repeating element may be any iterable. */
  takesSources: boolean;
  /** Reports a fault in an element's value, or with `steps`, in one of its keys. */
  report(level: Level, reason: Wording, steps?: Path): void;
}

/** `isRecord`, but quick for the strings and plain objects that nearly all values are. */
export function isObjectValue(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && (value.constructor === Object || isRecord(value));
}

/** The text for the value of a simple type, or `''` if it is of the wrong kind. */
export function simpleTextOf(
  writing: Writing,
  level: Level,
  datatype: Datatype,
  value: unknown,
  steps: Path,
  takesText = false,
): string {
  const text = textOfValue(datatype, value, takesText);
  if (typeof text === 'string') return checkCharacters(writing, level, text, steps);
  writing.report(level, whyUnexpected(text.expected, text.found), steps);
  return '';
}

/** A value that must be a string, or `''` if it is none. */
export function stringOf(writing: Writing, level: Level, value: unknown, steps: Path, expected = 'a string'): string {
  if (typeof value === 'string') return checkCharacters(writing, level, value, steps);
  if (value instanceof Numeral) return value.digits;
  writing.report(level, whyUnexpected(expected, value), steps);
  return '';
}

/** Reports a character that XML cannot carry. */
function checkCharacters(writing: Writing, level: Level, text: string, steps: Path): string {
  const index = findIllegalCharacter(text);
  if (index !== -1) writing.report(level, whyIllegal(text, index), steps);
  return text;
}
