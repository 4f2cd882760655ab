import { trimSpace } from '@bixml/core';
import type { XmlValue } from '../value/types';
import type { NamespaceScope } from './namespace-scope';
import type { ElementInSteps, Step } from './step';

/** `empty: null` */
export const EMPTY_AS_NULL: Step = {
  close(element) {
    if (element.value === '') element.value = null;
  },
};

/** Gives an element with `xsi:nil="true"` the value that `replace` makes of its own. */
export function replaceNil(scope: NamespaceScope, replace: (value: XmlValue) => XmlValue): Step {
  const nilElements = new Set<ElementInSteps>();

  function isNilAttribute([name, value]: [string, string]): boolean {
    return scope.isXsiAttribute(name, 'nil') && ['true', '1'].includes(trimSpace(value));
  }

  return {
    open(element) {
      if (element.writtenAttributes && Object.entries(element.writtenAttributes).some(isNilAttribute))
        nilElements.add(element);
    },
    close(element) {
      if (nilElements.size > 0 && nilElements.delete(element)) element.value = replace(element.value!);
    },
  };
}
