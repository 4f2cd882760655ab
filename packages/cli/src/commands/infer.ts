import { DEPTH_CEILING } from '@bixml/core';
import { STREAM_RULES } from '@bixml/from-xml';
import { type InferOptions, SchemaInference } from '@bixml/schema/infer';
import { REPAIR_RULE, xmlChunks } from '../io/xml-input';
import type { Job } from '../job';

export async function infer(job: Job): Promise<void> {
  const inference = new SchemaInference(job.options<InferOptions>('infer', { ...STREAM_RULES, ...REPAIR_RULE }));
  await job.forEachInput((input) => inference.add(xmlChunks(job, input, DEPTH_CEILING)));
  if (!job.hasFailed) await job.write(inference.print());
}
