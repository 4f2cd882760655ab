import { BOOLEAN, DEFAULT_DEPTH, INDENT, indentOf, XmlError } from '@bixml/core';
import {
  decode,
  FROM_XML_RULES,
  type FromXmlOptions,
  type FromXmlStreamOptions,
  READ_RULES,
  STREAM_RULES,
  type XmlInput,
  xmlToTree,
  ZEND_DEPTH,
} from '@bixml/from-xml';
import { transcodeDocument } from '@bixml/transcode';
import { asksForXsd, flagOf } from '../flags';
import type { Named } from '../io/input';
import { REPAIR_RULE, wholeXml } from '../io/xml-input';
import type { Job } from '../job';
import { OrderNote } from '../order-note';
import { jsonText, usualIndent } from '../output/json-text';
import { withLineEnd } from '../output/xml-bytes';
import { writeRecords } from '../records';

export async function toJson(job: Job): Promise<void> {
  if ((job.flags.each !== undefined || job.files.length > 1) && job.flags.indent) {
    throw new XmlError(
      'BAD_OPTION',
      '--indent does not go with --each or with several files, which give one line for each value',
    );
  }
  if (asksForXsd(job.flags)) return (await import('../xsd/modes')).toJson(job);
  if ('root' in job.flags) throw new XmlError('BAD_OPTION', '--root needs --xsd here. It is a flag of to-xml too');
  if (job.flags.uniform || job.flags.types) return (await import('../uniform/uniform')).toUniformJson(job);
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

export function wholeConverter(job: Job): (xml: XmlInput, input: Named) => string | Uint8Array {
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
  const { tree, indent = usualIndent(job), ...options } = given;
  return (xml, input) => {
    const order = new OrderNote(job, input);
    const { onLostOrder } = order;
    const json = tree ? undefined : transcodeDocument(xml, options, { indent: indentOf(indent), onLostOrder });
    const value = json ?? (tree ? xmlToTree(xml, options) : decode(xml, options, { onLostOrder }));
    order.print();
    return json ? withLineEnd(json) : jsonText(job, value, indent);
  };
}
