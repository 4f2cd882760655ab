import { XmlError } from 'bixml';
import { SaxesParser } from 'saxes';

/** The result or the `XmlError`. Any other error fails the test. */
export function outcomeOf(work) {
  try {
    return { value: work() };
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    return { error };
  }
}

export function errorOf(work) {
  const { value, error } = outcomeOf(work);
  if (error === undefined) throw new Error(`Expected an XmlError, but got ${JSON.stringify(value)}`);
  return error;
}

/** All that a stream yields, and the error that ends it, if one does. */
export async function drain(stream) {
  const items = [];
  try {
    for await (const item of stream) items.push(item);
    return { items };
  } catch (error) {
    return { items, error };
  }
}

/** Judged by plain saxes, so that the encoder is not checked by our own reader alone. */
export function expectWellFormed(xml) {
  expect(xml).not.toMatch(/\p{Cs}/u);
  expect(() => new SaxesParser().write(xml).close()).not.toThrow();
}

export function nestedElements(count, content = '') {
  return '<a>'.repeat(count) + content + '</a>'.repeat(count);
}

export function nestedValue(count, wrap, innermost = 'x') {
  let value = innermost;
  for (let level = 0; level < count; level++) value = wrap(value);
  return value;
}

/** Runs the work as on a runtime that lacks `encodeInto`, where saxes reads every document. */
export function withoutEncodeInto(work) {
  const descriptor = Object.getOwnPropertyDescriptor(TextEncoder.prototype, 'encodeInto');
  delete TextEncoder.prototype.encodeInto;
  try {
    return work();
  } finally {
    Object.defineProperty(TextEncoder.prototype, 'encodeInto', descriptor);
  }
}
