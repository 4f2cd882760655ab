import { builtInKindOf, hasMethod } from '@bixml/core';
import { isContainer } from '../value/resolved';

export interface NodeStream {
  destroy(): void;
  on(event: 'error', listener: (error: unknown) => void): void;
}

export function isNodeStream(value: unknown): value is NodeStream {
  return hasMethod(value, 'pipe') && hasMethod(value, 'destroy') && hasMethod(value, 'on');
}

/**
 * A Node stream that fails while nobody listens ends the process. This listens to the streams that wait for their turn,
 * and keeps their errors until it comes.
 */
export class EarlyFailures {
  private readonly failures = new WeakMap<object, { error: unknown } | undefined>();

  /** Searches a value for streams. It runs no getter, `toJSON` or replacer, since those must run once, and in their turn. */
  watch(value: unknown, mayEnter?: (container: object) => boolean): void {
    const pending = [value];
    const seen = new Set<object>();
    while (pending.length > 0) {
      const next = pending.pop();
      if (!isContainer(next) || seen.has(next)) continue;
      if (isNodeStream(next)) this.listenTo(next);
      if (mayEnter?.(next) === false) continue;
      const count = pending.length;
      for (const member of storedMembersOf(next)) if (isContainer(member)) pending.push(member);
      // Only an object that holds others can be part of a cycle.
      if (pending.length > count) seen.add(next);
    }
  }

  throwIfFailed(source: object): void {
    const failure = this.failures.get(source);
    if (failure !== undefined) throw failure.error;
  }

  private listenTo(stream: NodeStream): void {
    if (this.failures.has(stream)) return;
    this.failures.set(stream, undefined);
    stream.on('error', (error) => this.failures.set(stream, this.failures.get(stream) ?? { error }));
  }
}

function storedMembersOf(holder: object): Iterable<unknown> {
  const kind = builtInKindOf(holder);
  if (kind === 'Array') return holder as unknown[];
  if (kind === 'Map' || kind === 'Set') return (holder as Set<unknown>).values();
  // What an emitter holds is its own affair, as the sockets of a database's connection are.
  if (ArrayBuffer.isView(holder) || hasMethod(holder, 'emit')) return [];
  return Object.keys(holder).map((key) => Object.getOwnPropertyDescriptor(holder, key)!.value);
}
