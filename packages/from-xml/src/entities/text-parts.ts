import { type EntityLink, type Fail, readReference, type Reference } from '@bixml/core';
import type { Span } from '../read/reading';

/** A reference to an entity other than the built-in five. */
export interface EntityUse extends EntityLink, Span {}

export type TextPart = string | EntityUse;

/** A run of text or an attribute's value. It is a list of parts only where it has entities that are still to be expanded. */
export type ReadText = string | TextPart[];

const REFERENCE_END = /[\s;<"']/g;

/** Reads the reference whose `&` is at `start`, unless the text ends too soon to tell whether it is one. */
export function readWholeReference(text: string, start: number, isXml11: boolean, fail: Fail): Reference | undefined {
  REFERENCE_END.lastIndex = start;
  return REFERENCE_END.test(text) ? readReference(text, start, isXml11, fail) : undefined;
}
