// An error's reason often tells the reader what to change. In the library that is an option or a function, in the
// command it is a flag or a subcommand. So a reason keeps those parts as data, and each front end spells them its own way.
import { printable } from './printable';

/** A part of a reason that depends on how bixml is being used. `text` is how the library spells it. */
export type Term =
  | { kind: 'option' | 'file'; name: string; text: string }
  | { kind: 'readRecords' | 'writeRecords' | 'allowEntities' | 'repair'; text: string };

export type Wording = string | readonly (string | Term)[];

export function theOption(name: string): Term {
  return { kind: 'option', name, text: `the option ${name}` };
}

/** A template tag that keeps the terms among its values, as in words`Raise ${theOption('maxDepth')}`. */
export function words(strings: TemplateStringsArray, ...values: (Wording | Term | number)[]): Wording {
  return strings.flatMap((text, index) => {
    const value = values[index] ?? [];
    return [text, typeof value === 'number' ? String(value) : value].flat();
  });
}

/** The text of a wording, safe to print. Where `respell` gives a text for a term, that takes the place of the library's. */
export function spell(wording: Wording, respell?: (term: Term) => string | undefined): string {
  if (typeof wording === 'string') return printable(wording);
  const [first = '', ...rest] = wording
    .map((part) => (typeof part === 'string' ? part : (respell?.(part) ?? part.text)))
    .filter((text) => text !== '');
  return printable(first.replace(/^the /, 'The ') + rest.join(''));
}

export function termsOf(wording: Wording): Term[] {
  return typeof wording === 'string' ? [] : wording.filter((part) => typeof part !== 'string');
}

/** The first option that a wording names, or the file that it is about. */
export function nameIn(wording: Wording, kind: 'option' | 'file'): string | undefined {
  return termsOf(wording).find((term): term is Extract<Term, { name: string }> => term.kind === kind)?.name;
}

/** For an error about input that its reader cannot put through repair. */
export function withoutRepairAdvice(wording: Wording): Wording {
  return typeof wording === 'string'
    ? wording
    : wording.filter((part) => typeof part === 'string' || part.kind !== 'repair');
}

/**
 * A reason for someone who cannot set the reader's options, such as the other side of a call. Advice is the last clause
 * of a reason, after a semicolon.
 */
export function withoutAdvice(wording: Wording): string {
  const term = termsOf(wording).find(({ kind }) => kind !== 'file');
  if (term === undefined) return spell(wording);
  const before = spell(wording.slice(0, (wording as readonly unknown[]).indexOf(term)));
  // These two terms are whole clauses, so what precedes them is no advice.
  return term.kind === 'repair' || term.kind === 'allowEntities' ? before.trimEnd() : before.replace(/; [^;]*$/, '');
}
