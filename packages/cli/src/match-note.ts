import { formatPath } from '@bixml/core';
import type { Named } from './io/input';
import type { Job } from './job';

const MOST_PATHS_NAMED = 12;

/** The note that --each has matched nothing. It lists the elements that were skipped. */
export class MatchNote {
  hasMatched = false;
  private readonly paths = new Set<string>();

  readonly onSkip = (path: readonly string[]): void => {
    if (!this.hasMatched && this.paths.size <= MOST_PATHS_NAMED) this.paths.add(formatPath(path));
  };

  print(job: Job, input: Named): void {
    if (this.hasMatched) return;
    job.note([
      `${input.name}: --each ${job.flags.each} matches no element. The document has:`,
      ...[...this.paths].slice(0, MOST_PATHS_NAMED).map((path) => `    ${path}`),
      ...(this.paths.size > MOST_PATHS_NAMED ? ['"bixml paths" lists the rest.'] : []),
    ]);
  }
}
