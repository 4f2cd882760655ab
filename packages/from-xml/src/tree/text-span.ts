import type { Place } from '../read/events';

/** A reference to an entity other than the five that are built in. */
export const ENTITY_USE = /&(?!#|(?:amp|lt|gt|quot|apos);)[^\t\n\r &;<]+;/;

const ENTITY_USE_HERE = /* @__PURE__ */ new RegExp(ENTITY_USE, 'y');

/**
 * Where the text of the present event is written, given where the token before it has ended. Text between two uses of
 * entities comes with the place of the whole run, so its own has to be found.
 */
export function spanOfText(
  source: string,
  { tokenStart, offset: runEnd }: Place,
  lastEnd: number,
): [start: number, end: number] {
  if (skipEntityUse(source, tokenStart) === runEnd) return [tokenStart, runEnd];
  let start = Math.max(tokenStart, lastEnd);
  // These uses have caused no event, so their entities are empty.
  while (skipEntityUse(source, start) > start) start = skipEntityUse(source, start);
  const length = source.slice(start, runEnd).search(ENTITY_USE);
  return [start, length === -1 ? runEnd : start + length];
}

function skipEntityUse(source: string, offset: number): number {
  ENTITY_USE_HERE.lastIndex = offset;
  return ENTITY_USE_HERE.test(source) ? ENTITY_USE_HERE.lastIndex : offset;
}
