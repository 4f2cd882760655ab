import { describe, XmlError } from '@bixml/core';
import type { XmlValue } from './types';

/**
 * Reads a decoded value by keys and indexes, as in `'config/users/user/0'`, and gives `undefined` where nothing is there.
 * Index 0 of a single element is that element, so one path serves whether or not a name repeats.
 */
export function getPath(value: unknown, path: string): XmlValue | undefined {
  if (typeof path !== 'string') throw new XmlError('BAD_VALUE', `The path must be a string, not ${describe(path)}`);
  let current = value;
  for (const step of path.split('/')) {
    if (step === '') continue;
    const isThere =
      typeof current === 'object' && current !== null && Object.prototype.propertyIsEnumerable.call(current, step);
    if (isThere) current = (current as Record<string, unknown>)[step];
    else if (step !== '0' || Array.isArray(current)) return undefined;
  }
  return current as XmlValue | undefined;
}
