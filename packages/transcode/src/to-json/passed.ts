import { decodeUtf8, type PassedText } from '@bixml/from-xml';
import type { ByteList } from '../bytes/byte-list';
import { CARRIAGE_RETURN, LINE_FEED } from '../bytes/codes';
import { tally } from '../bytes/tally';
import { isLaterByte } from '../bytes/utf8';

/** Enough for the excerpt of an error that comes next. */
const TAIL_SIZE = 256;

/** What the ordinary reader must know of a stretch that it does not read, so that its later errors have the right place. */
export function describePassed(input: ByteList, start: number, end: number): PassedText {
  const { bytes } = input;
  let tailStart = Math.max(start, end - TAIL_SIZE);
  // The tail starts neither inside a character nor inside a CRLF.
  while (tailStart > start && (isLaterByte(bytes[tailStart]!) || bytes[tailStart - 1] === CARRIAGE_RETURN)) tailStart--;
  const { lineEnds, laterBytes, pairs } = tally(input.view, start, tailStart);
  const characters = tailStart - start - laterBytes;
  return {
    length: characters + pairs,
    lineEnds,
    lastLineLength: lineEnds === 0 ? characters : lengthOfLineBefore(bytes, tailStart),
    isBeyondAscii: laterBytes > 0 || input.slice(tailStart, end).some(isLaterByte),
    tail: decodeUtf8(input.slice(tailStart, end))!,
  };
}

function lengthOfLineBefore(bytes: Uint8Array, end: number): number {
  let length = 0;
  for (let at = end - 1; bytes[at] !== LINE_FEED && bytes[at] !== CARRIAGE_RETURN; at--)
    if (!isLaterByte(bytes[at]!)) length++;
  return length;
}
