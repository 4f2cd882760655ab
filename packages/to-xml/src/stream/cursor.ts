import { hasMethod } from '@bixml/core';
import { isNodeStream } from './early-failures';
import type { HeldMember, ListSource } from './sources';

/** A source that a stream is taking entries from. */
export class SourceCursor {
  /** A source that can be read both ways is read as `toXml` would read it. */
  readonly isAsync: boolean;
  index = -1;
  entry: unknown = undefined;
  private readonly iterator: Iterator<unknown> | AsyncIterator<unknown>;
  /** An iterator that has ended or thrown has closed itself. */
  private isOpen = true;

  constructor(
    readonly source: ListSource,
    prefersAsync: boolean,
  ) {
    this.isAsync = hasMethod(source, Symbol.asyncIterator) && (prefersAsync || !hasMethod(source, Symbol.iterator));
    this.iterator = this.isAsync
      ? (source as AsyncIterable<unknown>)[Symbol.asyncIterator]()
      : (source as Iterable<unknown>)[Symbol.iterator]();
  }

  get member(): HeldMember {
    return [this.source, this.index, this.entry];
  }

  /** Its result, once awaited if `isAsync`, goes to `accept`. */
  request(): IteratorResult<unknown> | Promise<IteratorResult<unknown>> {
    this.isOpen = false;
    return this.iterator.next();
  }

  /** Returns whether there was another entry. */
  accept({ done, value }: IteratorResult<unknown>): boolean {
    this.index++;
    this.entry = value;
    return (this.isOpen = !done);
  }

  async close(): Promise<void> {
    // The iterator of a Node stream destroys the stream only once it has been asked for an entry.
    if (this.isOpen && this.index === -1 && isNodeStream(this.source)) this.source.destroy();
    else if (this.isOpen) await this.iterator.return?.();
  }
}
