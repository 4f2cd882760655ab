// A value must hold all that writing needs. So where it has a prefix as it was written, it also gets an `@xmlns` key.
import { type PrefixBinding, trimSpace } from '@bixml/core';
import { splitList } from '../datatypes/white-space';
import { ANY_TYPE } from '../model/built-ins';
import type { Literal } from '../model/model';
import { declarationOf, freeName, isNCName, localNameOf, prefixOf } from '../model/names';
import type { Scope } from '../scope';
import type { JsonObject } from '../shape/shape';
import type { OpenElement } from '../validate/open-element';
import type { Frame } from './frame';

const NO_DEFAULT: PrefixBinding = { prefix: '', uri: '', index: -1, outer: undefined };
const PREFIX_BEFORE_COLON = /(?<![\w.-])[A-Za-z_][\w.-]*(?=:)/g;

/** Notes that the value of an element depends on what a prefix means there. */
export function needPrefix(scope: Scope, frame: Frame, prefix: string): void {
  const binding = scope.bindingOf(prefix) ?? (prefix === '' ? NO_DEFAULT : undefined);
  const holder = binding && holderOf(binding, frame);
  if (holder !== undefined) addNeed(holder, binding!);
}

/** The frame that must state a declaration which this one needs, if any must. */
function holderOf({ prefix, uri, index, outer }: PrefixBinding, frame: Frame): Frame | undefined {
  const { root, element } = frame;
  // The root alone states the default namespace of the whole document, and only if the writer would assume another.
  if (prefix === '' && outer === undefined && index < root.element.declaredUpTo) {
    return uri === impliedDefaultOf(root.element) ? undefined : root;
  }
  if (element.keeper === undefined) return frame;
  return index < keptFrom(element.keeper) ? frame.of(element.keeper) : undefined;
}

/** The scope's mark from which on declarations stay on the element that has them, as attributes. */
function keptFrom({ field, mark, declaredUpTo }: OpenElement): number {
  return field === undefined ? mark : declaredUpTo;
}

/** The default namespace that the writer assumes for this root when the value has no `@xmlns` key. */
function impliedDefaultOf({ shape, declaration, field }: OpenElement): string {
  if (field === undefined) return '';
  return shape.content.suitsDefaultNamespace || declaration!.type === ANY_TYPE ? field.namespace : '';
}

export function needPrefixesOfQNames(scope: Scope, frame: Frame, text: string): void {
  if (!text.includes(':')) needPrefix(scope, frame, '');
  else for (const name of splitList(text)) needPrefix(scope, frame, prefixOf(name));
}

/**
 * Text that no schema describes may hold QNames, as in `type="tns:Order"`. So whatever looks like a prefix counts. And if
 * it is one bare name, so does the default namespace, unless the text `isTyped` and thus known to be no QName.
 */
export function needLikelyPrefixes(scope: Scope, frame: Frame, text: string, isTyped: boolean): void {
  if (text.includes(':')) {
    for (const prefix of text.match(PREFIX_BEFORE_COLON) ?? []) needPrefix(scope, frame, prefix);
    return;
  }
  // Where no default is declared, a name is far more often a plain word. That is assumed unless the content is skipped.
  if (isTyped || (scope.defaultNamespace === '' && frame.element.shape.attributes.wildcard?.process !== 'skip')) return;
  const binding = scope.bindingOf('') ?? NO_DEFAULT;
  const holder = holderOf(binding, frame);
  if (holder !== undefined && isNCName(trimSpace(text))) addNeed(holder, binding);
}

/** The QNames of a default have the schema's prefixes. This respells any prefix that the document has taken. */
export function adoptQNames(scope: Scope, frame: Frame, text: string, preset: Literal): string {
  const uris = new Map(typeof preset === 'string' ? [] : preset.prefixes);
  const adopt = (name: string): string => {
    const uri = uris.get(prefixOf(name));
    if (uri === undefined || !isNCName(localNameOf(name))) return name;
    const isTaken = (other: string): boolean => (scope.namespaceOf(other) ?? uri) !== uri;
    const prefix = uri === '' ? '' : freeName(prefixOf(name) || 'ns', isTaken);
    if (scope.namespaceOf(prefix) === uri) needPrefix(scope, frame, prefix);
    else addNeed(frame, { prefix, uri, index: Infinity, outer: scope.bindingOf(prefix) });
    return prefix === '' ? localNameOf(name) : `${prefix}:${localNameOf(name)}`;
  };
  return text.split(' ').map(adopt).join(' ');
}

function addNeed(frame: Frame, binding: PrefixBinding): void {
  (frame.needs ??= new Map()).set(binding.prefix, binding);
}

/**
 * Gives the needed declarations to the nearest object. For a value that is only text, that is the parent's. But where a
 * prefix means something else in the parent, the value itself becomes an object.
 */
export function placeNeeds(frame: Frame, isObject: boolean): void {
  const needs = [...frame.needs!.values()];
  if (!isObject && frame.element.depth > 0 && needs.every((binding) => suitsParent(binding, frame))) {
    for (const binding of needs) addNeed(frame.parent!, binding);
  } else addDeclarations((frame.object ??= {}), frame);
}

/** Gives an object the `@xmlns` keys that a frame needs so far. */
export function addDeclarations(object: JsonObject, { needs }: Frame): void {
  for (const { prefix, uri } of needs?.values() ?? []) object[`@${declarationOf(prefix)}`] = uri;
}

/** Whether the parent can declare a prefix for its child, without changing what it means to the parent or a sibling. */
function suitsParent({ prefix, uri, index, outer }: PrefixBinding, { parent, element }: Frame): boolean {
  const inParent = index < element.mark ? uri : (outer?.uri ?? (prefix === '' ? '' : uri));
  const needed = parent!.needs?.get(prefix)?.uri ?? uri;
  return inParent === uri && needed === uri;
}
