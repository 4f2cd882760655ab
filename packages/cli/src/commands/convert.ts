import { looksLikeJson, readWhole } from '../io/read-whole';
import type { Job } from '../job';

/** `bixml [FILE]` */
export async function convert(job: Job): Promise<void> {
  if (job.flags.each !== undefined) return (await import('./to-json')).toJson(job);
  if (job.flags.lines !== undefined) return (await import('./to-xml')).toXml(job);
  await job.forEachInput(async (input) => {
    const bytes = await readWhole(input);
    const { wholeConverter } = await (looksLikeJson(bytes) ? import('./to-xml') : import('./to-json'));
    await job.write(wholeConverter(job)(bytes));
  });
}
