import { theOption, withoutRepairAdvice, type Wording, words, XmlError } from '@bixml/core';
import { ByteDecoder, decodeChunks, DEFAULT_RECORD_SIZE } from '@bixml/from-xml';

export const ADVICE_FOR_ARRAY = `leave --lines out, or give each entry a line with "jq -c '.[]'"`;
export const ADVICE_FOR_OBJECT = 'leave --lines out, or give each value a line with "jq -c ."';

export interface NumberedLines {
  /** The number of the first of them. */
  first: number;
  texts: string[];
}

/** Cuts bytes into lines of text, and numbers them. */
export class LineReader {
  /** The number of the line that comes next. Whoever deals with a line in this reader's place adds to it. */
  next = 1;
  readonly decoder: ByteDecoder;
  private unfinished = '';
  private wasCarriageReturn = false;

  constructor(
    private readonly encoding: string | undefined,
    private readonly maxLength = DEFAULT_RECORD_SIZE,
  ) {
    this.decoder = new ByteDecoder(encoding);
  }

  get isBetweenLines(): boolean {
    return this.unfinished === '' && !this.wasCarriageReturn && this.decoder.isAtRestInUtf8;
  }

  /** Yields the lines that each chunk completes. */
  async *read(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<NumberedLines> {
    const { maxLength } = this;
    const refuseBytes = (reason: Wording): never => {
      const place = { line: this.next, column: this.unfinished.length + 1 };
      throw new XmlError('BAD_ENCODING', withoutRepairAdvice(reason), place);
    };
    for await (const text of decodeChunks(chunks, this.encoding, refuseBytes, this.decoder)) {
      if (text === '') continue;
      const rest = this.wasCarriageReturn ? text.replace(/^\n/, '') : text;
      const texts = rest.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
      this.wasCarriageReturn = text.endsWith('\r');
      texts[0] = this.unfinished + texts[0];
      const tooLong = texts.findIndex((line) => line.length > maxLength);
      if (tooLong !== -1) {
        yield { first: this.next, texts: texts.slice(0, tooLong) };
        throw lineTooLong(texts[tooLong]!, this.next + tooLong, maxLength);
      }
      this.unfinished = texts.pop()!;
      yield { first: this.next, texts };
      this.next += texts.length;
    }
    yield { first: this.next, texts: [this.unfinished] };
  }
}

function lineTooLong(text: string, line: number, maxLength: number): XmlError {
  const advice = line === 1 && /^\s*\[/.test(text) ? `. If the input is one JSON array, ${ADVICE_FOR_ARRAY}` : '';
  const reason = words`The line is longer than ${maxLength} characters; raise ${theOption('maxRecordSize')}${advice}`;
  return new XmlError('TOO_LARGE', reason, { line, column: 1 });
}
