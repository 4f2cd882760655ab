// How the options that are lists or maps are typed into a field of the form.

/** Path patterns, with commas or spaces between them. */
export function parsePatterns(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

/** The same, where the word `true` stands for every element. */
export function parsePatternsOrTrue(text: string): string[] | true {
  return text === 'true' || parsePatterns(text);
}

/** Entries such as `dc=URI`, or a URI alone for the default namespace. Declarations copied from a document work too. */
export function parseNamespaces(text: string): Record<string, string> {
  const entries = text.split(/,?\s+/).filter(Boolean);
  return Object.fromEntries(
    entries.map((entry) => {
      const [, prefix = '', uri = entry] = /^(?:xmlns:?)?([^=:/]*)=(.*)$/.exec(entry) ?? [];
      return [uri.replace(/^(["'])(.*)\1$/, '$2'), prefix];
    }),
  );
}
