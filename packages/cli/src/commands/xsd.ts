import { BOOLEAN } from '@bixml/core';
import { CODEC_RULES, jsonSchemaOf, printModule } from '@bixml/xsd/engine';
import { readWhole } from '../io/read-whole';
import type { Job } from '../job';
import { jsonText } from '../output/json-text';
import { loadSchema, SCHEMA_RULES, type SchemaOptions } from '../xsd/load-schema';

export async function xsd(job: Job): Promise<void> {
  const rules = { ...SCHEMA_RULES, root: CODEC_RULES.root, jsonSchema: BOOLEAN };
  const options = job.options<SchemaOptions & { jsonSchema?: boolean }>('xsd', rules);
  await job.forEachInput(async (input) => {
    const loaded = loadSchema(job, input.name, options, await readWhole(input));
    if (loaded === undefined) return;
    const { compiled: schema, madeUp } = loaded;
    for (const note of madeUp.values()) job.note(note);
    await job.write(options.jsonSchema ? jsonText(job, jsonSchemaOf(schema, options)) : printModule(schema, options));
  });
}
