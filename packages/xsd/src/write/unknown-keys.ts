import { countMistakes, describe } from '@bixml/core';
import { ATTRIBUTES, CHILDREN, TEXT } from '../shape/keys';
import type { Shape } from '../shape/shape';

/** The comparison takes time for each pair of characters, and a key in a value can be of any length. */
const LONGEST_KEY_COMPARED = 100;

export function knownKeysOf(shape: Shape): string[] {
  return [
    ...[...shape.content.fields.values()].filter((field) => !field.isOrdered).map(({ key }) => key),
    ...[...shape.attributes.byKey.values()].map(({ key, isReserved }) => (isReserved ? ATTRIBUTES : key)),
    ...(shape.hasTextKey ? [TEXT] : []),
    ...(shape.content.hasList ? [CHILDREN] : []),
  ];
}

export function whyUnknown(key: string, known: readonly string[]): string {
  const given = key.slice(0, LONGEST_KEY_COMPARED).toLowerCase();
  // A key with a prefix that it does not need is nearest to its local name.
  const spellings = [given, given.replace(/[^@]*:/, '')];
  const distances = known.map((other) =>
    Math.min(...spellings.map((text) => countMistakes(text, other.toLowerCase()))),
  );
  const nearest = known[distances.indexOf(distances.reduce((least, next) => Math.min(least, next), Infinity))];
  const advice =
    nearest === undefined ? 'the schema declares none for this place' : `the nearest known one is ${describe(nearest)}`;
  return `The key ${describe(key)} is unknown here; ${advice}`;
}
