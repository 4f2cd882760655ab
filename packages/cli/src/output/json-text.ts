import { explainStringOverflow } from '@bixml/core';
import type { Job } from '../job';
import { ADVICE_FOR_XML } from '../report';

/** Of several files, each takes one line. */
export function usualIndent(job: Job): number {
  return job.files.length > 1 ? 0 : 2;
}

/** The JSON of a whole document, with its line end. */
export function jsonText(job: Job, value: unknown, indent: number | string = usualIndent(job)): string {
  try {
    return `${JSON.stringify(value, undefined, indent)}\n`;
  } catch (error) {
    throw explainStringOverflow(error, ADVICE_FOR_XML);
  }
}
