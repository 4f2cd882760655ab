import { type FromXmlOptions, type Step, STREAM_RULES, visitElements } from '@bixml/from-xml';
import type { Job } from '../job';

const SKIP_ALL: Step = {
  open(element) {
    element.isSkipped = true;
  },
};

export async function check(job: Job): Promise<void> {
  const options = job.options<FromXmlOptions>('check', STREAM_RULES);
  await job.forEachInput(async (input) => {
    await visitElements(input.chunks(), options, { select: SKIP_ALL });
    await job.write(`${input.name}: well-formed\n`);
  });
}
