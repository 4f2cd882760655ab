import { theOption, withoutRepairAdvice, type Wording, words, XmlError } from '@bixml/core';
import { decodeChunks, DEFAULT_RECORD_SIZE } from '@bixml/from-xml';

export const ADVICE_FOR_ARRAY = `leave --lines out, or give each entry a line with "jq -c '.[]'"`;
export const ADVICE_FOR_OBJECT = 'leave --lines out, or give each value a line with "jq -c ."';

export interface Lines {
  /** The number of the first of them. */
  first: number;
  texts: string[];
}

/** Yields the lines that each chunk completes. */
export async function* readLines(
  chunks: AsyncIterable<Uint8Array>,
  encoding: string | undefined,
  maxLength = DEFAULT_RECORD_SIZE,
): AsyncGenerator<Lines> {
  let first = 1;
  let unfinished = '';
  let wasCarriageReturn = false;
  const refuseBytes = (reason: Wording): never => {
    throw new XmlError('BAD_ENCODING', withoutRepairAdvice(reason), { line: first, column: unfinished.length + 1 });
  };
  for await (const text of decodeChunks(chunks, encoding, refuseBytes)) {
    if (text === '') continue;
    const texts = (wasCarriageReturn ? text.replace(/^\n/, '') : text).split(text.includes('\r') ? /\r\n?|\n/ : '\n');
    wasCarriageReturn = text.endsWith('\r');
    texts[0] = unfinished + texts[0];
    const tooLong = texts.findIndex((line) => line.length > maxLength);
    if (tooLong !== -1) {
      yield { first, texts: texts.slice(0, tooLong) };
      throw lineTooLong(texts[tooLong]!, first + tooLong, maxLength);
    }
    unfinished = texts.pop()!;
    yield { first, texts };
    first += texts.length;
  }
  yield { first, texts: [unfinished] };
}

function lineTooLong(text: string, line: number, maxLength: number): XmlError {
  const advice = line === 1 && /^\s*\[/.test(text) ? `. If the input is one JSON array, ${ADVICE_FOR_ARRAY}` : '';
  const reason = words`The line is longer than ${maxLength} characters; raise ${theOption('maxRecordSize')}${advice}`;
  return new XmlError('TOO_LARGE', reason, { line, column: 1 });
}
