import { decodeUtf8 } from '@bixml/from-xml';
import type { ToXmlOptions } from '@bixml/to-xml';
import { CARRIAGE_RETURN, LINE_FEED, OPEN_BRACE } from '../bytes/codes';
import { unlessInDoubt } from '../doubt';
import { Tape } from './tape';
import { type ParseJson, takesShortWay, TapeWriter } from './tape-writer';

/** A line is held until it is complete. A longer one goes to the ordinary reader, which has the limit and its error. */
const LONGEST_LINE = 4 * 1024 * 1024;

/** The ordinary reader of JSON Lines, and the writer behind it. */
export interface LineSink {
  /** Whether that reader has found the input to be UTF-8, has had a first record, and has no line unfinished. */
  readonly isBetweenLines: boolean;
  readonly parse: ParseJson;
  /** Writes the record of the next line, at once. `readLine` gives the line's text, for an error. */
  add(record: unknown, readLine: () => string): void;
  /** Called after some lines have been added. `isBeyondAscii` says whether any so far had such a character. */
  flush(isBeyondAscii: boolean): Promise<void>;
}

/** Gives the sink the lines of which it has no doubt, and yields the bytes that are left for the ordinary reader. */
export async function* transcodeLines(
  chunks: AsyncIterable<Uint8Array>,
  options: ToXmlOptions & { maxRecordSize?: number },
  sink: LineSink,
): AsyncGenerator<Uint8Array> {
  const { maxRecordSize = Infinity } = options;
  if (!takesShortWay(options) || maxRecordSize <= 2 * LONGEST_LINE) return yield* chunks;
  const tape = new Tape(options);
  const { input } = tape;
  const writer = new TapeWriter(tape, sink.parse);
  for await (const chunk of chunks) {
    const lastLineEnd = chunk.lastIndexOf(LINE_FEED);
    const end = lastLineEnd === -1 ? 0 : input.size + lastLineEnd + 1;
    input.append(chunk);
    // The ordinary reader needs a line to learn the encoding, or to finish the one that it has begun.
    let done = sink.isBetweenLines || end === 0 ? 0 : input.bytes.indexOf(LINE_FEED) + 1;
    if (done > 0) yield input.slice(0, done);
    if (sink.isBetweenLines && end > done && end <= 2 * LONGEST_LINE) {
      try {
        done = addLines(tape, done, end, writer, sink);
      } finally {
        await sink.flush(tape.isBeyondAscii);
      }
    }
    // After a doubt the ordinary reader gets all the whole lines that are there. Only it knows other line ends.
    const keepsRest = (end > 0 || sink.isBetweenLines) && input.size - end <= LONGEST_LINE;
    const handedOver = keepsRest ? end : input.size;
    if (handedOver > done) yield input.slice(done, handedOver);
    input.dropFirst(handedOver);
  }
  yield input.slice(0, input.size);
}

/** Returns where the first line starts that it has not added. */
function addLines(tape: Tape, from: number, end: number, writer: TapeWriter, sink: LineSink): number {
  const { bytes } = tape.input;
  let start = from;
  let lineEnd = 0;
  const readLine = (): string => decodeUtf8(bytes.subarray(start, lineEnd))!;
  unlessInDoubt(() => {
    for (tape.at = from; tape.at < end && tape.byte === OPEN_BRACE; start = tape.at) {
      tape.hasSeenLineEnd = false;
      tape.record();
      lineEnd = tape.at;
      if (tape.hasSeenLineEnd) return;
      if (bytes[tape.at] === CARRIAGE_RETURN) tape.at++;
      tape.expect(LINE_FEED);
      sink.add(writer.valueAt(0), readLine);
    }
  });
  return start;
}
