// The steps that change how an element's content is read.
import { matchAnyPattern, type PathMatcher } from '@bixml/core';
import type { Place } from '../read/events';
import type { Step } from './step';

/** The option `raw` */
export function keepRaw(patterns: string | readonly string[], place: Place): Step {
  const matches = matchAnyPattern(patterns);
  return {
    open(element) {
      if (matches(element.path)) element.readContent = captureContent(place);
    },
  };
}

/** To be called at a start tag. The result, called at the end tag, gives what is written between the two. */
export function captureContent(place: Place): () => string {
  const { source, contentInEntity } = place;
  if (contentInEntity !== undefined) return () => contentInEntity;
  source.beginCapture(place.offset);
  return () => source.endCapture(place.tokenStart);
}

/** The option `textOnly` */
export function dropTags(patterns: string | readonly string[]): Step {
  const matches = matchAnyPattern(patterns);
  return {
    open(element) {
      element.isTextOnly = matches(element.path);
    },
  };
}

/** The option `ordered`, with patterns */
export function keepOrder(matches: PathMatcher): Step {
  return {
    open(element) {
      element.isOrdered ||= matches(element.path);
    },
  };
}
