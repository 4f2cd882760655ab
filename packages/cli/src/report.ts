import { describePlace, spell, type Term, type Wording, wordingOf, XmlError } from '@bixml/core';
import { flagOf } from './flags';

export const ADVICE_FOR_XML =
  'list its elements with "bixml paths", then stream them with "bixml to-json --each PATTERN"';
export const ADVICE_FOR_JSON = 'save it as JSON Lines, then stream it with "bixml to-xml --lines"';

const TERMS_OF_THE_COMMAND: Record<Exclude<Term['kind'], 'option' | 'file'>, string> = {
  readRecords: ADVICE_FOR_XML,
  writeRecords: ADVICE_FOR_JSON,
  allowEntities: 'under --no-doctype-entities',
  repair: '. If you cannot change the input, --repair mends this',
};

/** What the command tells on standard error: one line, or several. A line break inside a line is escaped. */
export type Message = string | readonly string[];

/** A reason, with flags and subcommands where the library would name options and functions. */
export function withFlagNames(reason: XmlError | Wording): string {
  return spell(reason instanceof XmlError ? wordingOf(reason) : reason, commandWordFor);
}

export function commandWordFor(term: Term): string | undefined {
  if (term.kind === 'file') return undefined;
  return term.kind === 'option' ? flagOf(term.name) : TERMS_OF_THE_COMMAND[term.kind];
}

/** `file:line:column: message`, and an excerpt. An error that is neither the input's nor the system's is a bug, and is thrown on. */
export function describeFailure(file: string, error: unknown): string[] {
  if (!(error instanceof XmlError)) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    return [`${file}: ${/^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message}`];
  }
  const { line, column, excerpt } = error;
  if (line === undefined) return [`${file}: ${withFlagNames(error)}${describePlace(error)}`];
  return [
    `${file}:${line}:${column}: ${withFlagNames(error)}`,
    ...(excerpt?.split('\n').map((row) => `    ${row}`) ?? []),
  ];
}
