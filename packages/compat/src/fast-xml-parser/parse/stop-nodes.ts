import { isPathPattern, matchAnyPattern, type PathMatcher } from '@bixml/core';
import type { Place } from '@bixml/from-xml';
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

/** Follows the tags of a document, and takes the content of each stop node from the source. */
export class StopNodes {
  private readonly keys: string[] = [];
  /** How many elements are open from a stop node on. */
  private depth = 0;
  private start = 0;
  private contentInEntity: string | undefined = undefined;

  constructor(
    private readonly isStopNode: PathMatcher,
    private readonly place: Place,
  ) {}

  get isInside(): boolean {
    return this.depth > 0;
  }

  /** Whether the start tag in hand is only content of a stop node. */
  passesStartTag(): boolean {
    return this.depth > 0 && ++this.depth > 0;
  }

  /** Whether the end tag in hand is only content of a stop node. */
  passesEndTag(): boolean {
    return this.depth > 1 && --this.depth > 0;
  }

  /** Returns whether the element is a stop node. */
  open(key: string): boolean {
    this.keys.push(key);
    if (!this.isStopNode(this.keys)) return false;
    this.depth = 1;
    this.start = this.place.offset;
    this.contentInEntity = this.place.contentInEntity;
    return true;
  }

  /** Returns the content of the element, if it is a stop node. */
  close(): string | undefined {
    const { start, place } = this;
    this.keys.pop();
    if (this.depth === 0) return undefined;
    this.depth = 0;
    return this.contentInEntity ?? place.source.slice(start, Math.max(start, place.tokenStart));
  }
}
