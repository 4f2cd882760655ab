// An error's reason often tells the reader what to change. In the library that is an option or a function, in the
// command it is a flag or a subcommand. So a reason keeps those parts as data, and each front end spells them its own way.

/** A part of a reason that depends on how bixml is being used. `text` is how the library spells it. */
export type Term =
  | { kind: 'option'; name: string; text: string }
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

/** The text of a wording. Where `respell` gives a text for a term, that takes the place of the library's. */
export function spell(wording: Wording, respell?: (term: Term) => string | undefined): string {
  if (typeof wording === 'string') return wording;
  const [first = '', ...rest] = wording
    .map((part) => (typeof part === 'string' ? part : (respell?.(part) ?? part.text)))
    .filter((text) => text !== '');
  return first.replace(/^the /, 'The ') + rest.join('');
}

export function termsOf(wording: Wording): Term[] {
  return typeof wording === 'string' ? [] : wording.filter((part) => typeof part !== 'string');
}

/** For an error about input that its reader cannot put through repair. */
export function withoutRepairAdvice(wording: Wording): Wording {
  return typeof wording === 'string'
    ? wording
    : wording.filter((part) => typeof part === 'string' || part.kind !== 'repair');
}
