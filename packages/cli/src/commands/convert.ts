import { FIRST_POSITION, XmlError } from '@bixml/core';
import { guessFormat } from '../io/format';
import { readWhole } from '../io/read-whole';
import type { Job } from '../job';

const NEITHER =
  'The input starts as neither XML nor JSON does; remove any text or comment that comes first, or for XML add --repair';

/** `bixml [FILE]` */
export async function convert(job: Job): Promise<void> {
  if (job.flags.lines !== undefined) return (await import('./to-xml')).toXml(job);
  // Input that needs repair may start with anything.
  if (job.flags.each !== undefined || job.flags.repair) return (await import('./to-json')).toJson(job);
  await job.forEachInput(async (input) => {
    const bytes = await readWhole(input);
    const format = guessFormat(bytes);
    if (format === undefined)
      throw new XmlError('MALFORMED', bytes.length === 0 ? 'The input is empty' : NEITHER, FIRST_POSITION);
    const { wholeConverter } = await (format === 'json' ? import('./to-xml') : import('./to-json'));
    await job.write(wholeConverter(job)(bytes, input));
  });
}
