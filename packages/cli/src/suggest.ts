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

/** The fewest letters to add, drop, change or swap with a neighbour, to turn one word into the other. */
function countMistakes(typed: string, name: string): number {
  // `table[i][j]` is that number for the first `i` letters of `typed` and the first `j` of `name`.
  const table: number[][] = [];
  const at = (i: number, j: number): number => table[i]?.[j] ?? Infinity;
  for (let i = 0; i <= typed.length; i++) {
    const row: number[] = (table[i] = []);
    for (let j = 0; j <= name.length; j++) {
      const changed = at(i - 1, j - 1) + Number(typed[i - 1] !== name[j - 1]);
      const swapped = typed[i - 1] === name[j - 2] && typed[i - 2] === name[j - 1] ? at(i - 2, j - 2) + 1 : Infinity;
      row[j] = Math.min(i + j, at(i - 1, j) + 1, at(i, j - 1) + 1, changed, swapped);
    }
  }
  return at(typed.length, name.length);
}
