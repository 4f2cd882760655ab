// The keys that typed values and values kept as written have in common.
import { describe, getOwn, isRecord, Numeral } from '@bixml/core';
import { type Path, whyUnexpected } from '../faults';
import { ATTRIBUTES, CHILDREN, isReserved, TEXT, XSI_NIL } from '../shape/keys';
import type { JsonObject } from '../shape/shape';
import { checkCharacters, type Draft, type Writing } from './draft';
import { isDeclarationKey, nameForKey } from './namespaces';

/** A child element or an attribute in the value. */
export interface Entry {
  /** An attribute's key has its `@`, even if it stands under `@attributes`. */
  key: string;
  value: unknown;
  steps: Path;
}

/** A value's attributes without its namespace declarations, sorted so that the order of keys changes nothing. */
export function attributesIn(writing: Writing, draft: Draft, object: JsonObject): Entry[] {
  const keys = Object.keys(object).filter((key) => key.startsWith('@') && !isReserved(key) && !isDeclarationKey(key));
  const given = keys.sort().map((key): Entry => ({ key, value: object[key], steps: [key] }));
  const nested = getOwn(object, ATTRIBUTES) ?? {};
  if (!isRecord(nested)) writing.report(draft, whyUnexpected('an object', nested), [ATTRIBUTES]);
  const reserved = isRecord(nested) ? nested : {};
  for (const name of Object.keys(reserved).sort()) {
    const steps = [ATTRIBUTES, name];
    if (isReserved(`@${name}`)) given.push({ key: `@${name}`, value: reserved[name], steps });
    else writing.report(draft, `This attribute belongs beside ${ATTRIBUTES}, as ${describe(`@${name}`)}`, steps);
  }
  return given.filter(({ value }) => value !== undefined);
}

/** The texts and elements under `@children`. */
export function childrenIn(writing: Writing, draft: Draft, object: JsonObject): (Entry | string)[] {
  const list = getOwn(object, CHILDREN) ?? [];
  if (!Array.isArray(list)) writing.report(draft, whyUnexpected('an array', list), [CHILDREN]);
  return Array.from(Array.isArray(list) ? list : []).flatMap((item: unknown, index): Entry | string | [] => {
    if (typeof item === 'string') return checkCharacters(writing, draft, item, [CHILDREN, index]);
    const [entry, second] = isRecord(item) ? Object.entries(item).filter(([, value]) => value !== undefined) : [];
    if (entry !== undefined && second === undefined) {
      return { key: entry[0], value: entry[1], steps: [CHILDREN, index, entry[0]] };
    }
    writing.report(draft, whyUnexpected('an object with one key', item), [CHILDREN, index]);
    return [];
  });
}

/** A value that must be a string, or `''` if it is none. */
export function stringOf(writing: Writing, draft: Draft, value: unknown, steps: Path): string {
  if (typeof value === 'string') return checkCharacters(writing, draft, value, steps);
  if (value instanceof Numeral) return value.digits;
  writing.report(draft, whyUnexpected('a string', value), steps);
  return '';
}

/** Adds `@text` where no simple type describes it. */
export function draftFreeText(writing: Writing, draft: Draft, object: JsonObject): void {
  const text = getOwn(object, TEXT);
  if (text !== undefined) draft.children.push(stringOf(writing, draft, text, [TEXT]));
}

export function draftKeptAttribute(writing: Writing, draft: Draft, { key, value, steps }: Entry): void {
  const name = nameForKey(writing, draft, key.slice(1), true);
  if (name === undefined || isDeclarationKey(`@${name}`)) {
    writing.report(draft, `${describe(key)} cannot be the name of an attribute`, steps);
  } else if (Object.hasOwn(draft.attributes, name)) writing.report(draft, 'This attribute is given twice', steps);
  else if (key === XSI_NIL && typeof value === 'boolean') draft.setAttribute(name, String(value));
  else draft.setAttribute(name, stringOf(writing, draft, value, steps));
}
