import { type Rule, STRING, XmlError } from '@bixml/core';
import type { FromXmlStreamOptions, ReadOptions } from '@bixml/from-xml';
import type { WriteOptions } from '@bixml/to-xml';
import { CODEC_RULES, Converter } from '@bixml/xsd/engine';
import { flagOf, XSD_OPTIONS } from '../flags';
import type { Job } from '../job';
import { loadSchema, SCHEMA_RULES, type SchemaOptions } from './load-schema';

export interface RunOptions
  extends SchemaOptions, ReadOptions, WriteOptions, Pick<FromXmlStreamOptions, 'context' | 'maxRecordSize'> {
  xsd: string;
  keys?: boolean;
  defaults?: boolean;
  lenient?: boolean;
  each?: string[];
}

/** What all the inputs of one call under --xsd share. */
export interface Run {
  job: Job;
  options: RunOptions;
  converter: Converter;
}

export function checkFlags(job: Job, rules: Record<string, Rule>): RunOptions {
  if (job.flags.xsd === undefined) {
    const name = XSD_OPTIONS.find((option) => option in job.flags)!;
    throw new XmlError('BAD_OPTION', `${flagOf(job.flags[name] === false ? `no-${name}` : name)} needs --xsd`);
  }
  if ('context' in job.flags && !('each' in job.flags)) throw new XmlError('BAD_OPTION', '--context needs --each');
  return job.options<RunOptions>('--xsd', { ...rules, ...SCHEMA_RULES, keys: CODEC_RULES.keys, xsd: STRING });
}

/** `undefined` if the schema is broken, which has then been reported. */
export function startRun(job: Job, options: RunOptions, showsPrefixes: boolean): Run | undefined {
  const schema = loadSchema(job, options.xsd, options, { showsPrefixes });
  return schema && { job, options, converter: new Converter(schema) };
}
