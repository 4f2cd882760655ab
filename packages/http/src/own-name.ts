// `{ price: { '@currency': 'EUR', price: 5 } }` is how the PHP library gives text to an element with attributes.
import { Entries, type Resolved, type ToXmlOptions } from '@bixml/to-xml';

/** On an object whose `@text` has been moved there, the key that it came from. */
const ORIGINAL_KEY = Symbol('original key');
/** These start with `@` but name no attribute. The decoder writes them, and a child that it decoded must stay a child. */
const RESERVED_KEYS = ['@attributes', '@comment'];

/** Beside `@name` keys, moves a scalar under the element's own name to `@text`. */
export function withOwnNameAsText(name: string, value: Resolved): Resolved {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const record = value instanceof Entries ? value.record : value;
  if (!Object.hasOwn(record, name)) return value;
  const keys = value instanceof Entries ? value.keys : Object.keys(record);
  const hasAttribute = keys.some((key) => key.startsWith('@') && !RESERVED_KEYS.includes(key));
  const hasText = keys.includes('@text') || keys.includes('@cdata') || Array.isArray(record['@children']);
  if (!hasAttribute || hasText) return value;
  const own = record[name];
  if (typeof own === 'object' && own !== null && !(own instanceof Date)) return value;
  const moved = { ...record, '@text': own, [ORIGINAL_KEY]: name };
  return new Entries(
    keys.map((key) => (key === name ? '@text' : key)),
    moved,
  );
}

/** Shows a replacer the moved text under the key that the caller wrote, as it would see it in JSON. */
export function withOriginalKeys(replacer: ToXmlOptions['replacer']): ToXmlOptions['replacer'] {
  if (replacer === undefined) return undefined;
  return function (key, value) {
    const original = key === '@text' ? (this as { [ORIGINAL_KEY]?: string })[ORIGINAL_KEY] : undefined;
    return replacer.call(this, original ?? key, value);
  };
}
