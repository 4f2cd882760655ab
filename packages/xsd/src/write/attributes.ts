import { getOwn, XSI_NAMESPACE } from '@bixml/core';
import type { Datatype } from '../datatypes/datatype';
import { textOfValue } from '../datatypes/values';
import { type Path, whyUnexpected } from '../faults';
import type { Name } from '../model/model';
import { allowsNamespace } from '../model/relations';
import { XSI_NAMES, XSI_NIL, XSI_TYPE } from '../shape/keys';
import type { JsonObject, Shape } from '../shape/shape';
import { checkCharacters, type Draft, type Writing } from './draft';
import { attributesIn, draftKeptAttribute, type Entry, stringOf } from './keys';
import { qualifyAttribute } from './namespaces';
import { knownKeysOf, whyUnknown } from './unknown-keys';

/** The text for the value of a simple type, or `''` if it is of the wrong kind. */
export function simpleTextOf(writing: Writing, draft: Draft, datatype: Datatype, value: unknown, steps: Path): string {
  const text = textOfValue(datatype, value);
  if (typeof text === 'string') return checkCharacters(writing, draft, text, steps);
  writing.report(draft, whyUnexpected(text.expected, text.found), steps);
  return '';
}

export function setQualified(writing: Writing, draft: Draft, name: Name, text: string): void {
  draft.setAttribute(qualifyAttribute(writing, draft, name), text);
}

/** Adds the declared attributes in the schema's order, and then the others. */
export function draftAttributes(writing: Writing, draft: Draft, shape: Shape, object: JsonObject): void {
  const entries = attributesIn(writing, draft, object);
  if (entries.length === 0) return;
  const given = new Map(entries.map((entry) => [entry.key, entry]));
  for (const [key, { attribute, datatype }] of shape.attributes.byKey) {
    const entry = given.get(key);
    if (entry === undefined) continue;
    setQualified(writing, draft, attribute, simpleTextOf(writing, draft, datatype, entry.value, entry.steps));
    given.delete(key);
  }
  for (const entry of given.values()) if (entry.key !== XSI_TYPE) draftUndeclared(writing, draft, shape, entry);
}

export function isNil(object: JsonObject): boolean {
  return getOwn(object, XSI_NIL) === true;
}

function draftUndeclared(writing: Writing, draft: Draft, shape: Shape, entry: Entry): void {
  const { key, value, steps } = entry;
  const { wildcard } = shape.attributes;
  const name = XSI_NAMES.find((local) => key === `@xsi:${local}`);
  if (name === 'nil' && typeof value !== 'boolean') writing.report(draft, whyUnexpected('true or false', value), steps);
  else if (name !== undefined) {
    const text = name === 'nil' ? String(value) : stringOf(writing, draft, value, steps);
    setQualified(writing, draft, { namespace: XSI_NAMESPACE, name }, text);
  } else if (wildcard !== undefined && (/[:{]/.test(key) || allowsNamespace(wildcard, ''))) {
    draftKeptAttribute(writing, draft, entry);
  } else writing.report(draft, whyUnknown(key, knownKeysOf(shape)), steps);
}
