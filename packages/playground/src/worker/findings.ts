import { pickOptions, wordingOf, XmlError } from '@bixml/core';
import type { Finding } from '../protocol';

export function findingOf(error: unknown): Finding {
  if (!(error instanceof XmlError)) return { reason: String(error) };
  return { reason: wordingOf(error), ...pickOptions(error, error.line === undefined ? ['path'] : ['line', 'column']) };
}
