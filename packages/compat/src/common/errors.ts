import { describe, theOption, withoutAdvice, wordingOf, words, XmlError, type XmlErrorPlace } from '@bixml/core';

/**
 * The reader and the writer end some reasons with advice, such as to raise `maxDepth`, which the caller of a drop-in
 * cannot follow. This gives the error without it, and perhaps at another place. `maxNestedTags` is that caller's own option.
 */
export function asDropInError(error: unknown, place?: XmlErrorPlace): unknown {
  if (!(error instanceof XmlError) || error.option === 'maxNestedTags') return error;
  const reason = withoutAdvice(wordingOf(error));
  return reason === error.reason && place === undefined ? error : new XmlError(error.code, reason, place ?? error);
}

export function refuseOption(name: string, value: unknown, why = 'bixml has no such feature'): never {
  throw new XmlError('BAD_OPTION', words`${theOption(name)} cannot be ${describe(value)}: ${why}`);
}

/** Refuses the options that name a key of the result, if that key would set the result's prototype. */
export function checkKeys<Options>(options: Options, names: readonly (keyof Options & string)[]): void {
  for (const name of names) {
    if (options[name] === '__proto__') refuseOption(name, options[name], 'that key sets a prototype');
  }
}

/** Refuses layout that is not white space, since it would be text, or even markup. */
export function checkLayout(name: string, value: unknown): void {
  if (typeof value !== 'string' || /[^ \t\r\n]/.test(value)) refuseOption(name, value, 'layout is white space');
}
