import {
  asBytes,
  builtInKindOf,
  describe,
  type Fail,
  formatNumber,
  hasMethod,
  isBoxed,
  theOption,
  words,
} from '@bixml/core';
import { isPlainArray, isPlainObject } from './plain-values';
import { type ElementValue, Entries, isContainer, LazyList, type Resolved, SELF_WRITER } from './resolved';

/** Which lists are read entry by entry: none, async iterables, or all but the short arrays. */
export type Laziness = 'none' | 'async' | 'all';

/** A chain of `toXmlValue` or `toJSON` calls this long will not end. */
const MOST_CONVERSIONS = 100;
/** A stream writes an array of up to this many entries in one go. */
export const SHORT_LIST = 64;
const BYTE_KINDS = ['Uint8Array', 'ArrayBuffer', 'SharedArrayBuffer', 'DataView'];
const UNWRITABLE_KINDS = [
  'Promise',
  'Error',
  'DOMException',
  'RegExp',
  'WeakMap',
  'WeakSet',
  'WeakRef',
  'Blob',
  'File',
];

export function resolve(value: unknown, fail: Fail): Resolved {
  if (typeof value === 'string' || isPlainObject(value) || isPlainArray(value)) return value;
  return isContainer(value) ? resolveConverted(convert(value, fail), fail) : resolvePrimitive(value);
}

/** As `resolve`, but for a stream, which leaves the lists that it reads entry by entry in their sources. */
export function resolveLazily(value: unknown, fail: Fail, laziness: Laziness): ElementValue {
  if (laziness === 'none' || !isContainer(value) || isPlainObject(value)) return resolve(value, fail);
  const converted = convert(value, fail);
  return isLazy(converted, laziness) ? new LazyList(converted) : resolveConverted(converted, fail);
}

/** Lets an object put another value in its place, through `toXmlValue` or `toJSON`. */
export function convert(value: unknown, fail: Fail): unknown {
  let current = value;
  for (let count = 0; count < MOST_CONVERSIONS; count++) {
    if (typeof current !== 'object' || current === null) return current;
    const { toXmlValue, toJSON } = current as Record<string, unknown>;
    const method =
      typeof toXmlValue === 'function'
        ? toXmlValue
        : typeof toJSON === 'function' && !hasOwnForm(current)
          ? toJSON
          : undefined;
    const next: unknown = method === undefined ? current : method.call(current);
    if (next === current) return current;
    current = next;
  }
  return fail('CYCLE', 'toXmlValue() or toJSON() keeps returning objects that have such a method themselves');
}

function hasOwnForm(value: object): boolean {
  return builtInKindOf(value) === 'Date' || hasMethod(value, Symbol.iterator) || SELF_WRITER in value;
}

function resolvePrimitive(value: unknown): string | null | undefined {
  switch (typeof value) {
    case 'string':
      return value;
    case 'number':
      return formatNumber(value);
    case 'boolean':
    case 'bigint':
      return String(value);
    default:
      return value === null ? null : undefined;
  }
}

function isLazy(value: unknown, laziness: Laziness): value is LazyList['source'] {
  if (laziness === 'async' && hasMethod(value, Symbol.iterator)) return false;
  return Array.isArray(value) ? value.length > SHORT_LIST : isSource(value);
}

/** Whether a value is an iterable that stands for a list, and is no array. */
export function isSource(value: unknown): value is LazyList['source'] {
  if (!isContainer(value) || Array.isArray(value) || !isIterable(value) || SELF_WRITER in value) return false;
  const kind = builtInKindOf(value);
  return kind !== 'Map' && !isBoxed(value) && !BYTE_KINDS.includes(kind);
}

export function isIterable(value: unknown): value is LazyList['source'] {
  return hasMethod(value, Symbol.iterator) || hasMethod(value, Symbol.asyncIterator);
}

function resolveConverted(value: unknown, fail: Fail): Resolved {
  if (!isContainer(value)) return resolvePrimitive(value);
  if (Array.isArray(value)) return value as unknown[];
  const standsAsItIs =
    SELF_WRITER in value || (Object.getPrototypeOf(value) === Object.prototype && !isIterable(value));
  return standsAsItIs ? (value as Record<string, unknown>) : resolveInstance(value, fail);
}

function resolveInstance(value: object, fail: Fail): Resolved {
  const kind = builtInKindOf(value);
  if (kind === 'Date') {
    return Number.isNaN((value as Date).getTime())
      ? fail('BAD_VALUE', 'An invalid Date cannot be written')
      : (value as Date).toISOString();
  }
  if (kind === 'Map') return entriesOfMap(value as Map<unknown, unknown>, fail);
  if (isBoxed(value)) return resolvePrimitive(value.valueOf());
  if (BYTE_KINDS.includes(kind)) return toBase64(asBytes(value)!);
  if (hasMethod(value, Symbol.iterator)) return [...(value as Iterable<unknown>)];
  if (hasMethod(value, Symbol.asyncIterator))
    fail(
      'BAD_VALUE',
      'Only toXmlStream can write an async iterable, and only as a list of elements, not as ordered content',
    );
  if (UNWRITABLE_KINDS.includes(kind)) {
    const advice = kind === 'Promise' ? 'await it first' : words`convert it first, or in ${theOption('replacer')}`;
    fail('BAD_VALUE', words`XML has no way to write ${describe(value)}; ${advice}`);
  }
  return value as Record<string, unknown>;
}

function entriesOfMap(map: Map<unknown, unknown>, fail: Fail): Entries {
  const keys: string[] = [];
  const record = Object.create(null) as Record<string, unknown>;
  for (const [given, value] of map) {
    const key =
      resolvePrimitive(given) ??
      fail('BAD_NAME', `A key of a Map must be a string or another scalar, not ${describe(given)}`);
    if (key in record) fail('BAD_NAME', `Two keys of a Map are both ${describe(key)} as text`);
    keys.push(key);
    record[key] = value;
  }
  return new Entries(keys, record);
}

export function toBase64(bytes: Uint8Array): string {
  // A multiple of three, so that the blocks join without padding, and few enough to pass as arguments.
  const blockSize = 3 * 4096;
  let text = '';
  for (let start = 0; start < bytes.length; start += blockSize) {
    text += btoa(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + blockSize)) as string);
  }
  return text;
}
