// V8 makes a slice of a string without copying, so the slice keeps the whole string in memory. A stream's record may be kept
// long after its chunk has been read, so its text is copied out.
import type { Attributes } from '../read/events';

/** V8 copies a shorter slice anyway. */
const SHORTEST_SHARED_SLICE = 13;

/** Joining the text to another string and cutting it again is the cheapest way to have it copied. */
export function detach(text: string): string {
  return text.length < SHORTEST_SHARED_SLICE ? text : ` ${text}`.slice(1);
}

export function detachValues(attributes: Attributes): void {
  for (const name of Object.keys(attributes)) attributes[name] = detach(attributes[name]!);
}
