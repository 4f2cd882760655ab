// What the subcommands do under --xsd.
import {
  DEFAULT_DEPTH,
  describePlace,
  formatPath,
  INDENT,
  pickOptions,
  printable,
  type Rule,
  STRING,
  words,
  XmlError,
} from '@bixml/core';
import { READ_RULES, type ReadOptions, textOf, type XmlInput } from '@bixml/from-xml';
import { parseTypedJson } from '@bixml/json';
import { WRITE_RULES, type WriteOptions } from '@bixml/to-xml';
import { Converter, type Fault, MOST_FAULTS } from '@bixml/xsd/engine';
import { flagOf } from '../flags';
import { formatOf } from '../io/format';
import type { Named } from '../io/input';
import { decodeJsonBytes } from '../io/json-bytes';
import { REPAIR_RULE, wholeXml } from '../io/xml-input';
import type { Job } from '../job';
import { encoderFor, withLineEnd } from '../output/xml-bytes';
import { describeFailure } from '../report';
import { loadSchema, SCHEMA_RULES, type SchemaOptions } from './load-schema';
import { typedJsonText } from './typed-json';

type Options = SchemaOptions & ReadOptions & WriteOptions & { xsd?: string };

/** What all the inputs of one call share. */
interface Run {
  job: Job;
  options: Options;
  converter: Converter;
}

const CHECK_RULES = { ...READ_RULES, ...REPAIR_RULE };
const TO_JSON_RULES = { ...CHECK_RULES, indent: INDENT };
const TO_XML_RULES = {
  ...pickOptions(WRITE_RULES, ['declaration', 'indent', 'selfClose', 'maxDepth']),
  encoding: STRING,
};

export function check(job: Job): Promise<void> {
  return withSchema(job, CHECK_RULES, async (run, input, bytes) => {
    if (read(run, input, await wholeXml(job, bytes, input, DEFAULT_DEPTH)) === undefined) return;
    await job.write(`${printable(input.name)}: valid${job.flags.repair ? ' under --repair' : ''}\n`);
  });
}

export function toJson(job: Job): Promise<void> {
  return withSchema(job, TO_JSON_RULES, async (run, input, bytes) =>
    writeJson(run, input, await wholeXml(job, bytes, input, DEFAULT_DEPTH)),
  );
}

export function toXml(job: Job): Promise<void> {
  return withSchema(job, TO_XML_RULES, writeXml);
}

export function convert(job: Job): Promise<void> {
  return withSchema(job, { ...TO_JSON_RULES, ...TO_XML_RULES }, async (run, input, bytes) => {
    const isJson = formatOf(bytes) === 'json';
    checkFlags(job, isJson ? TO_XML_RULES : TO_JSON_RULES);
    await (isJson ? writeXml : writeJson)(run, input, bytes);
  });
}

function checkFlags(job: Job, rules: Record<string, Rule>): Options {
  if (job.flags.xsd === undefined) {
    throw new XmlError(
      'BAD_OPTION',
      `${flagOf(Object.keys(SCHEMA_RULES).find((name) => name in job.flags)!)} needs --xsd`,
    );
  }
  return job.options<Options>('--xsd', { ...rules, ...SCHEMA_RULES, xsd: STRING });
}

async function withSchema(
  job: Job,
  rules: Record<string, Rule>,
  work: (run: Run, input: Named, bytes: Uint8Array) => Promise<void>,
): Promise<void> {
  const options = checkFlags(job, rules);
  const schema = loadSchema(job, options.xsd!, options);
  if (schema === undefined) return;
  const run = { job, options, converter: new Converter(schema) };
  await job.forEachWholeInput((bytes, input) => work(run, input, bytes));
}

function read({ job, options, converter }: Run, input: Named, xml: XmlInput): unknown {
  const { result, faults } = converter.read(textOf(xml, options.encoding), options);
  reportFaults(job, input, faults);
  return result;
}

async function writeJson(run: Run, input: Named, xml: XmlInput): Promise<void> {
  const value = read(run, input, xml);
  if (value !== undefined) await run.job.write(typedJsonText(run.job, value, run.options.indent));
}

async function writeXml({ job, options, converter }: Run, input: Named, json: Uint8Array): Promise<void> {
  const inDeclaredEncoding = encoderFor(options);
  const { result, faults } = converter.write(parseTypedJson(decodeJsonBytes(json, options.encoding)), {
    indent: 2,
    ...options,
  });
  reportFaults(job, input, faults);
  if (result !== undefined) await job.write(inDeclaredEncoding(withLineEnd(Buffer.from(result))));
}

function reportFaults(job: Job, input: Named, faults: readonly Fault[]): void {
  for (const { code, reason, path, line, column } of faults) {
    const where = path.length === 0 ? '' : describePlace({ path: formatPath(path) });
    job.fail(describeFailure(input.name, new XmlError(code, words`${reason}${where}`, { line, column })));
  }
  if (faults.length === MOST_FAULTS) job.fail(`${input.name}: Only the first ${MOST_FAULTS} faults are listed`);
}
