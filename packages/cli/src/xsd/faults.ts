import { describePlace, formatPath, words, XmlError } from '@bixml/core';
import { type Fault, MOST_FAULTS } from '@bixml/xsd/engine';
import type { Named } from '../io/input';
import type { Job } from '../job';
import { describeFailure } from '../report';

const MOST_FAULTS_NOTED = 5;

export function reportFaults(job: Job, input: Named, faults: readonly Fault[]): void {
  for (const fault of faults) job.fail(linesOf(input, fault));
  if (faults.length === MOST_FAULTS) job.fail(`${input.name}: Only the first ${MOST_FAULTS} faults are listed`);
}

/** Under --lenient a fault is no failure. This lists the first few as they come, and at the end says how many there were. */
export class FaultNotes {
  private count = 0;

  constructor(
    private readonly job: Job,
    private readonly input: Named,
  ) {}

  readonly add = (fault: Fault): void => {
    if (++this.count <= MOST_FAULTS_NOTED) this.job.note(linesOf(this.input, fault));
  };

  end(count = this.count): void {
    if (count <= MOST_FAULTS_NOTED) return;
    this.job.note(`${this.input.name}: Only the first ${MOST_FAULTS_NOTED} of ${count} faults are listed`);
  }
}

function linesOf(input: Named, { code, reason, path, line, column, found }: Fault): string[] {
  const outcome = found === undefined ? '' : '; it is left out';
  const where = path.length === 0 ? '' : describePlace({ path: formatPath(path) });
  return describeFailure(input.name, new XmlError(code, words`${reason}${outcome}${where}`, { line, column }));
}
