import { BOOLEAN, explainStringOverflow, formatPath, INDENT, XmlError } from '@bixml/core';
import {
  FROM_XML_RULES,
  fromXml,
  type FromXmlStreamOptions,
  READ_RULES,
  readRecordBatches,
  STREAM_RULES,
  xmlToTree,
} from '@bixml/from-xml';
import type { Input } from '../io/input';
import { readWhole } from '../io/read-whole';
import type { Job } from '../job';
import { ADVICE_FOR_XML } from '../report';

const MOST_PATHS_NAMED = 12;

export async function toJson(job: Job): Promise<void> {
  if ((job.flags.each !== undefined || job.files.length > 1) && job.flags.indent) {
    throw new XmlError(
      'BAD_OPTION',
      '--indent does not go with --each or with several files, which give one line for each value',
    );
  }
  if (job.flags.each === undefined) {
    const convert = wholeConverter(job);
    return job.forEachInput(async (input) => job.write(convert(await readWhole(input))));
  }
  const options = {
    ...job.options<FromXmlStreamOptions & { indent?: 0 }>('--each', { ...STREAM_RULES, indent: INDENT }),
  };
  delete options.indent;
  await job.forEachInput((input) => writeRecords(job, input, options));
}

export function wholeConverter(job: Job): (bytes: Uint8Array) => string {
  const [mode, rules] = job.flags.tree
    ? ['--tree', READ_RULES]
    : ['the conversion of whole XML to JSON', FROM_XML_RULES];
  const given = job.options<{ tree?: boolean; indent?: number | string }>(mode, {
    ...rules,
    tree: BOOLEAN,
    indent: INDENT,
  });
  const { tree, indent = job.files.length > 1 ? 0 : 2, ...options } = given;
  return (bytes) => {
    const value = tree ? xmlToTree(bytes, options) : fromXml(bytes, options);
    try {
      return `${JSON.stringify(value, undefined, indent)}\n`;
    } catch (error) {
      throw explainStringOverflow(error, ADVICE_FOR_XML);
    }
  };
}

async function writeRecords(job: Job, input: Input, options: FromXmlStreamOptions): Promise<void> {
  const paths = new Set<string>();
  let hasMatched = false;
  const onSkip = (path: readonly string[]): void => {
    if (!hasMatched && paths.size <= MOST_PATHS_NAMED) paths.add(formatPath(path));
  };
  for await (const records of readRecordBatches(input.chunks(), options, { isTransient: true, onSkip })) {
    hasMatched = true;
    let lines = '';
    for (const record of records) lines += `${JSON.stringify(record)}\n`;
    await job.write(lines);
  }
  if (hasMatched) return;
  const named = [...paths].slice(0, MOST_PATHS_NAMED).map((path) => `\n    ${path}`);
  const more = paths.size > MOST_PATHS_NAMED ? '\n"bixml paths" lists the rest.' : '';
  job.warn(`${input.name}: --each ${options.each} matches no element. The document has:${named.join('')}${more}`);
}
