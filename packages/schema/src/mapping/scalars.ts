import { describe, trimSpace } from '@bixml/core';
import { readExactDate, readOtherDate, refusedZoneIn, writeDate } from '../lexical/dates';
import { looksLikeNumber, readBigInt, readExactNumber, readRoundedNumber, writeNumber } from '../lexical/numbers';
import { isFromXml, isNil, textFoundIn } from './found';
import { explainMismatch, misfit } from './issues';
import { type MappingContext, type Eventually, isWriting, type Mapping, type Payload } from './mapping';
import { type SchemaPlace, type ZodSchema, succeed, then } from './mapping';
import { LENIENT, READ_AS, WROTE_NIL } from './trial';
import { choicesOf, runSchema, runWithoutChecks, unmapped } from './zod-internals';

interface ScalarType {
  read(text: string): unknown;
  /** The forms that a union takes only if no option fits without them. */
  readLeniently?(text: string): unknown;
  /** Says which forms are taken, for the issue about a text that has none of them. */
  expected(text: string): string;
}

const TYPES = {
  string: { read: (text) => text, expected: () => 'text' },
  number: {
    read: readExactNumber,
    readLeniently: readRoundedNumber,
    expected: (text) =>
      looksLikeNumber(text)
        ? 'a number whose integer part JavaScript can hold (z.bigint() and z.string() hold any)'
        : 'a number such as 12, -0.5 or 1.5e3',
  },
  bigint: { read: readBigInt, expected: () => 'an integer such as 12 or -5' },
  boolean: { read: readBoolean, expected: () => 'a boolean (true, false, 1 or 0)' },
  date: {
    read: readExactDate,
    readLeniently: readOtherDate,
    expected(text) {
      const zone = refusedZoneIn(text);
      return zone === undefined
        ? 'a date in ISO 8601 (2024-03-05, 2024-03-05T09:30:00Z) or RFC 822 (Tue, 05 Mar 2024 09:30:00 GMT)'
        : `a date with an offset such as +0100 (the zone ${zone} is unknown, or has several meanings)`;
    },
  },
} satisfies Record<string, ScalarType>;

/** Text that is not of the type never reaches zod, whose coercion would make `true` of "no", and 0 of "". */
export function scalarMapping(schema: ZodSchema, type: keyof typeof TYPES): Mapping {
  const { read, readLeniently, expected }: ScalarType = TYPES[type];
  const run = unmapped(schema);
  const mark = READ_AS[type];
  return (payload, context) => {
    if (isWriting(context)) return write(schema, payload, context);
    const found = payload.value;
    const written = textFoundIn(found);
    if (written === undefined)
      return isFromXml(found) ? misfit(payload, context, schema, type, expected('')) : run(payload, context);
    const text = type === 'string' ? written : trimSpace(written);
    let value = read(text);
    if (value === undefined) {
      value = readLeniently?.(text);
      if (value === undefined) return misfit(payload, context, schema, type, expected(text));
      context.trial.marks |= LENIENT;
    }
    context.trial.marks |= mark;
    payload.value = value;
    return run(payload, context);
  };
}

/** For a literal, an enum, or `null`. */
export function choiceMapping(schema: ZodSchema, place: SchemaPlace): Mapping {
  const choices = choicesOf(schema)!;
  const expected = [...choices].map((choice) => (choice === null ? 'xsi:nil' : describe(choice)));
  return (payload, context) => {
    if (isWriting(context)) {
      if (payload.value === null) noteNull(place, context);
      return write(schema, payload, context);
    }
    const found = payload.value;
    const text = textFoundIn(found);
    if (choices.has(null) && standsForNull(found, place, context)) payload.value = null;
    else if (text !== undefined) payload.value = readChoice(text, choices, context) ?? text;
    if (choices.has(payload.value as undefined)) {
      context.trial.marks |= READ_AS[typeof payload.value as keyof typeof READ_AS] ?? 0;
      return runSchema(schema, payload, context);
    }
    // zod is left to raise the issue, since its code differs from kind to kind.
    const { issues } = runWithoutChecks(schema, { value: payload.value, issues: [] }, context) as Payload;
    payload.issues.push(explainMismatch(issues[0]!, { expected, found }, context));
    return payload;
  };
}

/** The choice that the text spells, if any. Space around a word is there only where text is not trimmed. */
export function readChoice(written: string, choices: ReadonlySet<unknown>, context: MappingContext): unknown {
  if (choices.has(written)) return written;
  const text = trimSpace(written);
  if (choices.has(text)) {
    context.trial.marks |= LENIENT;
    return text;
  }
  return [readExactNumber(text), readBoolean(text), readBigInt(text)].find(
    (value) => value !== undefined && choices.has(value),
  );
}

/** An attribute or text cannot be nil, so there `null` is its absence. */
export function standsForNull(found: unknown, place: SchemaPlace, context: MappingContext): boolean {
  return place === 'attribute' || place === 'text' ? found === undefined : isNil(found, context);
}

/** To be called for each `null` that is written. Before it runs checks, zod makes a dry run, which writes nothing. */
export function noteNull(place: SchemaPlace, context: MappingContext): void {
  if (place !== 'attribute' && place !== 'text' && !context.skipChecks) context.trial.marks |= WROTE_NIL;
}

function readBoolean(text: string): boolean | undefined {
  if (text === 'true' || text === '1') return true;
  return text === 'false' || text === '0' ? false : undefined;
}

function write(schema: ZodSchema, payload: Payload, context: MappingContext): Eventually<Payload> {
  return then(runSchema(schema, payload, context), toText);
}

function toText(result: Payload): Payload {
  return result.issues.length > 0 ? result : succeed(result, textFor(result.value));
}

function textFor(value: unknown): string | null | undefined {
  if (value === null || value === undefined) return value;
  if (typeof value === 'number') return writeNumber(value);
  return value instanceof Date ? writeDate(value) : String(value);
}
