import { BOOLEAN, excerptAt, isBlank, SIZE, STRING, XmlError } from '@bixml/core';
import { textOf } from '@bixml/from-xml';
import { parseJsonExactly } from '@bixml/json';
import { encode, RecordWriter, TO_XML_RULES, type ToXmlOptions, treeToXml, WRITE_RULES } from '@bixml/to-xml';
import type { Input } from '../io/input';
import { readLines } from '../io/json-lines';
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
  for await (const { first, texts } of readLines(input.chunks(), encoding, maxRecordSize)) {
    let xml = '';
    let index = 0;
    try {
      for (; index < texts.length; index++) {
        if (!isBlank(texts[index]!)) xml += writer.write(texts, parseJsonExactly(texts[index]!));
      }
    } catch (error) {
      throw onLine(error, first + index, texts[index]!);
    } finally {
      if (xml !== '') await job.write(inDeclaredEncoding(xml));
    }
  }
  await job.write(inDeclaredEncoding(`${writer.end()}\n`));
}

function onLine(error: unknown, line: number, text: string): unknown {
  if (!(error instanceof XmlError)) return error;
  const reason = error.line === undefined ? error.message : error.reason;
  return new XmlError(error.code, reason, {
    line,
    column: error.column ?? 1,
    excerpt: error.excerpt ?? excerptAt(text, 0),
  });
}

/** Under a legacy encoding the XML is all ASCII, so only UTF-16 needs other bytes than UTF-8's. */
function encoderFor({ declaration }: ToXmlOptions): (xml: string) => string | Uint8Array {
  const encoding = (typeof declaration === 'object' && declaration.encoding) || '';
  if (/^(utf-?32|(iso-10646-)?ucs-4)/i.test(encoding))
    throw new XmlError('BAD_OPTION', `The command cannot write ${encoding}; use UTF-8 or UTF-16`);
  if (!/^(utf-?16|(iso-10646-)?ucs-2|unicode)/i.test(encoding)) return (xml) => xml;
  let mark = '\ufeff';
  return (xml) => {
    const bytes = Buffer.from(mark + xml, 'utf16le');
    mark = '';
    return /be$/i.test(encoding) ? bytes.swap16() : bytes;
  };
}
