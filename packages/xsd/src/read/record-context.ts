import { type PathMatcher, setOwn, whyHeadersTooLarge } from '@bixml/core';
import type { Place } from '@bixml/from-xml';
import { CHILDREN } from '../shape/keys';
import type { JsonObject } from '../shape/shape';
import type { OpenElement } from '../validate/open-element';
import { type Frame, holding } from './frame';
import { addDeclarations } from './prefixes';

type Placing = Pick<OpenElement, 'key' | 'field' | 'isListed'>;

interface Header extends Placing {
  value: unknown;
  size: number;
}

/** An open element outside the records. */
interface Ancestor {
  /** Whether it matches a pattern of `context`, and holds no record. */
  isHeader: boolean;
  seenAtStart: number;
  /** Among its children so far, the latest header of each key, in document order. */
  headers: Map<string, Header> | undefined;
}

/** The option `context`: keeps the headers of the open elements, and puts a record among them. */
export class RecordContext {
  private readonly ancestors: Ancestor[] = [];
  private outermostHeader: Ancestor | undefined = undefined;
  private sizeOfHeaders = 0;

  constructor(
    private readonly matchesHeader: PathMatcher,
    private readonly maxSize: number,
    private readonly place: Place,
  ) {}

  get isInHeader(): boolean {
    return this.outermostHeader !== undefined;
  }

  open(path: readonly string[]): void {
    const isHeader = path.length > 1 && this.matchesHeader(path);
    const ancestor = { isHeader, seenAtStart: this.place.charactersSeen, headers: undefined };
    this.ancestors.push(ancestor);
    if (isHeader) this.outermostHeader ??= ancestor;
  }

  close({ key, field, isListed }: Placing, value: unknown): void {
    const { outermostHeader, maxSize, place } = this;
    const closed = this.ancestors.pop()!;
    if (outermostHeader && this.sizeOfHeaders + place.charactersSeen - outermostHeader.seenAtStart > maxSize) {
      place.fail('TOO_LARGE', whyHeadersTooLarge(maxSize));
    }
    if (closed === outermostHeader) this.outermostHeader = undefined;
    for (const { size } of closed.headers?.values() ?? []) this.sizeOfHeaders -= size;
    if (!closed.isHeader) return;
    const headers = (this.ancestors.at(-1)!.headers ??= new Map<string, Header>());
    // Inside another header, its characters are counted already.
    const size = this.isInHeader ? 0 : place.charactersSeen - closed.seenAtStart;
    this.sizeOfHeaders += size - (headers.get(key)?.size ?? 0);
    headers.delete(key);
    headers.set(key, { key, field, isListed, value, size });
  }

  /** A record has begun. The open elements are then its ancestors, and none of them is a header after all. */
  holdRecord(): void {
    this.outermostHeader = undefined;
    for (const ancestor of this.ancestors) ancestor.isHeader = false;
  }

  /** The value of a document that holds only the record, its ancestors and their headers. */
  around(parent: Frame, record: OpenElement, recordValue: unknown): JsonObject {
    let child: Placing = { key: record.key, field: undefined, isListed: false };
    let value = recordValue;
    for (let frame = parent; frame.parent !== undefined; frame = frame.parent) {
      const object = attributesOf(frame);
      addDeclarations(object, frame);
      for (const header of this.ancestors[frame.element.depth]!.headers?.values() ?? []) {
        if (header.key !== child.key && header.key !== record.key) put(object, header, copyOf(header.value));
      }
      put(object, child, value);
      child = frame.element;
      value = object;
    }
    return holding(child.key, value);
  }
}

function attributesOf({ object = {} }: Frame): JsonObject {
  const attributes: JsonObject = {};
  for (const key in object) if (key.startsWith('@') && key !== CHILDREN) attributes[key] = copyOf(object[key]);
  return attributes;
}

function put(object: JsonObject, { key, field, isListed }: Placing, value: unknown): void {
  if (isListed) ((object[CHILDREN] ??= []) as unknown[]).push(holding(key, value));
  else setOwn(object, key, field?.repeats ? [value] : value);
}

/** Records share no objects. On small values, `structuredClone` takes many times as long as this. */
function copyOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copyOf);
  const copy: JsonObject = { ...value };
  for (const key in copy) copy[key] = copyOf(copy[key]);
  return copy;
}
