// A value must hold all that writing needs. So where it has a prefix as it was written, it also gets an `@xmlns` key.
import { trimSpace } from '@bixml/core';
import { splitList } from '../datatypes/white-space';
import { ANY_TYPE } from '../model/built-ins';
import { declarationOf, isNCName, prefixOf } from '../model/names';
import type { Binding } from '../scope';
import { suitsDefaultNamespace } from '../shape/shape';
import type { Frame } from './frame';
import type { Reading } from './reading';

const NO_DEFAULT: Binding = { prefix: '', uri: '', index: -1, outer: undefined };
const PREFIX_BEFORE_COLON = /(?<![\w.-])[A-Za-z_][\w.-]*(?=:)/g;

/** Notes that the value of an element depends on what a prefix means there. */
export function needPrefix(reading: Reading, frame: Frame, prefix: string): void {
  const binding = reading.scope.bindingOf(prefix);
  const { keeper, root } = frame;
  if (prefix === '' && binding?.outer === undefined && (binding?.index ?? -1) < root.declaredUpTo) {
    // This is the default namespace of the whole document. The root alone states it, if the writer would choose
    // another.
    const { uri } = binding ?? NO_DEFAULT;
    if (uri !== (reading.impliedDefault ??= impliedDefaultOf(root))) addNeed(root, binding ?? NO_DEFAULT);
  } else if (binding !== undefined && (keeper === undefined || binding.index < keeper.keptFrom)) {
    addNeed(keeper ?? frame, binding);
  }
}

/** The default namespace that the writer chooses for this root when the value has no `@xmlns` key. */
function impliedDefaultOf({ shape, element, isDeclared }: Frame): string {
  return isDeclared && (element!.type === ANY_TYPE || suitsDefaultNamespace(shape)) ? element!.namespace : '';
}

export function needPrefixesOfQNames(reading: Reading, frame: Frame, text: string): void {
  if (!text.includes(':')) needPrefix(reading, frame, '');
  else for (const name of splitList(text)) needPrefix(reading, frame, prefixOf(name));
}

/**
 * Text that no schema describes may hold QNames, as in `type="tns:Order"`. So whatever looks like a prefix counts. And if
 * it is one bare name, so does the default namespace, unless the text `isTyped` and thus known to be no QName.
 */
export function needLikelyPrefixes(reading: Reading, frame: Frame, text: string, isTyped = false): void {
  if (text.includes(':')) {
    for (const prefix of text.match(PREFIX_BEFORE_COLON) ?? []) needPrefix(reading, frame, prefix);
  } else if (!isTyped && isNCName(trimSpace(text))) {
    // Where no default is declared, a name is far more often a plain word. That is assumed unless the content is skipped.
    const isSkipped = frame.shape.attributes.wildcard?.process === 'skip';
    if (isSkipped || reading.scope.namespaceOf('') !== '') needPrefix(reading, frame, '');
  }
}

function addNeed(frame: Frame, binding: Binding): void {
  (frame.needs ??= new Map()).set(binding.prefix, binding);
}

/**
 * Gives the needed declarations to the nearest object. For a value that is only text, that is the parent's. But where a
 * prefix means something else in the parent, the value itself becomes an object.
 */
export function placeNeeds(frame: Frame, isObject: boolean): void {
  const needs = [...frame.needs!.values()];
  const parent = frame.parent!;
  if (!isObject && parent.parent !== undefined && needs.every((binding) => suitsParent(binding, frame))) {
    for (const binding of needs) addNeed(parent, binding);
    return;
  }
  for (const { prefix, uri } of needs) frame.set(`@${declarationOf(prefix)}`, uri);
}

/** Whether the parent can declare a prefix for its child, without changing what it means to the parent or a sibling. */
function suitsParent({ prefix, uri, index, outer }: Binding, frame: Frame): boolean {
  const parent = frame.parent!;
  const inParent = index < frame.mark ? uri : (outer?.uri ?? (prefix === '' ? '' : uri));
  const needed = parent.needs?.get(prefix)?.uri ?? uri;
  return inParent === uri && needed === uri;
}
