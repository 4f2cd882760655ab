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
export function startRun(job: Job, options: RunOptions): Run | undefined {
  const loaded = loadSchema(job, options.xsd, options);
  if (loaded === undefined) return undefined;
  const { compiled: schema, madeUp } = loaded;
  // Large families have namespaces that few documents use, so a prefix is noted only once a key depends on it.
  const onPrefixedKey = (namespace: string): void => {
    if (madeUp.has(namespace)) job.note(madeUp.get(namespace)!);
    madeUp.delete(namespace);
  };
  return { job, options, converter: new Converter({ ...schema, onPrefixedKey }) };
}
