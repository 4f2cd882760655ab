import { FIRST_NON_ASCII } from '../bytes/codes';

const SAMPLES = 64;
/** Steps of the golden ratio spread over the whole text, and do not keep hitting one field of records that are alike. */
const STEP = 0.618034;
/** A shorter text is converted so soon that looking at it first would not pay. */
const SHORTEST_SAMPLED = 2048;

/**
 * Whether over a fifth of a text seems to lie beyond ASCII, as in a Russian or Chinese article. Node 20 is so slow to
 * make UTF-8 of such a string, and a string of the result, that the short way would take longer than the ordinary one.
 */
export function isRichInNonAscii(text: string): boolean {
  if (text.length < SHORTEST_SAMPLED) return false;
  let found = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const place = Math.floor(text.length * ((sample * STEP) % 1));
    if (text.charCodeAt(place) >= FIRST_NON_ASCII) found++;
  }
  return found > SAMPLES / 5;
}
