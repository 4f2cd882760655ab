// What the subcommands do under --xsd.
import { BOOLEAN, DEFAULT_DEPTH, INDENT, pickOptions, printable, type Rule, STRING } from '@bixml/core';
import { checkRecordPatterns, READ_RULES, STREAM_RULES, textOf, type XmlInput } from '@bixml/from-xml';
import { parseTypedJson } from '@bixml/json';
import { WRITE_RULES } from '@bixml/to-xml';
import { CODEC_RULES, FaultError } from '@bixml/xsd/engine';
import { formatOf } from '../io/format';
import type { Input, Named } from '../io/input';
import { decodeJsonBytes } from '../io/json-bytes';
import { REPAIR_RULE, wholeXml, xmlChunks } from '../io/xml-input';
import type { Job } from '../job';
import { MatchNote } from '../match-note';
import { encoderFor, withLineEnd } from '../output/xml-bytes';
import { FaultNotes, reportFaults } from './faults';
import { checkFlags, type Run, startRun } from './run';
import { typedJsonLines, typedJsonText } from './typed-json';

/** A check has no records, so it takes a text of nearly any length that a string can have. */
const LONGEST_CHECKED_TEXT = 500_000_000;

const READING_RULES = { ...READ_RULES, ...REPAIR_RULE, root: CODEC_RULES.root };
const CHECK_RULES = { ...READING_RULES, maxRecordSize: STREAM_RULES.maxRecordSize };
const TO_JSON_RULES = { ...READING_RULES, indent: INDENT, lenient: BOOLEAN, defaults: CODEC_RULES.defaults };
const EACH_RULES = { ...TO_JSON_RULES, ...pickOptions(STREAM_RULES, ['each', 'context', 'maxRecordSize']) };
const TO_XML_RULES = {
  ...pickOptions(WRITE_RULES, ['declaration', 'indent', 'selfClose', 'maxDepth']),
  encoding: STRING,
};

export async function check(job: Job): Promise<void> {
  const run = startRun(job, { keys: true, maxRecordSize: LONGEST_CHECKED_TEXT, ...checkFlags(job, CHECK_RULES) });
  if (run === undefined) return;
  await job.forEachInput(async (input) => {
    const faults = await run.converter.check(xmlChunks(job, input, DEFAULT_DEPTH), run.options);
    reportFaults(job, input, faults);
    if (faults.length > 0) return;
    await job.write(`${printable(input.name)}: valid${job.flags.repair ? ' under --repair' : ''}\n`);
  });
}

export async function toJson(job: Job): Promise<void> {
  if (job.flags.each === undefined) {
    return forEachWhole(job, TO_JSON_RULES, async (run, input, bytes) =>
      writeJson(run, input, await wholeXml(job, bytes, input, DEFAULT_DEPTH)),
    );
  }
  const options = checkFlags(job, EACH_RULES);
  checkRecordPatterns({ each: options.each!, context: options.context });
  const run = startRun(job, options);
  if (run !== undefined) await job.forEachInput((input) => writeRecords(run, input));
}

export function toXml(job: Job): Promise<void> {
  return forEachWhole(job, TO_XML_RULES, writeXml);
}

export function convert(job: Job): Promise<void> {
  return forEachWhole(job, { ...TO_JSON_RULES, ...TO_XML_RULES }, async (run, input, bytes) => {
    const isJson = formatOf(bytes) === 'json';
    checkFlags(job, isJson ? TO_XML_RULES : TO_JSON_RULES);
    await (isJson ? writeXml : writeJson)(run, input, bytes);
  });
}

async function forEachWhole(
  job: Job,
  rules: Record<string, Rule>,
  work: (run: Run, input: Named, bytes: Uint8Array) => Promise<void>,
): Promise<void> {
  const run = startRun(job, checkFlags(job, rules));
  if (run !== undefined) await job.forEachWholeInput((bytes, input) => work(run, input, bytes));
}

async function writeJson({ job, options, converter }: Run, input: Named, xml: XmlInput): Promise<void> {
  const text = textOf(xml, options.encoding);
  const outcome = options.lenient
    ? converter.readLeniently(text, options)
    : { ...converter.read(text, options), count: 0 };
  if (outcome.result === undefined) return reportFaults(job, input, outcome.faults);
  const notes = new FaultNotes(job, input);
  outcome.faults.forEach(notes.add);
  notes.end(outcome.count);
  await job.write(typedJsonText(job, outcome.result, options.indent));
}

async function writeRecords({ job, options, converter }: Run, input: Input): Promise<void> {
  const notes = new FaultNotes(job, input);
  const match = new MatchNote();
  const hooks = { isTransient: true, onSkip: match.onSkip, onFault: options.lenient ? notes.add : undefined };
  const chunks = xmlChunks(job, input, DEFAULT_DEPTH);
  try {
    for await (const records of converter.readRecords(chunks, { ...options, each: options.each! }, hooks)) {
      match.hasMatched = true;
      await job.write(typedJsonLines(records));
    }
    match.print(job, input);
  } catch (error) {
    if (!(error instanceof FaultError)) throw error;
    reportFaults(job, input, [error.fault]);
  } finally {
    notes.end();
  }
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
