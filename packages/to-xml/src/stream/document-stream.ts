import type { ToXmlOptions } from '../options';
import { startRecords, writeDocument, writerFor } from '../value/document';
import { isIterable } from '../value/resolve';
import { LazyList } from '../value/resolved';
import { ValueSource } from '../value/value-source';
import { ValueWriter } from '../value/value-writer';
import type { XmlWriter } from '../write/writer';
import { Cursor } from './cursor';
import { closeUnstarted, findSources, type Member, type Source } from './sources';

const CHUNK_SIZE = 16_384;

/** Takes the steps of a paused walk, waits where a source makes it wait, and cuts the output into chunks. */
export class DocumentStream {
  private readonly writer: XmlWriter;
  private readonly values: ValueWriter;
  /** The lists that are being read, from the outermost on. */
  private readonly cursors = new Map<LazyList, Cursor>();
  private readonly startedSources = new WeakSet<Source>();
  private readonly records: Source | undefined;
  /** The whole value, for as long as it may hold sources that have not been reached. */
  private unfinished: Member[] = [];

  constructor(
    value: unknown,
    private readonly options: ToXmlOptions,
  ) {
    const writer = (this.writer = writerFor(options));
    const records = (this.records = isIterable(value) ? value : undefined);
    // A record is written in one go where it can be, so that one that fails leaves nothing behind.
    const source = new ValueSource(options, writer, records === undefined ? 'all' : 'async');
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
          if (cursor.accept(result)) step.write(cursor.entry, cursor.index, cursor.source);
          else this.finishList(step.list);
        }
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

  private open(list: LazyList): Cursor {
    this.startedSources.add(list.source);
    const cursor = new Cursor(list.source, list.source === this.records);
    this.cursors.set(list, cursor);
    return cursor;
  }

  private finishList(list: LazyList): void {
    this.cursors.delete(list);
    this.values.agenda.strikeOff();
  }

  /** Closes every source that is not finished, also one that has not been reached. A second call finds nothing to do. */
  private async close(): Promise<void> {
    const cursors = [...this.cursors.values()].reverse();
    this.cursors.clear();
    const members = [...this.unfinished.splice(0), ...cursors.map((cursor) => cursor.member)];
    const met = this.values.agenda.abandon().map((list) => list.source);
    const sources = new Set([...met, ...findSources(members, this.options, this.writer)]);
    const unstarted = [...sources].filter((source) => !this.startedSources.has(source));
    const outcomes = await Promise.allSettled([
      ...cursors.map((cursor) => cursor.close()),
      ...unstarted.map(closeUnstarted),
    ]);
    const failure = outcomes.find((outcome) => outcome.status === 'rejected');
    if (failure !== undefined) throw failure.reason;
  }
}
