import type { Convention } from '@bixml/core';
import type { Place } from '../read/events';
import { refuseSharedKey } from '../value/keys';
import type { Step } from './step';

/** Refuses a child whose name is a key that its parent's attributes already have. */
export function refuseSharedKeys({ attributesKey, attributePrefix }: Convention, place: Place): Step {
  return {
    close({ name, value, parent }) {
      const attributes = parent?.attributes;
      if (value === undefined || attributes === undefined) return;
      const isTaken =
        attributePrefix === undefined
          ? name === attributesKey
          : name.startsWith(attributePrefix) && Object.hasOwn(attributes, name.slice(attributePrefix.length));
      if (isTaken) refuseSharedKey(name, "This element and its parent's attributes", place.fail);
    },
  };
}
