import { describe, isNamespaceDeclaration, XSI_NAMESPACE } from '@bixml/core';
import type { Attributes } from '@bixml/from-xml';
import { listChoices } from '../faults';
import type { Name } from '../model/model';
import { expandedName, prefixOf } from '../model/names';
import { allowsNamespace } from '../model/relations';
import { lookupNameOf } from '../shape/attributes';
import { isReserved, pathOfAttribute, XSI_NAMES } from '../shape/keys';
import type { AttributeField } from '../shape/shape';
import type { Frame } from './frame';
import { describeWildcard, whyNotDeclared, whyUndeclaredPrefix } from './messages';
import { needLikelyPrefixes, needPrefix } from './prefixes';
import type { Reading } from './reading';
import { readSimple } from './simple-values';

/** Checks the attributes of an element, and puts them into its value. */
export function readAttributes(reading: Reading, frame: Frame, attributes: Attributes): void {
  const { byName, required } = frame.shape.attributes;
  let requiredCount = 0;
  let qualified: Set<string> | undefined;
  // Unlike a list of the keys, this loop lets the engine read each value without a look-up.
  for (const written in attributes) {
    const text = attributes[written]!;
    let field = byName.get(written);
    if (field === undefined && !isNamespaceDeclaration(written)) {
      if (written.includes(':')) field = findQualified(reading, frame, written, text, (qualified ??= new Set()));
      else readUndeclared(reading, frame, { namespace: '', name: written }, written, text);
    }
    if (field?.isRequired) requiredCount++;
    if (frame.keeper !== undefined) keepAttribute(reading, frame, field, written, text);
    else if (field !== undefined) {
      const value = readSimple(reading, frame, field.key, text, field.datatype, field.fixed);
      if (field.isReserved) frame.setReserved(field.key, value);
      else frame.set(field.key, value);
    }
  }
  if (requiredCount < required.length) {
    reportMissing(reading, frame, new Set([...Object.keys(attributes), ...(qualified ?? [])]));
  }
}

/**
 * Finds the field for an attribute that has a prefix. If the type declares none, the attribute is read or reported
 * here, and the result is `undefined`. `seen` collects the expanded names, since two prefixes can stand for one
 * namespace.
 */
function findQualified(
  reading: Reading,
  frame: Frame,
  written: string,
  text: string,
  seen: Set<string>,
): AttributeField | undefined {
  const name = reading.scope.resolve(written);
  const expanded = name && expandedName(name);
  if (expanded === undefined || seen.has(expanded)) {
    reading.report(frame, expanded ? 'This attribute is given twice' : whyUndeclaredPrefix(written), [`@${written}`]);
    return undefined;
  }
  seen.add(expanded);
  const field = frame.shape.attributes.byName.get(expanded);
  if (field === undefined) readUndeclared(reading, frame, name!, written, text);
  return field;
}

function reportMissing(reading: Reading, frame: Frame, present: ReadonlySet<string>): void {
  for (const { attribute, key } of frame.shape.attributes.required) {
    if (present.has(lookupNameOf(attribute))) continue;
    reading.report(frame, `The attribute ${describe(attribute.name)} is required, but missing`, pathOfAttribute(key));
  }
}

/** An attribute that the type does not list: one of `xsi`, one for the wildcard, or a fault. */
function readUndeclared(reading: Reading, frame: Frame, name: Name, written: string, text: string): void {
  const { wildcard, byKey } = frame.shape.attributes;
  const isTyped = frame.keeper === undefined;
  if (name.namespace === XSI_NAMESPACE && XSI_NAMES.includes(name.name)) {
    if (isTyped && name.name.endsWith('Location')) frame.set(`@xsi:${name.name}`, text);
    return;
  }
  const isTaken = isTyped && (byKey.has(`@${written}`) || written.startsWith('xsi:'));
  const key = `@${isTaken ? expandedName(name) : written}`;
  if (wildcard === undefined || !allowsNamespace(wildcard, name.namespace)) {
    return reading.report(frame, whyNotAllowed(frame, written), pathOfAttribute(key));
  }
  const global = wildcard.process === 'skip' ? undefined : reading.shapes.globalAttribute(name);
  if (global !== undefined) {
    readSimple({ ...reading, decimals: 'string' }, frame, key, text, global.datatype, global.fixed);
  } else if (wildcard.process === 'strict') {
    reading.report(frame, whyNotDeclared('attribute', name), pathOfAttribute(key));
  }
  if (isTyped) setAsWritten(reading, frame, key, text, global !== undefined);
}

function whyNotAllowed({ shape }: Frame, written: string): string {
  const { byKey, wildcard } = shape.attributes;
  const known = [...byKey.values()].map(({ attribute }) => attribute);
  const choices = known.map(({ namespace, name }) => describe(name) + (namespace && ` in ${namespace}`));
  if (wildcard !== undefined) choices.push(`one ${describeWildcard(wildcard)}`);
  const expected = choices.length === 0 ? 'no attribute' : `the attribute ${listChoices(choices)}`;
  return `Expected ${expected}, but found ${describe(written)}`;
}

/** Reads an attribute of an element that is kept as written. It is still checked, if the element's type declares it. */
function keepAttribute(
  reading: Reading,
  frame: Frame,
  field: AttributeField | undefined,
  written: string,
  text: string,
): void {
  const key = `@${written}`;
  if (field !== undefined) readSimple(reading, frame, key, text, field.datatype, field.fixed);
  if (!isNamespaceDeclaration(written)) setAsWritten(reading, frame, key, text, field !== undefined);
  else if (frame.mark >= frame.keeper!.keptFrom) frame.set(key, text);
}

function setAsWritten(reading: Reading, frame: Frame, key: string, text: string, isTyped: boolean): void {
  if (isReserved(key)) frame.setReserved(key, text);
  else frame.set(key, text);
  if (key.includes(':')) needPrefix(reading, frame, prefixOf(key.slice(1)));
  needLikelyPrefixes(reading, frame, text, isTyped);
}
