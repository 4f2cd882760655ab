import { type Wording, XmlError } from '@bixml/core';
import { decodeChunks, DEFAULT_RECORD_SIZE } from '@bixml/from-xml';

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
    throw new XmlError('BAD_ENCODING', reason, { line: first, column: unfinished.length + 1 });
  };
  for await (const text of decodeChunks(chunks, encoding, refuseBytes)) {
    if (text === '') continue;
    const texts = (wasCarriageReturn ? text.replace(/^\n/, '') : text).split(text.includes('\r') ? /\r\n?|\n/ : '\n');
    wasCarriageReturn = text.endsWith('\r');
    texts[0] = unfinished + texts[0];
    const tooLong = texts.findIndex((line) => line.length > maxLength);
    unfinished = texts.pop()!;
    yield { first, texts: tooLong === -1 ? texts : texts.slice(0, tooLong) };
    if (tooLong !== -1) {
      throw new XmlError(
        'TOO_LARGE',
        `The line is longer than ${maxLength} characters; raise the option maxRecordSize`,
        { line: first + tooLong, column: 1 },
      );
    }
    first += texts.length;
  }
  yield { first, texts: [unfinished] };
}
