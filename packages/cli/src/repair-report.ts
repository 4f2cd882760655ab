import { termsOf } from '@bixml/core';
import type { Repair } from '@bixml/repair';
import { wordingOfRepair } from '@bixml/repair/internal';
import type { Named } from './io/input';
import type { Job } from './job';
import { withFlagNames } from './report';

const MOST_REPAIRS_LISTED = 5;

/** Lists the first few repairs as they come, and at the end says how many there were. */
export class RepairReport {
  private count = 0;
  private hasAdvised = false;

  constructor(
    private readonly job: Job,
    private readonly input: Named,
  ) {}

  add(repair: Repair): void {
    const wording = wordingOfRepair(repair);
    // The first repair that names a flag is listed however late it comes, since records may be missing without that flag.
    const isFirstAdvice = !this.hasAdvised && termsOf(wording).length > 0;
    this.hasAdvised ||= isFirstAdvice;
    if (++this.count <= MOST_REPAIRS_LISTED || isFirstAdvice)
      this.job.note(`${this.input.name}:${repair.line}:${repair.column}: ${withFlagNames(wording)}`);
  }

  end(): void {
    const { count } = this;
    if (count === 0) return;
    const listed = count > MOST_REPAIRS_LISTED ? `, of which the first ${MOST_REPAIRS_LISTED} are listed` : '';
    this.job.note(`${this.input.name}: ${count} ${count === 1 ? 'repair' : 'repairs'}${listed}`);
  }
}
