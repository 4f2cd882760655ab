import { matchAnyPattern } from '@bixml/core';
import type { Place } from '../read/events';
import type { Step } from './step';

export function keepRaw(patterns: readonly string[], place: Place): Step {
  const matches = matchAnyPattern(patterns);
  return {
    open(element) {
      if (!matches(element.path)) return;
      const { source, contentInEntity } = place;
      if (contentInEntity === undefined) source.beginCapture(place.offset);
      element.readContent = () => contentInEntity ?? source.endCapture(place.tokenStart);
    },
  };
}
