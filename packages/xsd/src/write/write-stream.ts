import { explainStringOverflow } from '@bixml/core';
import { CHUNK_SIZE, closingWith, writerSettings, XmlWriter } from '@bixml/to-xml';
import { asFaultError, stopAt } from '../faults';
import { Scope } from '../scope';
import type { Shapes } from '../shape/shapes';
import { createWalk, type XsdWriteOptions } from './create-walk';
import type { ChildEntry } from './level';
import { StreamedLists } from './sources';

/** Writes a document in chunks. At the first fault it throws what `explain` makes of a `FaultError`. */
export function writeStream(
  shapes: Shapes,
  value: unknown,
  options: XsdWriteOptions,
  explain: (error: unknown) => unknown,
): AsyncGenerator<string, void, undefined> {
  const sources = new StreamedLists(value);
  const writer = new XmlWriter(writerSettings(options, 'strict'));
  const { walk } = createWalk(shapes, options, { writer, scope: new Scope(), onFault: stopAt });

  /** Runs our own part of the work. An error of a source must pass as it is. */
  function own<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw explain(asFaultError(explainStringOverflow(error, 'write less in one element'), walk.level.pathTo()));
    }
  }

  /** Writes until a chunk is full, or until it needs an entry of the list that it returns. */
  function advance(): ChildEntry | undefined {
    while (!walk.isDone && writer.size < CHUNK_SIZE) {
      const list = walk.step();
      if (list !== undefined) return list;
    }
    return undefined;
  }

  function take(list: ChildEntry, result: IteratorResult<unknown>): void {
    if (sources.accept(list, result, walk.level.unsettled !== undefined)) walk.takeEntry(list, result.value);
    else walk.endList(list);
  }

  async function* chunks(): AsyncGenerator<string, void, undefined> {
    try {
      writer.declaration();
      own(() => walk.start(value));
      while (!walk.isDone) {
        const list = own(advance);
        const cursor = list && sources.cursorOf(list);
        // The next entry of an async source may be long in coming, so nothing is held back for it.
        if (cursor === undefined || cursor.isAsync) {
          sources.searchOpenEntries();
          if (writer.size > 0) yield writer.take();
        }
        if (cursor === undefined) continue;
        const result = cursor.isAsync ? await cursor.request() : (cursor.request() as IteratorResult<unknown>);
        own(() => take(list!, result));
      }
    } catch (error) {
      // The first error is the one to tell, whatever closing brings.
      await sources.close().catch(() => {});
      if (writer.size > 0) yield writer.take();
      throw error;
    } finally {
      await sources.close();
    }
  }

  return closingWith(chunks(), () => sources.close());
}
