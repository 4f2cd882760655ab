import { isIterable } from './resolve';
import { isContainer } from './resolved';

const { hasOwnProperty } = Object.prototype;

/**
 * An object that `resolve` would give back as it is, and that is neither a list nor an instance. It asks for own keys, since
 * reading a missing key from objects of many shapes overflows V8's caches, and can then take most of the time of writing.
 */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return (
    isContainer(value) &&
    Object.getPrototypeOf(value) === Object.prototype &&
    !hasOwnProperty.call(value, 'toXmlValue') &&
    !hasOwnProperty.call(value, 'toJSON') &&
    !hasOwnProperty.call(value, Symbol.iterator) &&
    !hasOwnProperty.call(value, Symbol.asyncIterator)
  );
}

/** False in a program that has given all objects a method that `isPlainObject` looks for only among their own keys. */
export function arePlainObjectsPlain(): boolean {
  const inherited = Object.prototype as Record<string, unknown>;
  return inherited.toXmlValue === undefined && inherited.toJSON === undefined && !isIterable(inherited);
}

/** An array that `resolve` would give back as it is. */
export function isPlainArray(value: unknown): value is unknown[] {
  return Array.isArray(value) && (value as { toXmlValue?: unknown }).toXmlValue === undefined;
}
