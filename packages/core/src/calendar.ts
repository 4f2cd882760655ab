const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
/** The calendar repeats itself after 400 years, which are this many milliseconds. */
const FOUR_CENTURIES = 12_622_780_800_000;

/** The time in milliseconds at which a day begins in UTC, or `NaN` if there is no such day. `Date` would go on into the next month. */
export function midnightOf(year: number, month: number, day: number): number {
  const isLeapDay = month === 2 && day === 29 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  if (day < 1 || (day > (MONTH_LENGTHS[month - 1] ?? 0) && !isLeapDay)) return NaN;
  // `Date.UTC` would take the year 24 for 1924.
  return year >= 0 && year < 100
    ? Date.UTC(year + 400, month - 1, day) - FOUR_CENTURIES
    : Date.UTC(year, month - 1, day);
}
