import type { ToXmlOptions } from '../options';
import { startRecords, writeDocument, writerFor } from '../value/document';
import { withDeclarationOf } from '../value/instructions';
import { isIterable } from '../value/resolve';
import { LazyList } from '../value/resolved';
import { ValueSource } from '../value/value-source';
import { ValueWriter } from '../value/value-writer';
import type { XmlWriter } from '../write/writer';
import { SourceCursor } from './cursor';
import { EarlyFailures } from './early-failures';
import { findSources, type HeldMember, type ListSource } from './sources';

export const CHUNK_SIZE = 16_384;

/** Takes the steps of a paused walk, waits where a source makes it wait, and cuts the output into chunks. */
export class DocumentStream {
  private readonly writer: XmlWriter;
  private readonly values: ValueWriter;
  /** The lists that are being read, from the outermost on. */
  private readonly cursors = new Map<LazyList, SourceCursor>();
  private readonly startedSources = new WeakSet<ListSource>();
  private readonly earlyFailures = new EarlyFailures();
  /** The values that the present step has come by, which `earlyFailures` has not seen. */
  private readonly unwatched: unknown[] = [];
  private readonly records: ListSource | undefined;
  /** The whole value, for as long as it may hold sources that have not been reached. */
  private unfinished: HeldMember[] = [];

  constructor(
    value: unknown,
    private readonly options: ToXmlOptions,
  ) {
    const records = (this.records = isIterable(value) ? value : undefined);
    const writer = (this.writer = writerFor(records ? options : withDeclarationOf(value, options)));
    this.earlyFailures.watch(value);
    // A record is written in one go where it can be, so that one that fails leaves nothing behind.
    const source = new ValueSource(options, writer, records === undefined ? 'all' : 'async');
    source.onSubstitute = (substitute) => this.unwatched.push(substitute);
    const values = (this.values = new ValueWriter(options, writer, undefined, source));
    if (records === undefined) {
      this.unfinished = [[{ '': value }, '', value]];
      values.agenda.pauseFor(() => writeDocument(values, value));
    } else {
      startRecords(values);
      values.entries(undefined, new LazyList(records));
      values.endElement();
    }
  }

  async *chunks(): AsyncGenerator<string, void, undefined> {
    const { agenda } = this.values;
    let chunk = '';
    try {
      for (let step = agenda.resume(); step !== undefined; step = agenda.resume()) {
        if ('task' in step) {
          agenda.strikeOff();
          step.task();
        } else {
          const cursor = this.cursors.get(step.list) ?? this.open(step.list);
          // The next entry of an async source may be long in coming, so nothing is held back for it.
          if (chunk.length >= (cursor.isAsync ? 1 : CHUNK_SIZE)) {
            const full = chunk;
            chunk = '';
            yield full;
          }
          const result = cursor.isAsync ? await cursor.request() : (cursor.request() as IteratorResult<unknown>);
          if (cursor.accept(result)) {
            if (!Array.isArray(cursor.source)) this.unwatched.push(cursor.entry);
            step.write(cursor.entry, cursor.index, cursor.source);
          } else this.finishList(step.list, cursor);
        }
        // A step that has not paused has written all that it came by, so none of that can be waiting.
        if (agenda.isPaused) this.earlyFailures.watch(this.unwatched);
        this.unwatched.length = 0;
        chunk += this.writer.take();
      }
      this.unfinished = [];
    } catch (error) {
      // The first error is the one to tell, whatever closing brings.
      await this.close().catch(() => {});
      if (chunk !== '') yield chunk;
      throw error;
    } finally {
      await this.close();
    }
    yield chunk;
  }

  /** Closes every source that is not finished, also one that has not been reached. A second call finds nothing to do. */
  async close(): Promise<void> {
    const cursors = [...this.cursors.values()].reverse();
    this.cursors.clear();
    const members = [...this.unfinished.splice(0), ...cursors.map((cursor) => cursor.member)];
    const met = this.values.agenda.abandon().map((list) => list.source);
    const sources = new Set([...met, ...findSources(members, this.options, this.writer)]);
    const unstarted = [...sources].filter((source) => !this.startedSources.has(source));
    const outcomes = await Promise.allSettled([
      ...cursors.map((cursor) => cursor.close()),
      ...unstarted.map(async (source) => {
        // Even a stream that is being destroyed can fail, as a file that cannot be opened does.
        this.earlyFailures.watch(source);
        await new SourceCursor(source, true).close();
      }),
    ]);
    const failure = outcomes.find((outcome) => outcome.status === 'rejected');
    if (failure !== undefined) throw failure.reason;
  }

  private open(list: LazyList): SourceCursor {
    this.earlyFailures.throwIfFailed(list.source);
    this.startedSources.add(list.source);
    const cursor = new SourceCursor(list.source, list.source === this.records);
    this.cursors.set(list, cursor);
    return cursor;
  }

  private finishList(list: LazyList, cursor: SourceCursor): void {
    this.cursors.delete(list);
    this.values.source.noteEnd(list.source, cursor.index);
    this.values.agenda.strikeOff();
  }
}
