import { asksForXsd } from '../flags';
import { formatOf } from '../io/format';
import type { Job } from '../job';

/** `bixml [FILE]` */
export async function convert(job: Job): Promise<void> {
  if (job.flags.lines !== undefined || job.flags.onto !== undefined) return (await import('./to-xml')).toXml(job);
  // Input that needs repair may start with anything.
  if (job.flags.each !== undefined || job.flags.repair || job.flags.uniform || job.flags.types)
    return (await import('./to-json')).toJson(job);
  if (asksForXsd(job.flags)) return (await import('../xsd/modes')).convert(job);
  await job.forEachWholeInput(async (bytes, input) => {
    const { wholeConverter } = await (formatOf(bytes) === 'json' ? import('./to-xml') : import('./to-json'));
    await job.write(wholeConverter(job)(bytes, input));
  });
}
