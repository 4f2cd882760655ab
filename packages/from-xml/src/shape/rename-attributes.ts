import { setOwn, shorten, theOption, words } from '@bixml/core';
import type { Attributes, Place } from '../read/events';
import type { ElementInSteps } from './step';

export interface RenameContext {
  place: Place;
  /** Attributes that are dropped anyway cannot clash. */
  ignoreAttributes: boolean;
}

/** Gives an element's attributes new names. Where `rename` gives `undefined`, the attribute is dropped. */
export function renameAttributes(
  element: ElementInSteps,
  rename: (name: string, value: string) => string | undefined,
  option: string,
  context: RenameContext,
): void {
  if (element.attributes === undefined) return;
  let renamed: Attributes | undefined;
  for (const [written, value] of Object.entries(element.attributes)) {
    const name = rename(written, value);
    if (name === undefined) continue;
    if (!Object.hasOwn((renamed ??= {}), name)) setOwn(renamed, name, value);
    else if (!context.ignoreAttributes) {
      context.place.fail(
        'BAD_NAME',
        words`${theOption(option)} would give ${shorten(written)} and another attribute one name, ${shorten(name)}`,
      );
    }
  }
  element.attributes = renamed;
}
