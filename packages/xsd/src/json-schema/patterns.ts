// A plain pattern of XML Schema can be spelled as a regular expression of JavaScript, as JSON Schema wants it.

const TOKENS = /\\[pP]\{[\w-]+\}|\\[^]|\{\d+,?\d*\}|[^]/gu;
/** The escapes that stand for several characters, as they are spelled inside a class. */
const SETS = new Map([
  ['\\d', '\\p{Nd}'],
  ['\\D', '\\P{Nd}'],
  ['\\s', '\\x20\\t\\n\\r'],
]);
const OUTSIDE_CLASS = new Map([
  ['.', '[^\\n\\r]'],
  ['\\d', '\\p{Nd}'],
  ['\\s', '[ \\t\\n\\r]'],
  ['\\S', '[^ \\t\\n\\r]'],
  ['\\w', '[^\\p{P}\\p{Z}\\p{C}]'],
  ['\\W', '[\\p{P}\\p{Z}\\p{C}]'],
  ...[...'^${}'].map((mark) => [mark, `\\${mark}`] as const),
]);
const SAME_ESCAPE = /^\\([nrt^$\\.*+?()[\]{}|/]|[pP]\{[A-Z][a-z]?\})$/;
/** A group that repeats without bound, and ends in something that does too, can make a validator backtrack for hours. */
const REPEATED_REPETITION = /(?:[*+]|,\})[^()]*\)(?:[*+]|\{\d+,\})/;

/** An expression that matches just the texts that one of the patterns does, or `undefined` if one is not plain. */
export function plainPatternOf(sources: readonly string[]): string | undefined {
  const bodies = sources.map(translate);
  if (bodies.includes(undefined)) return undefined;
  const body = bodies.join('|');
  return body.includes('|') ? `^(?:${body})$` : `^${body}$`;
}

function translate(source: string): string | undefined {
  const tokens = source.match(TOKENS) ?? [];
  let isInClass = false;
  let translated = '';
  /** The pattern with a letter for each character and class, so that only its structure is left. */
  let structure = '';
  for (const [index, token] of tokens.entries()) {
    const isHyphenAfterSet = token === '-' && /^\\[dDspP]/.test(tokens[index - 1] ?? '');
    const piece = isInClass ? inClass(token, isHyphenAfterSet) : outsideClass(token);
    // With nothing before it that can repeat, a count is mere text, which is too rare to be worth spelling.
    const isStrayCount = !isInClass && /^\{\d/.test(token) && /^$|[(|?*+}]$/.test(structure.slice(-1));
    if (piece === undefined || isStrayCount) return undefined;
    translated += piece;
    if (!isInClass) structure += /^([()|?*+]|\{\d)/.test(token) ? token : 'a';
    isInClass = token === '[' || (isInClass && token !== ']');
  }
  return REPEATED_REPETITION.test(structure) ? undefined : translated;
}

/** A bracket inside a class subtracts another, which JavaScript cannot say. */
function inClass(token: string, isHyphenAfterSet: boolean): string | undefined {
  if (isHyphenAfterSet || token === '\\-') return '\\-';
  return token === '[' ? undefined : (SETS.get(token) ?? plainly(token));
}

function outsideClass(token: string): string | undefined {
  return OUTSIDE_CLASS.get(token) ?? SETS.get(token) ?? plainly(token);
}

/** JavaScript refuses a backslash that is not needed. An escaped letter that is left is a set that it does not have. */
function plainly(token: string): string | undefined {
  if (!token.startsWith('\\') || SAME_ESCAPE.test(token)) return token;
  return /^\\[A-Za-z]/.test(token) ? undefined : token.slice(1);
}
