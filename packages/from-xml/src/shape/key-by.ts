import { describe, getOwn, matchPattern, setOwn, shorten, theOption, trimSpace, words } from '@bixml/core';
import type { Place } from '../read/events';
import type { XmlObject } from '../value/types';
import type { ElementInSteps, Step } from './step';

export function keyByAttribute(
  attributesByPattern: Readonly<Record<string, string>>,
  trim: boolean,
  place: Place,
): Step {
  const rules = Object.entries(attributesByPattern).map(([pattern, attribute]) => ({
    matches: matchPattern(pattern),
    attribute,
  }));
  const keys = new Map<ElementInSteps, string>();
  /** For each open parent, the keyed object of each name. */
  const groups = new Map<ElementInSteps, Map<string, XmlObject>>();

  function takeKey(element: ElementInSteps, attribute: string): string {
    const { attributes = {}, name } = element;
    const written = getOwn(attributes, attribute);
    if (written === undefined)
      place.fail(
        'BAD_VALUE',
        words`<${shorten(name)}> lacks the attribute ${attribute}, which ${theOption('keyBy')} names as its key`,
      );
    const key = trim ? trimSpace(written) : written;
    const group = groups.get(element.parent!)?.get(name);
    if (group !== undefined && Object.hasOwn(group, key)) {
      place.fail(
        'BAD_VALUE',
        words`Two <${shorten(name)}> elements have the key ${describe(key)}; ${theOption('keyBy')} needs keys that differ`,
      );
    }
    const others = Object.entries(attributes).filter(([other]) => other !== attribute);
    element.attributes = others.length > 0 ? Object.fromEntries(others) : undefined;
    return key;
  }

  /**
   * The first element of a group gets the group's object as its value, which puts that object into the parent. Later
   * elements are added to the same object, and have no value of their own.
   */
  function addToGroup(element: ElementInSteps, key: string): void {
    const siblings = groups.get(element.parent!) ?? new Map<string, XmlObject>();
    const earlier = siblings.get(element.name);
    const group = earlier ?? {};
    setOwn(group, key, element.value!);
    groups.set(element.parent!, siblings.set(element.name, group));
    element.value = earlier === undefined ? group : undefined;
    element.isAlwaysListed = false;
  }

  return {
    open(element) {
      // The root and a stream's records have no parent object to hold a key, so they keep the attribute.
      if (element.parent === undefined || element.parent.isSkipped) return;
      const rule = rules.find(({ matches }) => matches(element.path));
      if (rule !== undefined) keys.set(element, takeKey(element, rule.attribute));
    },
    close(element) {
      const key = keys.get(element);
      if (key !== undefined && element.value !== undefined) addToGroup(element, key);
      keys.delete(element);
      groups.delete(element);
    },
  };
}
