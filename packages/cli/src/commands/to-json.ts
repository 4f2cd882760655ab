import { BOOLEAN, DEFAULT_DEPTH, formatPath, INDENT, XmlError } from '@bixml/core';
import {
  decode,
  FROM_XML_RULES,
  type FromXmlOptions,
  type FromXmlStreamOptions,
  READ_RULES,
  readRecordBatches,
  STREAM_RULES,
  type XmlInput,
  xmlToTree,
  ZEND_DEPTH,
} from '@bixml/from-xml';
import { asksForXsd, flagOf } from '../flags';
import type { Input, Named } from '../io/input';
import { REPAIR_RULE, wholeXml, xmlChunks } from '../io/xml-input';
import type { Job } from '../job';
import { OrderNote } from '../order-note';
import { JsonLinesWriter } from '../output/json-lines-writer';
import { jsonText } from '../output/json-text';

const MOST_PATHS_NAMED = 12;

export async function toJson(job: Job): Promise<void> {
  if ((job.flags.each !== undefined || job.files.length > 1) && job.flags.indent) {
    throw new XmlError(
      'BAD_OPTION',
      '--indent does not go with --each or with several files, which give one line for each value',
    );
  }
  if (asksForXsd(job.flags)) return (await import('../xsd/modes')).toJson(job);
  if (job.flags.each === undefined) {
    const convert = wholeConverter(job);
    const depth = job.flags.tree ? DEFAULT_DEPTH : ZEND_DEPTH;
    return job.forEachWholeInput(async (bytes, input) =>
      job.write(convert(await wholeXml(job, bytes, input, depth), input)),
    );
  }
  const rules = { ...STREAM_RULES, ...REPAIR_RULE, indent: INDENT };
  const { indent: _, ...options } = job.options<FromXmlStreamOptions & { indent?: 0 }>('--each', rules);
  await job.forEachInput((input) => writeRecords(job, input, options));
}

export function wholeConverter(job: Job): (xml: XmlInput, input: Named) => string {
  const streamFlag = ['context', 'multipleRoots'].find((name) => name in job.flags);
  if (streamFlag !== undefined)
    throw new XmlError('BAD_OPTION', `${flagOf(streamFlag)} needs --each, such as --each "/*" for every root`);
  const [mode, rules] = job.flags.tree
    ? ['--tree', READ_RULES]
    : ['the conversion of whole XML to JSON', FROM_XML_RULES];
  const given = job.options<FromXmlOptions & { tree?: boolean; indent?: number | string }>(mode, {
    ...rules,
    ...REPAIR_RULE,
    tree: BOOLEAN,
    indent: INDENT,
  });
  const { tree, indent, ...options } = given;
  return (xml, input) => {
    const order = new OrderNote(job, input);
    const value = tree ? xmlToTree(xml, options) : decode(xml, options, { onLostOrder: order.onLostOrder });
    order.print();
    return jsonText(job, value, indent);
  };
}

async function writeRecords(job: Job, input: Input, options: FromXmlStreamOptions): Promise<void> {
  const paths = new Set<string>();
  let hasMatched = false;
  const onSkip = (path: readonly string[]): void => {
    if (!hasMatched && paths.size <= MOST_PATHS_NAMED) paths.add(formatPath(path));
  };
  const order = new OrderNote(job, input);
  const writer = new JsonLinesWriter();
  const extensions = { isTransient: true, onSkip, onLostOrder: order.onLostOrder };
  for await (const records of readRecordBatches(xmlChunks(job, input, ZEND_DEPTH), options, extensions)) {
    hasMatched = true;
    order.print();
    await job.write(writer.write(records));
  }
  if (hasMatched) return;
  job.note([
    `${input.name}: --each ${options.each} matches no element. The document has:`,
    ...[...paths].slice(0, MOST_PATHS_NAMED).map((path) => `    ${path}`),
    ...(paths.size > MOST_PATHS_NAMED ? ['"bixml paths" lists the rest.'] : []),
  ]);
}
