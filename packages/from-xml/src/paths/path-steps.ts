// The syntax of the paths of `getAll` and `getText`, which is a small part of XPath's.
import { describe, XmlError } from '@bixml/core';

/** `[name]` or `[@name]`, with or without `="text"`. */
export interface Condition {
  name: string;
  text: string | undefined;
}

export interface PathStep {
  /** As it is written. A key that is spelled just so wins over any other meaning. */
  spelling: string;
  /** Whether it follows `//`. */
  isAtAnyDepth: boolean;
  /** A name, `@name`, `*` or an index. Syntax of XPath that we lack has none. */
  name: string | undefined;
  conditions: Condition[];
}

/** A slash between quotes in a condition does not end the step. */
const STEP = /(\/*)((?:\[(?:"[^"]*"|'[^']*'|[^[\]"'/])*\]|[^/])+)/g;
const CONDITION = /\[\s*(@?[^\s\d.[\]"'=<>!()|*@$-][^\s[\]"'=<>!()|*@]*)\s*(?:=\s*(?:"([^"]*)"|'([^']*)')\s*)?\]/g;
/** Other conditions, unions, axes, `.` and `..`, functions, comparisons, and wildcards for part of a name. */
const OTHER_XPATH = /[[\]|]|::|^\.\.?$|^[\w:-]*\(|=\s*["']|[@:]\*|^\*:/;

/** A program asks each of many records for the same few paths, and parsing one takes longer than following it. */
const parsed = /* @__PURE__ */ new Map<string, readonly PathStep[]>();
const MOST_REMEMBERED_PATHS = 256;

export function stepsOf(path: string): readonly PathStep[] {
  if (parsed.size === MOST_REMEMBERED_PATHS) parsed.clear();
  if (!parsed.has(path)) parsed.set(path, parsePath(path));
  return parsed.get(path)!;
}

function parsePath(path: string): PathStep[] {
  return Array.from(checkedPath(path).matchAll(STEP), ([, slashes, spelling = '']) => {
    const name = spelling.split('[', 1)[0]!;
    const rest = spelling.slice(name.length);
    const isKnown = name !== '' && !OTHER_XPATH.test(name) && rest.replace(CONDITION, '') === '';
    const conditions = rest === '' ? [] : Array.from(rest.matchAll(CONDITION), conditionOf);
    return { spelling, isAtAnyDepth: slashes!.length > 1, name: isKnown ? name : undefined, conditions };
  });
}

export function checkedPath(path: unknown): string {
  if (typeof path !== 'string') throw new XmlError('BAD_VALUE', `The path must be a string, not ${describe(path)}`);
  return path;
}

export function refuseStep({ spelling }: PathStep): never {
  const known = 'names, a last @name, indexes as in a/0, *, //, and conditions such as [name] or [@name="text"]';
  throw new XmlError('BAD_OPTION', `A path cannot have the step ${describe(spelling)}; it can have ${known}`);
}

function conditionOf([, name, inQuotes, inApostrophes]: RegExpMatchArray): Condition {
  return { name: name!, text: inQuotes ?? inApostrophes };
}
