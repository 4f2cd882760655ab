import { builtInKindOf } from './objects';
import { printable } from './printable';

const LONGEST_TEXT_SHOWN = 60;

export function shorten(text: string): string {
  return text.length > LONGEST_TEXT_SHOWN ? `${text.slice(0, LONGEST_TEXT_SHOWN)}…` : text;
}

/** A value as an error message shows it: short, on one line, and without running any of its code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return printable(JSON.stringify(shorten(value)));
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return printable(String(value));
  const kind = builtInKindOf(value).replace(/^(Object|Array)$/, (word) => word.toLowerCase());
  return `${/^[aeio]/i.test(kind) ? 'an' : 'a'} ${kind}`;
}
