import {
  BOOLEAN,
  byteOrderOf,
  describePlace,
  excerptAt,
  isBlank,
  SIZE,
  STRING,
  unicodeFormOf,
  wordingOf,
  words,
  XmlError,
} from '@bixml/core';
import { textOf } from '@bixml/from-xml';
import { parseJsonExactly } from '@bixml/json';
import { encode, RecordWriter, TO_XML_RULES, type ToXmlOptions, treeToXml, WRITE_RULES } from '@bixml/to-xml';
import type { Input } from '../io/input';
import { ADVICE_FOR_ARRAY, ADVICE_FOR_OBJECT, readLines } from '../io/json-lines';
import { readWhole } from '../io/read-whole';
import type { Job } from '../job';

type Given = ToXmlOptions & { encoding?: string; tree?: boolean; lines?: boolean; maxRecordSize?: number };

export async function toXml(job: Job): Promise<void> {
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
  await job.forEachInput(async (input) => job.write(convert(await readWhole(input))));
}

export function wholeConverter(job: Job): (bytes: Uint8Array) => string | Uint8Array {
  const [mode, rules] = job.flags.tree
    ? ['--tree', WRITE_RULES]
    : ['the conversion of whole JSON to XML', TO_XML_RULES];
  const { tree, encoding, ...options } = job.options<Given>(mode, { ...rules, tree: BOOLEAN, encoding: STRING });
  const inDeclaredEncoding = encoderFor(options);
  return (bytes) => {
    const value = parseWhole(textOf(bytes, encoding));
    // A tree has its own white space, which indentation would add to.
    const xml = tree ? treeToXml(value as { type: string }, options) : encode(value, { indent: 2, ...options });
    return inDeclaredEncoding(xml.endsWith('\n') ? xml : `${xml}\n`);
  };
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
  const writer = new RecordWriter({ indent: 2, ...options });
  const inDeclaredEncoding = encoderFor(options);
  let count = 0;
  let isArray = false;
  for await (const { first, texts } of readLines(input.chunks(), encoding, maxRecordSize)) {
    let xml = '';
    let index = 0;
    try {
      for (; index < texts.length; index++) {
        if (isBlank(texts[index]!)) continue;
        const record = count++ === 0 ? parseFirstLine(texts[index]!) : parseJsonExactly(texts[index]!);
        isArray = Array.isArray(record);
        xml += writer.write(texts, record);
      }
    } catch (error) {
      throw onLine(error, first + index, texts[index]!);
    } finally {
      if (xml !== '') await job.write(inDeclaredEncoding(xml));
    }
  }
  await job.write(inDeclaredEncoding(`${writer.end()}\n`));
  if (count === 1 && isArray)
    job.warn(`${input.name}: The only line is an array, so --lines made one record of it; ${ADVICE_FOR_ARRAY}`);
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

/** Under a legacy encoding the XML is all ASCII, so only UTF-16 needs other bytes than UTF-8's. */
function encoderFor({ declaration }: ToXmlOptions): (xml: string) => string | Uint8Array {
  const encoding = (typeof declaration === 'object' && declaration.encoding) || '';
  const form = unicodeFormOf(encoding);
  if (form === 'utf-32') throw new XmlError('BAD_OPTION', `The command cannot write ${encoding}; use UTF-8 or UTF-16`);
  if (form !== 'utf-16') return (xml) => xml;
  let mark = '\ufeff';
  return (xml) => {
    const bytes = Buffer.from(mark + xml, 'utf16le');
    mark = '';
    return byteOrderOf(encoding) === 'big-endian' ? bytes.swap16() : bytes;
  };
}
