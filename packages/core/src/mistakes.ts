/** The fewest letters to add, drop, change or swap with a neighbour, to turn one word into the other. */
export function countMistakes(typed: string, name: string): number {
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
