import { matchAnyPattern } from '@bixml/core';
import type { Step } from './step';

export function alwaysList(patterns: string | readonly string[] | true): Step {
  const matches = patterns === true ? undefined : matchAnyPattern(patterns);
  return {
    open(element) {
      element.isAlwaysListed = element.parent !== undefined && (matches === undefined || matches(element.path));
    },
  };
}
