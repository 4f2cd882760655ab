import { internalize } from '@bixml/core';

const MOST_KNOWN = 2048;
const LONGEST_KNOWN = 128;

/** Remembers a bounded number of keys. A key that is made anew must be hashed and looked up before it can be used. */
export function remembering(keyOf: (name: string) => string): (name: string) => string {
  const known = new Map<string, string>();
  return (name) => {
    let key = known.get(name);
    if (key !== undefined) return key;
    if (name.length > LONGEST_KNOWN) return keyOf(name);
    if (known.size === MOST_KNOWN) known.clear();
    known.set(internalize(name), (key = internalize(keyOf(name))));
    return key;
  };
}

/** Programs often make a parser or a builder for each document, so what was remembered under the last prefix is kept. */
export function rememberingByPrefix(
  keyOf: (name: string, prefix: string) => string,
): (prefix: string) => (name: string) => string {
  let last: { prefix: string; remembered: (name: string) => string } | undefined;
  return (prefix) => {
    if (last === undefined || last.prefix !== prefix)
      last = { prefix, remembered: remembering((name) => keyOf(name, prefix)) };
    return last.remembered;
  };
}
