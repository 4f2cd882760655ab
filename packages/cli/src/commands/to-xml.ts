import {
  BOOLEAN,
  describePlace,
  excerptAt,
  isBlank,
  SIZE,
  STRING,
  wordingOf,
  words,
  XmlError,
  type XmlNode,
} from '@bixml/core';
import { parseJsonExactly } from '@bixml/json';
import {
  ByteSink,
  encodeBytes,
  type EncodeOptions,
  RecordWriter,
  TO_XML_RULES,
  type ToXmlOptions,
  treeToXml,
  WRITE_RULES,
} from '@bixml/to-xml';
import { asksForXsd } from '../flags';
import type { Input, Named } from '../io/input';
import { decodeJsonBytes } from '../io/json-bytes';
import { ADVICE_FOR_ARRAY, ADVICE_FOR_OBJECT, readLines } from '../io/json-lines';
import type { Job } from '../job';
import { encoderFor, withLineEnd } from '../output/xml-bytes';
import { describeFailure } from '../report';

type Given = ToXmlOptions & { encoding?: string; tree?: boolean; lines?: boolean; maxRecordSize?: number };

export async function toXml(job: Job): Promise<void> {
  if (job.flags.onto !== undefined) return (await import('../edit/onto')).writeOnto(job);
  if (asksForXsd(job.flags)) return (await import('../xsd/modes')).toXml(job);
  if (job.flags.lines !== undefined) {
    const given = job.options<Given>('--lines', {
      ...TO_XML_RULES,
      lines: BOOLEAN,
      encoding: STRING,
      maxRecordSize: SIZE,
    });
    return job.forEachInput((input) => writeRecords(job, input, given));
  }
  const convert = wholeConverter(job);
  await job.forEachWholeInput((bytes, input) => job.write(convert(bytes, input)));
}

export function wholeConverter(job: Job): (bytes: Uint8Array, input: Named) => Uint8Array {
  const [mode, rules] = job.flags.tree
    ? ['--tree', WRITE_RULES]
    : ['the conversion of whole JSON to XML', TO_XML_RULES];
  const { tree, encoding, ...options } = job.options<Given>(mode, { ...rules, tree: BOOLEAN, encoding: STRING });
  const inDeclaredEncoding = encoderFor(options);
  return (bytes, input) => {
    const value = parseWhole(decodeJsonBytes(bytes, encoding));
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
    if (!(error instanceof XmlError) || !error.reason.startsWith('Expected nothing more')) throw error;
    throw new XmlError(error.code, `${error.reason}; for one value on each line, add --lines`, error);
  }
}

async function writeRecords(
  job: Job,
  input: Input,
  { lines: _, encoding, maxRecordSize, ...options }: Given,
): Promise<void> {
  const writer = new RecordWriter(withDefaults(options, job, input), ByteSink);
  const inDeclaredEncoding = encoderFor(options);
  let count = 0;
  let isArray = false;
  for await (const { first, texts } of readLines(input.chunks(), encoding, maxRecordSize)) {
    let index = 0;
    try {
      for (; index < texts.length; index++) {
        if (isBlank(texts[index]!)) continue;
        const record = count++ === 0 ? parseFirstLine(texts[index]!) : parseJsonExactly(texts[index]!);
        isArray = Array.isArray(record);
        writer.add(texts, record);
      }
    } catch (error) {
      throw onLine(error, first + index, texts[index]!);
    } finally {
      const xml = writer.take();
      if (xml.length > 0) await job.write(inDeclaredEncoding(xml));
    }
  }
  await job.write(inDeclaredEncoding(withLineEnd(writer.end())));
  if (count === 1 && isArray)
    job.note(`${input.name}: The only line is an array, so --lines made one record of it; ${ADVICE_FOR_ARRAY}`);
}

/** A first line that ends in the middle of a value shows that the input is one JSON document, and not JSON Lines. */
function parseFirstLine(line: string): unknown {
  try {
    return parseJsonExactly(line);
  } catch (error) {
    const opener = /^\s*([[{])/.exec(line)?.[1];
    if (opener === undefined || !(error instanceof XmlError) || !error.reason.endsWith('found its end')) throw error;
    const [kind, advice] = opener === '[' ? ['array', ADVICE_FOR_ARRAY] : ['object', ADVICE_FOR_OBJECT];
    const reason = `This JSON ${kind} does not end on its line, but --lines takes one whole value on each; ${advice}`;
    throw new XmlError(error.code, reason, error);
  }
}

function onLine(error: unknown, line: number, text: string): unknown {
  if (!(error instanceof XmlError)) return error;
  // The line number is about to become the error's place, so a path has to go into the reason.
  const reason = words`${wordingOf(error)}${error.line === undefined ? describePlace(error) : ''}`;
  return new XmlError(error.code, reason, {
    line,
    column: error.column ?? 1,
    excerpt: error.excerpt ?? excerptAt(text, 0),
  });
}
