import { STREAM_RULES } from '@bixml/from-xml';
import { type InferOptions, SchemaInference } from '@bixml/schema/infer';
import type { Job } from '../job';

export async function infer(job: Job): Promise<void> {
  const inference = new SchemaInference(job.options<InferOptions>('infer', STREAM_RULES));
  await job.forEachInput((input) => inference.add(input.chunks()));
  if (!job.hasFailed) await job.write(inference.print());
}
