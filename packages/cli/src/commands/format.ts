import { STRING } from '@bixml/core';
import { FORMAT_RULES, formatXml, type FormatXmlOptions } from '@bixml/edit';
import { readStoredXml } from '../edit/stored-xml';
import type { Job } from '../job';

export async function format(job: Job): Promise<void> {
  const rules = { ...FORMAT_RULES, encoding: STRING };
  const { encoding, ...options } = job.options<FormatXmlOptions & { encoding?: string }>('format', rules);
  await job.forEachWholeInput((bytes) => {
    const { text, toBytes } = readStoredXml(bytes, encoding);
    const formatted = formatXml(text, options);
    const lineEnd = formatted.endsWith('>') ? (/\r\n?|\n/.exec(formatted)?.[0] ?? '\n') : '';
    return job.write(toBytes(formatted + lineEnd));
  });
}
