// A union cannot know which option fits an element until it has tried them, and `catch` and an empty optional element
// are alike in that. Such a try is a trial, and the element is its subject. The result alone does not say how well an
// option fitted, so mappings also leave marks on the trial as they run. A union compares its options by those, and the
// marks of a trial that fails are forgotten with it. Each mark is one bit.

import {
  type MappingContext,
  contextOf,
  type Eventually,
  type Mapping,
  type Payload,
  then,
  type Trial,
} from './mapping';

/** A text was read in one of the forms that a union tries last, such as an RFC 822 date. */
export const LENIENT = 1;
/** An element was written as `xsi:nil`, so the root must declare that prefix. */
export const WROTE_NIL = 2;
/** The subject was read as an object, and none of its content had a key there. A union prefers any option that uses some. */
const TOOK_NOTHING = 4;
/** Some of the subject's content was used. An intersection reads an element twice, so it can leave both marks. */
const TOOK_SOMETHING = 8;
/** A text was read as this type. */
export const READ_AS = { string: 16, number: 32, bigint: 64, boolean: 128, date: 256 };

/** These two say nothing of the elements around the subject, so they are not passed on to a trial of one of those. */
const ABOUT_SUBJECT = TOOK_NOTHING | TOOK_SOMETHING;

export interface MappingAttempt {
  result: Payload;
  trial: Trial;
}

export function beginTrial(context: MappingContext, subject: unknown): MappingContext {
  return contextOf(context, context.conversion, { subject, marks: 0 }, context.typings);
}

/** Runs a mapping so that it leaves no trace until it is accepted. */
export function attempt(mapping: Mapping, value: unknown, context: MappingContext): Eventually<MappingAttempt> {
  const inner = beginTrial(context, value);
  return then(mapping({ value, issues: [] }, inner), (result) => ({ result, trial: inner.trial }));
}

export function fits({ result }: MappingAttempt): boolean {
  return result.issues.length === 0;
}

export function tookNothing({ trial }: MappingAttempt): boolean {
  return (trial.marks & ABOUT_SUBJECT) === TOOK_NOTHING;
}

/** The marks for the types that an attempt has read its texts as. */
export function typesRead({ trial }: MappingAttempt): number[] {
  return Object.values(READ_AS).filter((type) => (trial.marks & type) !== 0);
}

/** Makes an attempt's value, issues and marks those of the payload. */
export function accept({ result, trial }: MappingAttempt, payload: Payload, context: MappingContext): Payload {
  context.trial.marks |= trial.subject === context.trial.subject ? trial.marks : trial.marks & ~ABOUT_SUBJECT;
  payload.value = result.value;
  for (const issue of result.issues) payload.issues.push(issue);
  if (result.aborted) payload.aborted = true;
  return payload;
}

/** Tells a union that is trying this very element whether anything of it was used. */
export function noteTaken(found: unknown, { trial }: MappingContext, tookSomething: boolean): void {
  if (found === trial.subject) trial.marks |= tookSomething ? TOOK_SOMETHING : TOOK_NOTHING;
}
