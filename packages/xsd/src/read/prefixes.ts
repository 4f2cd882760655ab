// A value must hold all that writing needs. So where it has a prefix as it was written, it also gets an `@xmlns` key.
import { splitList } from '../datatypes/white-space';
import { declarationOf, prefixOf } from '../model/names';
import type { Binding } from '../scope';
import type { Frame } from './frame';
import type { Reading } from './reading';

const NO_DEFAULT: Binding = { prefix: '', uri: '', index: -1, outer: undefined };
const PREFIX_BEFORE_COLON = /(?<![\w.-])[A-Za-z_][\w.-]*(?=:)/g;

/** Notes that the value of an element depends on what a prefix means there. */
export function needPrefix({ scope }: Reading, frame: Frame, prefix: string): void {
  const binding = scope.bindingOf(prefix);
  const { keeper } = frame;
  if (binding === undefined) {
    if (prefix === '') needNoDefault(frame);
  } else if (keeper === undefined || binding.index < keeper.keptFrom) addNeed(keeper ?? frame, binding);
}

export function needPrefixesOfQNames(reading: Reading, frame: Frame, text: string): void {
  for (const name of splitList(text)) needPrefix(reading, frame, prefixOf(name));
}

/** Text that no schema describes may hold QNames, as in `type="tns:Order"`. So whatever looks like a prefix counts. */
export function needLikelyPrefixes(reading: Reading, frame: Frame, text: string): void {
  if (!text.includes(':')) return;
  for (const [prefix] of text.matchAll(PREFIX_BEFORE_COLON)) needPrefix(reading, frame, prefix);
}

/** The writer would make the root's namespace the default one, so the root must say that this document has none. */
function needNoDefault(frame: Frame): void {
  let root = frame;
  while (root.parent!.parent !== undefined) root = root.parent!;
  if (root.element?.namespace) addNeed(root, NO_DEFAULT);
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
  const declarations = needs.map(({ prefix, uri }) => [`@${declarationOf(prefix)}`, uri]);
  frame.object = { ...Object.fromEntries(declarations), ...frame.object };
}

function suitsParent({ prefix, uri, index, outer }: Binding, frame: Frame): boolean {
  const parent = frame.parent!;
  const inParent = index < frame.mark ? uri : (outer?.uri ?? (prefix === '' ? '' : uri));
  const needed = parent.needs?.get(prefix)?.uri ?? uri;
  return inParent === uri && needed === uri;
}
