import { describePlace, excerptAt, isBlank, wordingOf, words, XmlError } from '@bixml/core';
import { extentIn, parseJsonExactly } from '@bixml/json';
import { type EncodeOptions, LendingByteSink, RecordWriter } from '@bixml/to-xml';
import { type LineSink, transcodeLines } from '@bixml/transcode';
import type { Input } from './io/input';
import { ADVICE_FOR_ARRAY, ADVICE_FOR_OBJECT, LineReader, type NumberedLines } from './io/json-lines';
import type { Job } from './job';
import { encoderFor, withLineEnd } from './output/xml-bytes';

export type LinesOptions = EncodeOptions & { encoding?: string; maxRecordSize?: number };

/** `to-xml --lines` for one input. */
export class LinesToXml implements LineSink {
  readonly parse = parseJsonExactly;
  private readonly reader: LineReader;
  private readonly writer: RecordWriter<Uint8Array>;
  private readonly inDeclaredEncoding: (xml: Uint8Array) => Uint8Array;
  private count = 0;
  private isArray = false;

  constructor(
    private readonly job: Job,
    private readonly options: LinesOptions,
  ) {
    this.reader = new LineReader(options.encoding, options.maxRecordSize);
    this.writer = new RecordWriter(options, LendingByteSink);
    this.inDeclaredEncoding = encoderFor(options);
  }

  get isBetweenLines(): boolean {
    return this.count > 0 && this.reader.isBetweenLines;
  }

  async convert(input: Input): Promise<void> {
    const { job } = this;
    for await (const lines of this.reader.read(transcodeLines(input.chunks(), this.options, this))) {
      try {
        this.addTexts(lines);
      } finally {
        await this.flush(false);
      }
    }
    await job.write(this.inDeclaredEncoding(withLineEnd(this.writer.end())));
    if (this.count === 1 && this.isArray)
      job.note(`${input.name}: The only line is an array, so --lines made one record of it; ${ADVICE_FOR_ARRAY}`);
  }

  add(record: unknown, readLine: () => string): void {
    try {
      this.addRecord(record);
    } catch (error) {
      throw onLine(error, this.reader.next, readLine());
    }
    this.reader.next++;
  }

  async flush(isBeyondAscii: boolean): Promise<void> {
    this.reader.decoder.hasLeftAscii ||= isBeyondAscii;
    const xml = this.writer.take();
    if (xml.length > 0) await this.job.write(this.inDeclaredEncoding(xml));
  }

  private addTexts({ first, texts }: NumberedLines): void {
    texts.forEach((text, index) => {
      try {
        if (!isBlank(text)) this.addRecord(this.count === 0 ? parseFirstLine(text) : parseJsonExactly(text));
      } catch (error) {
        throw onLine(error, first + index, text);
      }
    });
  }

  private addRecord(record: unknown): void {
    this.count++;
    this.isArray = Array.isArray(record);
    this.writer.add(this, record);
  }
}

/** A first line that ends in the middle of a value shows that the input is one JSON document, and not JSON Lines. */
function parseFirstLine(line: string): unknown {
  try {
    return parseJsonExactly(line);
  } catch (error) {
    const opener = /^\s*([[{])/.exec(line)?.[1];
    if (opener === undefined || !(error instanceof XmlError) || extentIn(error) !== 'cut short') throw error;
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
