import { countMistakes } from '@bixml/core';

/** A name that is more typing mistakes away than this was probably not meant. */
const MOST_MISTAKES = 2;

/** The name that was most likely meant by a word that is none of them. Case and hyphens do not count as mistakes. */
export function closestName(word: string, names: readonly string[]): string | undefined {
  const typed = lettersOf(word);
  // In a short word, a few mistakes would turn anything into anything.
  let fewest = Math.min(MOST_MISTAKES, Math.floor(typed.length / 3)) + 1;
  let closest: string | undefined;
  for (const name of names) {
    const mistakes = countMistakes(typed, lettersOf(name));
    if (mistakes < fewest) [fewest, closest] = [mistakes, name];
  }
  // Failing that, the word may be a part of the name, as `--attributes` is of `--ignore-attributes`.
  return closest ?? (typed.length < 3 ? undefined : names.find((name) => lettersOf(name).includes(typed)));
}

function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}
