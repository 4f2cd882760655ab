import { isPathPattern, matchAnyPattern, type PathMatcher } from '@bixml/core';
import { refuseOption } from '../../common/errors';

/** The marks of the rest of fast-xml-parser's language of paths: a gap in the middle, a namespace, a position. */
const UNSUPPORTED = /\.\.|::|:(?:first|last|odd|even|nth\(\d+\))(?:\.|$)/;

export function matcherOf(stopNodes: unknown): PathMatcher | undefined {
  if (!stopNodes) return undefined;
  const paths = [stopNodes].flat().filter((path) => path !== '');
  return paths.length === 0 ? undefined : matchAnyPattern(paths.map(patternOf));
}

/** A path that may start anywhere still starts below the root. */
function patternOf(path: unknown): string {
  if (typeof path === 'string') {
    const names = path.replace(/^[*.]\./, '');
    const steps = names.split('.').map((name) => name.trim());
    const pattern = [names === path ? '' : '*', ...steps.filter((name) => name !== '')].join('/');
    if (!UNSUPPORTED.test(names) && !names.includes('/') && isPathPattern(pattern)) return pattern;
  }
  return refuseOption('stopNodes', path, 'a path is names joined by dots, with "*" and a leading "*." or ".."');
}
