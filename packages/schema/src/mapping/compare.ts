// Compares what two schemas have made of one element. A loose object or `z.unknown()` leaves a part as `fromXml` found it,
// which says nothing against the type that the other schema gives that part.

import { builtInKindOf, setOwn } from '@bixml/core';
import { attributesOf, isElement, type FoundElement } from './found';
import { type MappingContext, isWriting, type Typing } from './mapping';
import { roleOf } from './roles';

export interface TypedReading {
  value: unknown;
  isTyped: boolean;
}

export const CONFLICT = Symbol('conflict');

/** The one value that both sides of an intersection stand for, or `CONFLICT`. */
export function merge(left: TypedReading, right: TypedReading, context: MappingContext): unknown {
  if (left.isTyped !== right.isTyped) {
    const [typed, untyped] = left.isTyped ? [left, right] : [right, left];
    const alike = { value: reshape(untyped.value, typed.value), isTyped: false };
    // The typed side goes first, so that the keys are in the order of its schema.
    const merged = mergeParts(typed, alike, context);
    return merged === CONFLICT ? typed.value : merged;
  }
  const [first, second] = [left.value, right.value];
  const isSame = first instanceof Date && second instanceof Date ? +first === +second : Object.is(first, second);
  const merged = isSame ? first : mergeParts(left, right, context);
  // In writing, both sides have been given the same value, and can only have spelled it differently.
  return merged === CONFLICT && isWriting(context) ? first : merged;
}

/**
 * Whether the rival's schema would take the winner's value too, as far as the two values show. If `areOfOneType`, both
 * have read all texts as the same type, and any difference in the types of two scalars comes from a transform.
 */
export function overlap(
  winner: TypedReading,
  rival: TypedReading,
  areOfOneType: boolean,
  context: MappingContext,
): boolean {
  if (!winner.isTyped || !rival.isTyped) return true;
  const [first, second] = [winner.value, rival.value];
  if (!areAlikeContainers(first, second)) {
    const areScalars = ![first, second].some((value) => Array.isArray(value) || isElement(value));
    return (areScalars && areOfOneType) || builtInKindOf(first) === builtInKindOf(second);
  }
  return Object.entries(second as FoundElement).every(([key, value]) => {
    if (Object.hasOwn(first as FoundElement, key))
      return overlap(partAt(winner, key, context), partAt(rival, key, context), areOfOneType, context);
    // These stand for something that is missing, so the rival needs a key that the winner's value does not have.
    return !(Array.isArray(value) ? value.length === 0 : key.startsWith('@') && (value === null || value === ''));
  });
}

function mergeParts(left: TypedReading, right: TypedReading, context: MappingContext): unknown {
  if (!areAlikeContainers(left.value, right.value)) return CONFLICT;
  const [first, second] = [left.value as FoundElement, right.value as FoundElement];
  if (Array.isArray(first) && first.length !== second.length) return CONFLICT;
  const merged = (Array.isArray(first) ? [] : {}) as FoundElement;
  const typing = (key: string): boolean | undefined =>
    typingAt(left, key, context) || (typingAt(right, key, context) ?? typingAt(left, key, context));
  for (const key of new Set([...Object.keys(first), ...Object.keys(second)])) {
    const parts = [left, right]
      .filter(({ value }) => Object.hasOwn(value as FoundElement, key))
      .map((side) => partAt(side, key, context));
    const [part, otherPart] = parts as [TypedReading, TypedReading?];
    if (otherPart === undefined && !part.isTyped) {
      // The side that gives this key a type has found an empty element to be missing.
      if (typing(key)) continue;
      if ([first, second].some((side) => hasInLongForm(side, key, part.value))) continue;
      if (key === '@attributes') part.value = otherAttributes(part.value as FoundElement, typing);
    }
    const value = otherPart === undefined ? part.value : merge(part, otherPart, context);
    if (value === CONFLICT) return CONFLICT;
    setOwn(merged, key, value);
  }
  context.typings!.set(merged, typing);
  return merged;
}

/** Gives what `fromXml` found the form of a typed value: a list for one element, and no attribute twice. */
function reshape(found: unknown, typed: unknown): unknown {
  if (Array.isArray(typed)) return Array.isArray(found) ? found : [found];
  if (!isElement(found) || !isElement(typed) || '@attributes' in typed) return found;
  const { '@attributes': _, ...content } = found;
  const others = otherAttributes(attributesOf(found), (key) => key in typed);
  return Object.keys(others).length === 0 ? content : { '@attributes': others, ...content };
}

/** Leaves out the attributes that have a short key, such as `@id`, on the typed side. */
function otherAttributes(attributes: FoundElement, isTaken: Typing): FoundElement {
  const isOther = ([name]: [string, unknown]): boolean => roleOf(`@${name}`) !== 'attribute' || !isTaken(`@${name}`);
  return Object.fromEntries(Object.entries(attributes).filter(isOther));
}

/** Whether the key is the short one of an attribute that this side has under `@attributes`. */
function hasInLongForm(side: FoundElement, key: string, value: unknown): boolean {
  return typeof value === 'string' && roleOf(key) === 'attribute' && Object.hasOwn(attributesOf(side), key.slice(1));
}

function typingAt({ value, isTyped }: TypedReading, key: string, context: MappingContext): boolean | undefined {
  const typing = isTyped ? context.typings!.get(value as FoundElement) : undefined;
  return typing?.(key) ?? (Object.hasOwn(value as FoundElement, key) ? isTyped : undefined);
}

function partAt(reading: TypedReading, key: string, context: MappingContext): TypedReading {
  return { value: (reading.value as FoundElement)[key], isTyped: typingAt(reading, key, context)! };
}

function areAlikeContainers(first: unknown, second: unknown): boolean {
  return Array.isArray(first) ? Array.isArray(second) : isElement(first) && isElement(second);
}
