import { shorten } from '@bixml/core';
import type { XmlValue } from '@bixml/from-xml';
import { isElement } from './mapping/found';
import { listNames } from './mapping/issues';

/** Notes which elements are nil and leaves their values alone: only the schema knows where `null` is wanted. */
export function trackNil(): { nilValues: WeakSet<object>; nilValue(value: XmlValue): XmlValue } {
  const nilValues = new WeakSet<object>();
  return {
    nilValues,
    nilValue(value) {
      const object = isElement(value) ? value : {};
      nilValues.add(object);
      return object;
    },
  };
}

/** The message for a document whose root has none of the expected names. */
export function explainWrongRoot(document: object, expected: readonly string[] | undefined): string | undefined {
  if (expected === undefined) return undefined;
  const root = Object.keys(document)[0]!;
  if (expected.includes(root)) return undefined;
  const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
  const advice = expected.some((name) => localName(name) === localName(root))
    ? '; the option namespaces reads names with the prefixes that you choose'
    : '';
  return `Expected the root element ${listNames(expected, ' or ')}, but found <${shorten(root)}>${advice}`;
}
