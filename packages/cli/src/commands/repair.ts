import { DEPTH_CEILING } from '@bixml/core';
import { STREAM_RULES } from '@bixml/from-xml';
import { repairToUtf8 } from '@bixml/repair/internal';
import { NEVER_NESTED_RULE, repairedChunks } from '../io/xml-input';
import type { Job } from '../job';

export async function repair(job: Job): Promise<void> {
  job.options('repair', { ...STREAM_RULES, ...NEVER_NESTED_RULE });
  await job.forEachInput(async (input) => {
    for await (const text of repairedChunks(job, input, DEPTH_CEILING, repairToUtf8)) await job.write(text);
  });
}
