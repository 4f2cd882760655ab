import { CODEC_RULES, printModule } from '@bixml/xsd/engine';
import { readWhole } from '../io/read-whole';
import type { Job } from '../job';
import { loadSchema, SCHEMA_RULES, type SchemaOptions } from '../xsd/load-schema';

export async function xsd(job: Job): Promise<void> {
  const options = job.options<SchemaOptions>('xsd', { ...SCHEMA_RULES, root: CODEC_RULES.root });
  await job.forEachInput(async (input) => {
    const schema = loadSchema(job, input.name, options, await readWhole(input));
    if (schema !== undefined) await job.write(printModule(schema, options));
  });
}
