import { matchAnyPattern } from '@bixml/core';
import { decodeUtf8, type FromXmlStreamOptions, type Handover, readRecordBatches } from '@bixml/from-xml';
import type { XmlValue } from '@bixml/from-xml';
import { GREATER_THAN, LESS_THAN, SLASH } from '../bytes/codes';
import { isLaterByte } from '../bytes/utf8';
import { unlessInDoubt } from '../doubt';
import { describePassed } from './passed';
import { RecordFinder } from './record-finder';
import { type TranscodeSettings, type OnLostOrder, settingsFor } from './settings';

/** A record is held until it is complete, in case it must be read again. A larger one goes to the ordinary reader. */
const LARGEST_RECORD = 4 * 1024 * 1024;
/** A comment or CDATA section is started over with each chunk, so a longer one goes there too. */
const LONGEST_TOKEN = 512 * 1024;
/** Changing over has a price, so the ordinary reader's turns double for as long as the short way gets less far than this. After the longest they start over. */
const WORTHWHILE = 2048;
/** Some errors before the root are worded by what follows them. */
const FIRST_TURN = 8192;
const LONGEST_TURN = 65_536;
/** After so many tries to end the ordinary reader's turn, it gets another long one. */
const TRIES_TO_END_TURN = 4;
const EXCERPT_SIZE = 256;

/** Gets a stream's records in their order, some in the one form and some in the other. */
export interface RecordSink {
  /** JSON Lines from the short way. Their memory is used again. */
  lines(bytes: Uint8Array): Promise<void>;
  /** Values from the ordinary reader. */
  values(records: XmlValue[]): Promise<void>;
  /** Told the path of each element before the first record, and of some after it. */
  onSkip?(path: readonly string[]): void;
  onLostOrder?: OnLostOrder;
}

/** Streams records as `fromXmlStream` does, with the same errors, but takes the short way wherever it has no doubt. */
export async function transcodeRecords(
  chunks: AsyncIterable<Uint8Array>,
  options: FromXmlStreamOptions,
  sink: RecordSink,
): Promise<void> {
  const { onSkip, onLostOrder } = sink;
  const settings = settingsFor(options, onLostOrder);
  const { maxRecordSize = Infinity } = options;
  const relay = settings && maxRecordSize > 2 * LARGEST_RECORD ? new Relay(settings, options, sink) : undefined;
  const onHandover = relay && ((handover: Handover) => relay.connect(handover));
  const extensions = { isTransient: true, onSkip, onLostOrder, onHandover };
  for await (const records of readRecordBatches(relay?.leftOver(chunks) ?? chunks, options, extensions))
    await sink.values(records);
}

/**
 * Lets the short way and the ordinary reader take turns. It is that reader's source, so whenever it is asked for more,
 * the reader has dealt with all that it was given.
 */
class Relay {
  private handover!: Handover;
  private finder: RecordFinder;
  private isShortWay = false;
  /** Where the last `>` of the input so far ends. No tag before that is cut short. */
  private end = 0;
  private turnSize = FIRST_TURN;
  private tries = 0;
  /** How far the short way has got in its present turn. */
  private progress = 0;

  constructor(
    private readonly settings: TranscodeSettings,
    private readonly options: FromXmlStreamOptions,
    private readonly sink: RecordSink,
  ) {
    this.finder = this.createFinder();
  }

  connect(handover: Handover): void {
    this.handover = handover;
    handover.following = () => {
      const { done, reader } = this.finder;
      const bytes = reader.input.slice(done, Math.min(done + EXCERPT_SIZE, reader.input.size));
      return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes, { stream: true });
    };
  }

  /** Yields what is left for the ordinary reader. */
  async *leftOver(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      for (let start = 0; start < chunk.length; start += LONGEST_TURN) {
        this.append(chunk.subarray(start, start + LONGEST_TURN));
        while (this.finder.done < this.finder.reader.input.size) {
          if (this.isShortWay) yield* this.shortTurn();
          if (this.isShortWay) break;
          yield this.takeUpTo(this.findEndOfTurn());
          this.tryToResume();
        }
      }
    }
    yield this.takeUpTo(this.finder.reader.input.size);
  }

  private append(chunk: Uint8Array): void {
    const { finder } = this;
    const { input } = finder.reader;
    this.end -= finder.done;
    finder.dropDone();
    const last = chunk.lastIndexOf(GREATER_THAN);
    if (last !== -1) this.end = input.size + last + 1;
    input.append(chunk);
  }

  /** Goes as far as it can. The ordinary reader then passes over that stretch, but for the tags that it must know. */
  private async *shortTurn(): AsyncGenerator<Uint8Array> {
    const { finder, handover } = this;
    const { reader } = finder;
    const { input } = reader;
    let passed = finder.done;
    const isSure = unlessInDoubt(() => (finder.advance(this.end), true)) ?? false;
    const { done } = finder;
    this.isShortWay = isSure && input.size - done <= LARGEST_RECORD && input.size - reader.at <= LONGEST_TOKEN;
    if ((this.progress += done - passed) >= WORTHWHILE) this.turnSize = 0;
    const lines = finder.takeLines();
    if (lines.length > 0) await this.sink.lines(lines);
    for (const [start, end] of finder.takeUnseenTags()) {
      handover.passOver(describePassed(input, passed, start));
      yield input.slice(start, (passed = end));
    }
    handover.passOver(describePassed(input, passed, done));
  }

  /** A turn ends after a `>`, where the ordinary reader may be between records. Inside one, its end tag is a better guess. */
  private findEndOfTurn(): number {
    const { done, reader } = this.finder;
    const bytes = reader.input.slice(0, reader.input.size);
    const { recordName } = this.handover;
    let from = done;
    if (this.tries++ % TRIES_TO_END_TURN === 0) {
      from += this.turnSize;
      this.turnSize = this.turnSize < LONGEST_TURN ? 2 * this.turnSize + 64 : 0;
    } else if (recordName !== undefined) from = findEndTag(bytes, from, new TextEncoder().encode(recordName));
    const end = bytes.indexOf(GREATER_THAN, from) + 1 || bytes.length;
    // The error for an invalid byte is worded by what follows it. The first bytes may end a character of the last chunk.
    let start = done;
    while (isLaterByte(bytes[start]!)) start++;
    return end < bytes.length && decodeUtf8(bytes.subarray(start, end)) === undefined ? bytes.length : end;
  }

  private takeUpTo(end: number): Uint8Array {
    const { finder } = this;
    return finder.reader.input.slice(finder.done, (finder.done = end));
  }

  private tryToResume(): void {
    const openNames = this.handover.namesBetweenRecords;
    if (openNames === undefined) return;
    if (this.finder.reader.names.isFull) this.renewFinder();
    this.isShortWay = unlessInDoubt(() => (this.finder.resume(openNames), true)) ?? false;
    this.tries = this.progress = 0;
  }

  /** Names that are data can fill any table, and the records after them should not suffer. */
  private renewFinder(): void {
    const { reader, done } = this.finder;
    this.finder = this.createFinder();
    this.finder.reader.input.append(reader.input.slice(0, reader.input.size));
    this.finder.done = done;
  }

  private createFinder(): RecordFinder {
    return new RecordFinder(this.settings, matchAnyPattern(this.options.each));
  }
}

/** Where the next end tag starts whose name begins with these bytes, or else the end. */
function findEndTag(bytes: Uint8Array, from: number, name: Uint8Array): number {
  let at = from;
  const isName = (byte: number, index: number): boolean => bytes[at + '</'.length + index] === byte;
  while (at < bytes.length && !(bytes[at] === LESS_THAN && bytes[at + 1] === SLASH && name.every(isName))) at++;
  return at;
}
