import { describe, spell, type Term, theOption, words, wordingOf, XmlError, type XmlErrorPlace } from '@bixml/core';

/**
 * The reader and the writer end some reasons with advice, such as to raise `maxDepth`, which the caller of a drop-in
 * cannot follow. This gives the error without it, and perhaps at another place.
 */
export function withoutAdvice(error: unknown, place?: XmlErrorPlace): unknown {
  if (!(error instanceof XmlError)) return error;
  const parts = [wordingOf(error)].flat();
  const index = parts.findIndex(isAdvice);
  if (index === -1) return place === undefined ? error : new XmlError(error.code, parts, place);
  // Advice to repair is a sentence of its own. Other advice is the last clause.
  const fault = spell(parts.slice(0, index));
  const isClause = (parts[index] as Term).kind !== 'repair';
  return new XmlError(error.code, isClause ? fault.slice(0, fault.lastIndexOf(';')) : fault, place ?? error);
}

function isAdvice(part: string | Term): boolean {
  return typeof part !== 'string' && !(part.kind === 'option' && part.name === 'maxNestedTags');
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
