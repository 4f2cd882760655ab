import { isContainer } from './resolved';

const { hasOwnProperty } = Object.prototype;
const INHERITED = Object.prototype as Record<string | symbol, unknown>;

/**
 * An object that `resolve` would give back as it is, and that is neither a list nor an instance. It asks for own keys, since
 * reading a missing key from objects of many shapes overflows V8's caches, and can then take most of the time of writing.
 */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return (
    isContainer(value) &&
    Object.getPrototypeOf(value) === INHERITED &&
    INHERITED.toXmlValue === undefined &&
    INHERITED.toJSON === undefined &&
    INHERITED[Symbol.iterator] === undefined &&
    !hasOwnProperty.call(value, 'toXmlValue') &&
    !hasOwnProperty.call(value, 'toJSON') &&
    !hasOwnProperty.call(value, Symbol.iterator) &&
    !hasOwnProperty.call(value, Symbol.asyncIterator)
  );
}

/** An array that `resolve` would give back as it is. */
export function isPlainArray(value: unknown): value is unknown[] {
  return Array.isArray(value) && (value as { toXmlValue?: unknown }).toXmlValue === undefined;
}
