import { DEPTH_CEILING } from '@bixml/core';
import type { ToXmlOptions } from '../options';
import { type ElementValue, Entries, isContainer, isList, LazyList } from '../value/resolved';
import { selfWriterOf } from '../value/self-writer';
import { ValueSource } from '../value/value-source';
import type { XmlWriter } from '../write/writer';

export type ListSource = LazyList['source'];
export type HeldMember = [holder: object, key: string | number, given: unknown];

/** Only a replacer or a `toJSON` that invents values without end leads a search this deep. */
const DEEPEST_SEARCH = 4 * DEPTH_CEILING;

/**
 * Finds the sources that writing these members would come to, so that a stream that ends early can close those that it has not
 * reached. What a replacer or a class keeps from being written is not found, and neither is what a getter would give.
 */
export function findSources(members: HeldMember[], options: ToXmlOptions, writer: XmlWriter): ListSource[] {
  const reader = new ValueSource(options, writer, 'all');
  const sources: ListSource[] = [];
  const seen = new Set<unknown>();
  const pending = members.map((member) => ({ member, depth: 0 }));
  for (let next = pending.pop(); next !== undefined && next.depth < DEEPEST_SEARCH; next = pending.pop()) {
    const [holder, key, given] = next.member;
    if (seen.has(given)) continue;
    if (isContainer(given)) seen.add(given);
    try {
      const value = reader.readContent(holder, key, given);
      if (value instanceof LazyList && !Array.isArray(value.source)) sources.push(value.source);
      else for (const member of membersOf(value)) pending.push({ member, depth: next.depth + 1 });
    } catch {
      // A value that cannot be written holds nothing to close, and the stream is ending anyway.
    }
  }
  return sources;
}

function membersOf(value: ElementValue): HeldMember[] {
  if (!isContainer(value)) return [];
  if (isList(value)) {
    const list = (value instanceof LazyList ? value.source : value) as unknown[];
    return list.flatMap((entry, index): HeldMember[] => [[list, index, entry]]);
  }
  const selfWriter = selfWriterOf(value);
  if (selfWriter !== undefined) return (selfWriter.members?.(value) ?? []).map(([key, given]) => [value, key, given]);
  const record = value instanceof Entries ? value.record : value;
  return Object.keys(record).map((key) => [record, key, Object.getOwnPropertyDescriptor(record, key)?.value]);
}
