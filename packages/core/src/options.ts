import { describe } from './describe';
import { getOwn, isRecord } from './objects';
import { type Term, theOption, words } from './wording';
import { XmlError } from './xml-error';

/** What one option accepts. */
export interface Rule {
  expected: string;
  accepts(value: unknown): boolean;
  /** Says what is wrong with a refused object, as in "lacks textKey", where its entries cannot be judged one by one. */
  whyNot?(value: Record<string, unknown>): string | undefined;
}

export type Rules<Options> = { readonly [Name in keyof Options]-?: Rule };

/**
 * The most that any `maxDepth` allows. Code that walks a result recursively, as `JSON.stringify` does, can still cope
 * with this depth.
 */
export const DEPTH_CEILING = 1000;

/** The default `maxDepth` wherever Zend's guard does not apply. */
export const DEFAULT_DEPTH = 256;

export const BOOLEAN: Rule = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' };
export const STRING: Rule = { expected: 'a string', accepts: (value) => typeof value === 'string' };
export const FUNCTION: Rule = { expected: 'a function', accepts: (value) => typeof value === 'function' };
export const OBJECT: Rule = { expected: 'an object', accepts: isRecord };

export const DEPTH: Rule = {
  expected: 'a whole number from 0 to 1000',
  accepts: (value) => Number.isInteger(value) && (value as number) >= 0 && (value as number) <= DEPTH_CEILING,
};

export const SIZE: Rule = {
  expected: 'a whole number from 0 up, or Infinity',
  accepts: (value) => value === Infinity || (Number.isInteger(value) && (value as number) >= 0),
};

export function oneOf(...choices: unknown[]): Rule {
  return { expected: choices.map(describe).join(' or '), accepts: (value) => choices.includes(value) };
}

export function either(first: Rule, second: Rule): Rule {
  return {
    expected: `${first.expected}, or ${second.expected}`,
    accepts: (value) => first.accepts(value) || second.accepts(value),
  };
}

export function recordOf(expected: string, accepts: (key: string, value: string) => boolean): Rule {
  return {
    expected,
    accepts: (record) =>
      isRecord(record) &&
      Object.entries(record).every(([key, value]) => typeof value === 'string' && accepts(key, value)),
  };
}

/** An object whose keys are all optional, and follow the given rules. */
export function shapeOf(expected: string, rules: Record<string, Rule>): Rule {
  return {
    expected,
    accepts: (shape) =>
      isRecord(shape) &&
      Object.entries(shape).every(([key, value]) => value === undefined || getOwn(rules, key)?.accepts(value)),
  };
}

/** Checks options once, on entry. An option that is `undefined` counts as not given. */
export function checkOptions(owner: string, options: unknown, rules: Readonly<Record<string, Rule>>): void {
  if (!isRecord(options)) {
    throw new XmlError('BAD_OPTION', `The options of ${owner} must be an object, not ${describe(options)}`);
  }
  for (const name of Object.keys(options)) {
    const rule = getOwn(rules, name);
    if (rule === undefined) {
      const known = Object.keys(rules).join(', ');
      throw new XmlError('BAD_OPTION', `${owner} has no option ${describe(name)}; it takes ${known}`);
    }
    if (options[name] !== undefined) checkArgument(theOption(name), options[name], rule);
  }
}

export function checkArgument(subject: string | Term, value: unknown, rule: Rule): void {
  if (!rule.accepts(value)) {
    throw new XmlError('BAD_OPTION', words`${subject} must be ${rule.expected}, not ${describeRefused(value, rule)}`);
  }
}

/** A rule may well take objects or arrays, so of one that it refuses this shows the entry that is at fault. */
function describeRefused(value: unknown, rule: Rule): string {
  const isArray = Array.isArray(value);
  if (!isArray && !isRecord(value)) return describe(value);
  const fault = isArray ? undefined : rule.whyNot?.(value);
  if (fault !== undefined) return `one that ${fault}`;
  const entries = Object.entries(value);
  if (entries.length === 0) return isArray ? 'an empty array' : 'an object with no keys';
  const culprit = entries.find(([key, entry]) => !rule.accepts(isArray ? [entry] : { [key]: entry }));
  const [key, entry] = culprit ?? entries[0]!;
  const more = entries.length > 1 ? ', …' : '';
  return isArray ? `[${describe(entry)}${more}]` : `{ ${describe(key)}: ${describe(entry)}${more} }`;
}

/** The part of `source` that is named in `names`. */
export function pickOptions<Source extends object, Name extends keyof Source>(
  source: Source,
  names: readonly Name[],
): Pick<Source, Name> {
  const given = names.filter((name) => source[name] !== undefined);
  return Object.fromEntries(given.map((name) => [name, source[name]])) as Pick<Source, Name>;
}

export const INDENT: Rule = {
  expected: 'a number of spaces from 0 to 10, or a string of spaces and tabs',
  accepts: (value) =>
    typeof value === 'string'
      ? /^[ \t]*$/.test(value)
      : Number.isInteger(value) && (value as number) >= 0 && (value as number) <= 10,
};

export function indentOf(indent: number | string): string {
  return typeof indent === 'number' ? ' '.repeat(indent) : indent;
}
