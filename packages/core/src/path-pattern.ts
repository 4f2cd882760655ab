import { isName } from './names';
import type { Rule } from './options';

/** Says whether the element with this path, given as the names from the root down, is meant. */
export type PathMatcher = (path: readonly string[]) => boolean;

export function isPathPattern(value: unknown): value is string {
  // `item[1]` or `item*` would silently match no element, so the marks of XPath and of globs are refused.
  return typeof value === 'string' && namesOf(value).every((name) => name === '*' || /^[^*[\]]+$/.test(name));
}

/** Whether elements could have the names in this pattern. */
export function isPatternOfNames(pattern: string): boolean {
  return namesOf(pattern).every((name) => name === '*' || isName(name));
}

export const PATH_PATTERN: Rule = {
  expected: 'a path pattern such as "item", "channel/item" or "/rss/*/item"',
  accepts: isPathPattern,
};

export const PATH_PATTERNS: Rule = {
  expected: 'a path pattern such as "item", "channel/item" or "/rss/*/item", or an array of them',
  accepts: (value) => (Array.isArray(value) ? value.every(isPathPattern) : isPathPattern(value)),
};

export function matchPattern(pattern: string): PathMatcher {
  const names = namesOf(pattern);
  const isWhole = pattern.startsWith('/');
  return (path) => {
    const skipped = path.length - names.length;
    if (isWhole ? skipped !== 0 : skipped < 0) return false;
    for (let index = names.length - 1; index >= 0; index--) {
      if (names[index] !== path[skipped + index] && names[index] !== '*') return false;
    }
    return true;
  };
}

/** The patterns in an option. One that is not set, or is only switched on, has none. */
export function patternsOf(option: string | boolean | readonly string[] | undefined): readonly string[] {
  return typeof option === 'object' ? option : typeof option === 'string' ? [option] : [];
}

export function matchAnyPattern(patterns: Parameters<typeof patternsOf>[0]): PathMatcher {
  const matchers = patternsOf(patterns).map(matchPattern);
  if (matchers.length === 1) return matchers[0]!;
  return (path) => matchers.some((matches) => matches(path));
}

export function formatPath(steps: readonly (string | number)[]): string {
  return `/${steps.join('/')}`;
}

function namesOf(pattern: string): string[] {
  return pattern.replace(/^\//, '').split('/');
}
