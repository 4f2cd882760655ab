import { ADVICE_TO_READ_RECORDS, ADVICE_TO_WRITE_RECORDS, XmlError } from '@bixml/core';
import { flagOf } from './flags';

export const ADVICE_FOR_XML =
  'list its elements with "bixml paths", then stream them with "bixml to-json --each PATTERN"';
export const ADVICE_FOR_JSON = 'save it as JSON Lines, then stream it with "bixml to-xml --lines"';

export function withFlagNames(reason: string): string {
  return reason
    .replace('unless the option doctypeEntities is on', 'under --no-doctype-entities')
    .replace(/\b[Tt]he option (\w+)/g, (_, name: string) => flagOf(name))
    .replace(ADVICE_TO_READ_RECORDS, ADVICE_FOR_XML)
    .replace(ADVICE_TO_WRITE_RECORDS, ADVICE_FOR_JSON);
}

/** `file:line:column: message`, and an excerpt. An error that is neither the input's nor the system's is a bug, and is thrown on. */
export function describeFailure(file: string, error: unknown): string {
  if (!(error instanceof XmlError)) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    return `${file}: ${/^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message}`;
  }
  const { line, column, excerpt, reason, message } = error;
  if (line === undefined) return `${file}: ${withFlagNames(message)}`;
  return `${file}:${line}:${column}: ${withFlagNames(reason)}${excerpt === undefined ? '' : `\n${excerpt.replace(/^/gm, '    ')}`}`;
}
