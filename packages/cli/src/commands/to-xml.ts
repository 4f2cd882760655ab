import { BOOLEAN, SIZE, STRING, XmlError, type XmlNode } from '@bixml/core';
import { extentIn, parseJsonExactly } from '@bixml/json';
import {
  encodeBytes,
  type EncodeOptions,
  TO_XML_RULES,
  type ToXmlOptions,
  treeToXml,
  WRITE_RULES,
} from '@bixml/to-xml';
import { readJsonBytes } from '@bixml/transcode';
import { asksForXsd } from '../flags';
import type { Named } from '../io/input';
import { decodeJsonBytes } from '../io/json-bytes';
import type { Job } from '../job';
import { LinesToXml } from '../lines-to-xml';
import { encoderFor, withLineEnd } from '../output/xml-bytes';
import { describeFailure } from '../report';

type ToXmlFlags = ToXmlOptions & { encoding?: string; tree?: boolean; lines?: boolean; maxRecordSize?: number };

export async function toXml(job: Job): Promise<void> {
  if (job.flags.onto !== undefined) return (await import('../edit/onto')).writeOnto(job);
  if (asksForXsd(job.flags)) return (await import('../xsd/modes')).toXml(job);
  if (job.flags.lines !== undefined) {
    const given = job.options<ToXmlFlags>('--lines', {
      ...TO_XML_RULES,
      lines: BOOLEAN,
      encoding: STRING,
      maxRecordSize: SIZE,
    });
    return job.forEachInput((input) => new LinesToXml(job, withDefaults(given, job, input)).convert(input));
  }
  const convert = wholeConverter(job);
  await job.forEachWholeInput((bytes, input) => job.write(convert(bytes, input)));
}

export function wholeConverter(job: Job): (bytes: Uint8Array, input: Named) => Uint8Array {
  const [mode, rules] = job.flags.tree
    ? ['--tree', WRITE_RULES]
    : ['the conversion of whole JSON to XML', TO_XML_RULES];
  const { tree, encoding, ...options } = job.options<ToXmlFlags>(mode, { ...rules, tree: BOOLEAN, encoding: STRING });
  const inDeclaredEncoding = encoderFor(options);
  return (bytes, input) => {
    const taped = tree ? undefined : readJsonBytes(bytes, encoding, options, parseJsonExactly);
    const value = taped ?? parseWhole(decodeJsonBytes(bytes, encoding));
    // A tree has its own white space, which indentation would add to.
    const xml = tree
      ? Buffer.from(treeToXml(value as { type: string }, options))
      : encodeBytes(value, withDefaults(options, job, input));
    if (tree && options.indent !== undefined && hasTextInRoot(value as XmlNode))
      job.note(
        `${input.name}: --indent does nothing, since the root has text or layout; "bixml format" indents XML anew`,
      );
    return inDeclaredEncoding(withLineEnd(xml));
  };
}

/** For a tree that has been written, and so is known to be sound. */
function hasTextInRoot(node: XmlNode): boolean {
  if (node.type === 'root') return node.children?.some(hasTextInRoot);
  return node.type === 'element' && node.children?.some(({ type }) => type === 'text' || type === 'cdata');
}

function withDefaults(options: ToXmlOptions, job: Job, input: Named): EncodeOptions {
  const onUndeclaredPrefix = (error: XmlError): void => job.note(describeFailure(input.name, error));
  return { indent: 2, ...options, onUndeclaredPrefix: job.isQuiet ? undefined : onUndeclaredPrefix };
}

function parseWhole(json: string): unknown {
  try {
    return parseJsonExactly(json);
  } catch (error) {
    if (!(error instanceof XmlError) || extentIn(error) !== 'goes on') throw error;
    throw new XmlError(error.code, `${error.reason}; for one value on each line, add --lines`, error);
  }
}
