import { builtInKindOf, XmlError } from '@bixml/core';
import { SourceCursor, EarlyFailures, isSource, type ListSource, WHY_DRAINED } from '@bixml/to-xml';

/** The iterables in a value that is being streamed. However the stream ends, none of them stays open. */
export class StreamedLists {
  /** The cursors of the lists that are being read, from the outermost on. */
  private readonly cursors = new Map<object, SourceCursor>();
  private readonly unstarted = new Set<ListSource>();
  /** For each source that has been started, whether it has given an entry. */
  private readonly started = new WeakMap<ListSource, boolean>();
  private readonly earlyFailures = new EarlyFailures();
  /** The entries that are being written, and that have not been searched for sources. */
  private readonly unsearched = new Map<SourceCursor, unknown>();

  constructor(value: unknown) {
    this.search(value);
  }

  /** The cursor for a list, whose last entry has been written by now. */
  cursorOf(list: { value: unknown }): SourceCursor {
    const known = this.cursors.get(list);
    if (known !== undefined) this.unsearched.delete(known);
    return known ?? this.open(list, list.value as ListSource);
  }

  /** Returns whether the list has given another entry. One that is `gathered` has to wait before it is written. */
  accept(list: object, result: IteratorResult<unknown>, isGathered: boolean): boolean {
    const cursor = this.cursors.get(list)!;
    if (!cursor.accept(result)) {
      this.cursors.delete(list);
      if (cursor.index === 0 && this.started.get(cursor.source)) throw new XmlError('BAD_VALUE', WHY_DRAINED);
      return false;
    }
    if (cursor.index === 0) this.started.set(cursor.source, true);
    if (isGathered) this.search(cursor.entry);
    else this.unsearched.set(cursor, cursor.entry);
    return true;
  }

  /** To be called before the stream waits. Most entries are written without a wait, and so are never searched. */
  searchOpenEntries(): void {
    if (this.unsearched.size === 0) return;
    this.search([...this.unsearched.values()]);
    this.unsearched.clear();
  }

  /** A second call finds nothing to do. */
  async close(): Promise<void> {
    this.searchOpenEntries();
    const cursors = [...this.cursors.values()].reverse();
    const closings = [
      ...cursors.map((cursor) => cursor.close()),
      ...[...this.unstarted].map(async (source) => new SourceCursor(source, true).close()),
    ];
    this.cursors.clear();
    this.unstarted.clear();
    for (const outcome of await Promise.allSettled(closings)) if (outcome.status === 'rejected') throw outcome.reason;
  }

  private open(list: object, source: ListSource): SourceCursor {
    this.earlyFailures.throwIfFailed(source);
    this.unstarted.delete(source);
    if (!this.started.has(source)) this.started.set(source, false);
    const cursor = new SourceCursor(source, false);
    this.cursors.set(list, cursor);
    return cursor;
  }

  private search(value: unknown): void {
    this.earlyFailures.watch(value, (part) => {
      if (!isSource(part)) return true;
      if (!this.started.has(part)) this.unstarted.add(part);
      // What a source holds, such as its connection to a database, is not ours to close.
      return builtInKindOf(part) === 'Set';
    });
  }
}
