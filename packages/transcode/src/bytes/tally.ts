// Counts bytes four at a time, with no branch. Each byte of a sum counts the finds at one place in the words.
import { CARRIAGE_RETURN, HIGH_BITS, LINE_FEED, ONES } from './codes';
import { isLaterByte } from './utf8';

/** A sum's bytes would overflow after 255 words. */
const BLOCK = 4 * 255;

interface ByteTally {
  lineEnds: number;
  /** The bytes of a character after its first. */
  laterBytes: number;
  /** The characters that take two code units in a string. */
  pairs: number;
}

/** For a stretch of valid UTF-8. A CRLF counts where its LF is. */
export function tally(view: DataView, start: number, end: number): ByteTally {
  const total = { lineEnds: 0, laterBytes: 0, pairs: 0 };
  const wordsEnd = end - ((end - start) & 3);
  for (let at = start; at < wordsEnd; at += BLOCK) addBlock(view, at, Math.min(at + BLOCK, wordsEnd), total);
  for (let at = wordsEnd; at < end; at++) {
    const byte = view.getUint8(at);
    if (byte === LINE_FEED || (byte === CARRIAGE_RETURN && view.getUint8(at + 1) !== LINE_FEED)) total.lineEnds++;
    if (isLaterByte(byte)) total.laterBytes++;
    if (byte >= 0xf0) total.pairs++;
  }
  return total;
}

/** The first loop also learns whether the other two can find anything. */
function addBlock(view: DataView, start: number, end: number, total: ByteTally): void {
  let lineFeeds = 0;
  let allBits = 0;
  let returns = 0;
  for (let at = start; at < end; at += 4) {
    const word = view.getInt32(at, true);
    lineFeeds = (lineFeeds + onesAt(word, LINE_FEED)) | 0;
    allBits |= word;
    returns |= ((word ^ (CARRIAGE_RETURN * ONES)) - ONES) & ~word;
  }
  total.lineEnds += sumOf(lineFeeds);
  if ((returns & HIGH_BITS) !== 0) total.lineEnds += countLoneReturns(view, start, end);
  if ((allBits & HIGH_BITS) !== 0) addBeyondAscii(view, start, end, total);
}

/** A CR counts unless the word that starts one byte further on has a LF in the same place. */
function countLoneReturns(view: DataView, start: number, end: number): number {
  let sum = 0;
  for (let at = start; at < end; at += 4)
    sum =
      (sum + (onesAt(view.getInt32(at, true), CARRIAGE_RETURN) & ~onesAt(view.getInt32(at + 1, true), LINE_FEED))) | 0;
  return sumOf(sum);
}

/** A later byte starts with the bits 10, and the first byte of a pair's character with 1111. */
function addBeyondAscii(view: DataView, start: number, end: number, total: ByteTally): void {
  let laterBytes = 0;
  let pairs = 0;
  for (let at = start; at < end; at += 4) {
    const word = view.getInt32(at, true);
    const twoHighBits = word & (word << 1);
    laterBytes = (laterBytes + (((word ^ twoHighBits) >>> 7) & ONES)) | 0;
    pairs = (pairs + (((twoHighBits & (twoHighBits << 2)) >>> 7) & ONES)) | 0;
  }
  total.laterBytes += sumOf(laterBytes);
  total.pairs += sumOf(pairs);
}

/** A 1 for each byte of the word that equals this one. Adding 0x7F to a difference carries into its high bit, unless it is 0. */
function onesAt(word: number, byte: number): number {
  const differences = word ^ (byte * ONES);
  return (~(((differences & ~HIGH_BITS) + ~HIGH_BITS) | differences) >>> 7) & ONES;
}

function sumOf(bytes: number): number {
  return (bytes & 0xff) + ((bytes >>> 8) & 0xff) + ((bytes >>> 16) & 0xff) + (bytes >>> 24);
}
