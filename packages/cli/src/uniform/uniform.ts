// `to-json --uniform` reads its input twice: first to learn one shape, and then to write every value in it.
import { BOOLEAN, INDENT, indentOf, type Rule, XmlError } from '@bixml/core';
import { decode, FROM_XML_RULES, type FromXmlStreamOptions, STREAM_RULES, ZEND_DEPTH } from '@bixml/from-xml';
import { Json } from '@bixml/json';
import { type UniformShape, UniformShaping } from '@bixml/schema/infer';
import { REPAIR_RULE, wholeXml, xmlChunks } from '../io/xml-input';
import type { Job } from '../job';
import { OrderNote } from '../order-note';
import { usualIndent } from '../output/json-text';
import { writeRecords } from '../records';
import { SAMPLED_RECORDS, UniformWriter } from './uniform-writer';

type UniformReading = Partial<FromXmlStreamOptions>;
type UniformFlags = UniformReading & { uniform?: boolean; types?: boolean; indent?: number | string };

/** Each of these would give values a shape that depends on their content. */
const UNEVEN_OPTIONS = ['cdata', 'keyBy', 'ordered'];
const MOST_KEYS_NOTED = 10;

export async function toUniformJson(job: Job): Promise<void> {
  const { uniform, types = false, indent, ...options } = job.options<UniformFlags>('--uniform', rulesFor(job));
  if (!uniform) throw new XmlError('BAD_OPTION', '--types needs --uniform');
  const writer = new UniformWriter(await job.prepare(() => learnShape(job, options, types)));
  if (options.each === undefined) await writeDocuments(job, options, writer, indent ?? usualIndent(job));
  else {
    await job.forEachInput((input) => writeRecords(job, input, options as FromXmlStreamOptions, writer));
  }
  noteLateKeys(job, writer);
}

function rulesFor({ flags }: Job): Record<string, Rule> {
  const rules = Object.entries(flags.each === undefined ? FROM_XML_RULES : STREAM_RULES);
  const even = Object.fromEntries(rules.filter(([name]) => !UNEVEN_OPTIONS.includes(name)));
  return { ...even, ...REPAIR_RULE, uniform: BOOLEAN, types: BOOLEAN, indent: INDENT };
}

async function learnShape(job: Job, options: UniformReading, hasTypes: boolean): Promise<UniformShape> {
  const shaping = new UniformShaping({ maxDepth: ZEND_DEPTH, ...options }, hasTypes);
  await job.forEachInput(async (input) => {
    await input.prepareForRereading();
    // The second reading lists the repairs.
    await shaping.add(xmlChunks(job, input, ZEND_DEPTH, { isQuiet: true }));
  });
  return shaping.shape;
}

function writeDocuments(
  job: Job,
  options: UniformReading,
  writer: UniformWriter,
  indent: number | string,
): Promise<void> {
  return job.forEachWholeInput(async (bytes, input) => {
    const order = new OrderNote(job, input);
    const xml = await wholeXml(job, bytes, input, ZEND_DEPTH);
    const line = writer.write([decode(xml, options, { onLostOrder: order.onLostOrder })]);
    order.print();
    await job.write(
      indentOf(indent) === '' ? line : `${Json.prettyPrint(new TextDecoder().decode(line), { indent })}\n`,
    );
  });
}

function noteLateKeys(job: Job, writer: UniformWriter): void {
  const late = writer.lateKeys();
  if (late.length === 0) return;
  job.note([
    `These keys have no value in the first ${SAMPLED_RECORDS} records, so give DuckDB sample_size=-1, or it drops them:`,
    ...late.slice(0, MOST_KEYS_NOTED).map(({ path, record }) => `    ${path}, first in record ${record}`),
    ...(late.length > MOST_KEYS_NOTED ? [`    and ${late.length - MOST_KEYS_NOTED} more`] : []),
  ]);
}
