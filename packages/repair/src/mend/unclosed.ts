// Elements that lack their end tags.
import { adviceOnOwnKind, patternsOf, shorten, type Wording, words } from '@bixml/core';
import type { MendContext } from './context';
import type { OpenElements } from './open-elements';

/**
 * The option `neverNested`, for the start tag at `draft.index`. Returns whether it has closed an element. The tag is then
 * still to be mended, and may have become a second root.
 */
export function closeOwnKind({ draft, elements, settings }: MendContext, name: string): boolean {
  const level = elements.meet(name);
  if (level === undefined || !patternsOf(settings.neverNested).includes(name)) return false;
  const message = `Closed ${nameElementsFrom(level, elements)} before the next <${shorten(name)}>`;
  draft.mend('tag', draft.index, draft.index, elements.closeFrom(level), message);
  return true;
}

/** The message for closing the elements from this level on. `place` says where that is done. */
export function whyClosed(level: number, elements: OpenElements, place: string): Wording {
  return withAdviceOnNesting(`Closed ${nameElementsFrom(level, elements)} ${place}`, level, elements);
}

/** Adds the advice to use `neverNested`, if an open element from this level on has held its own kind. */
export function withAdviceOnNesting(reason: Wording, level: number, elements: OpenElements): Wording {
  const name = elements.nestedNameFrom(level);
  return name === undefined ? reason : words`${reason}. ${adviceOnOwnKind(name)}`;
}

function nameElementsFrom(level: number, { names, depth }: OpenElements): string {
  const inside = depth - level - 1;
  return `<${shorten(names[level]!)}>${inside > 0 ? ` and ${inside} more inside it` : ''}`;
}
