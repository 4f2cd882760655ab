import { builtInKindOf, hasMethod } from '@bixml/core';
import { SELF_WRITER, type ToXmlOptions } from '@bixml/to-xml';

type Replacer = NonNullable<ToXmlOptions['replacer']>;

/**
 * An iterator gives its entries only once, but a response writes its data again on each change. This makes a replacer that does
 * the work of the caller's own, if there is one, and gives the same entries every time that it meets the same iterator.
 */
export function rememberingIterators(replacer: Replacer | undefined): Replacer {
  const remembered = new WeakMap<object, unknown>();

  function once(source: object, read: () => unknown): unknown {
    if (!remembered.has(source)) remembered.set(source, read());
    return remembered.get(source);
  }

  function replace(holder: unknown, key: string, value: unknown): unknown {
    const replaced = replacer === undefined ? value : replacer.call(holder, key, value);
    return mayRunDry(replaced) ? once(replaced, () => [...replaced]) : replaced;
  }

  return function (key, value) {
    // The caller's replacer may use an iterator up itself, so it is asked about each only once.
    const isIterator = hasMethod(value, 'next') && mayRunDry(value);
    return isIterator ? once(value, () => replace(this, key, value)) : replace(this, key, value);
  };
}

/** Whether the encoder would make a list of this value, and could find it empty the next time. */
function mayRunDry(value: unknown): value is Iterable<unknown> & object {
  return (
    hasMethod(value, Symbol.iterator) &&
    !/(Array|Set|Map|String)$/.test(builtInKindOf(value)) &&
    !(SELF_WRITER in value)
  );
}
