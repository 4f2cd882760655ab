import { trimSpace, XSI_NAMESPACE } from '@bixml/core';
import type { XmlValue } from '../value/types';
import type { NamespaceScope } from './namespace-scope';
import type { Element, Step } from './step';

/** `empty: null` */
export const EMPTY_AS_NULL: Step = {
  close(element) {
    if (element.value === '') element.value = null;
  },
};

/** Gives an element with `xsi:nil="true"` the value that `replace` makes of its own. */
export function replaceNil(scope: NamespaceScope, replace: (value: XmlValue) => XmlValue): Step {
  const nilElements = new Set<Element>();

  function isNilAttribute([name, value]: [string, string]): boolean {
    if (!name.endsWith(':nil')) return false;
    const { local, uri } = scope.resolveAttribute(name);
    // Fragments cut from a larger document often use the usual prefix without declaring it.
    const isXsi = uri === undefined ? name === 'xsi:nil' : uri === XSI_NAMESPACE && local === 'nil';
    return isXsi && ['true', '1'].includes(trimSpace(value));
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
