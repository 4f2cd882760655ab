import { BUILT_IN_ENTITIES, getOwn, isChar } from '@bixml/core';
import { htmlEntities } from '@bixml/repair';

export type EntityTable = Readonly<Record<string, string>>;

/** fast-xml-parser counts these among HTML's entities. */
const CURRENCIES: EntityTable = { af: '؋', birr: 'ብር', inr: '₹', peso: '₱', rub: '₽', won: '₩', yuan: '¥' };

let decoding: EntityTable | undefined;
let keeping: EntityTable | undefined;

/**
 * The table for the option `htmlEntities`. Without that option each of HTML's names stands for its own reference, so that
 * it stays as written, and repair does not decode it.
 */
export function tableFor(option: unknown): EntityTable {
  if (option === true) return (decoding ??= { ...htmlEntities, ...CURRENCIES });
  keeping ??= Object.fromEntries(Object.keys(htmlEntities).map((name) => [name, `&${name};`]));
  return typeof option === 'object' ? { ...keeping, ...option } : keeping;
}

/** Decodes the references in a processing instruction, where the reader sees none. */
export function decodeReferences(text: string, entities: EntityTable): string {
  return text.replace(/&(?:#(\d+|x[\da-fA-F]+)|([^\s&;]+));/g, (reference, digits?: string, name = '') => {
    const code = Number(`0${digits}`);
    return isChar(code)
      ? String.fromCodePoint(code)
      : (BUILT_IN_ENTITIES.get(name) ?? getOwn(entities, name) ?? reference);
  });
}
