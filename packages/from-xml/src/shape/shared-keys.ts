import type { Convention } from '@bixml/core';
import type { Place } from '../read/events';
import { refuseSharedKey } from '../value/keys';
import type { Step } from './step';

/** Refuses a child whose key is one that its parent's attributes already have. */
export function refuseSharedKeys({ attributesKey, attributePrefix }: Convention, place: Place): Step {
  return {
    close({ key, value, parent }) {
      const attributes = parent?.attributes;
      if (value === undefined || attributes === undefined) return;
      const isTaken =
        attributePrefix === undefined
          ? key === attributesKey
          : key.startsWith(attributePrefix) && Object.hasOwn(attributes, key.slice(attributePrefix.length));
      if (isTaken) refuseSharedKey(key, "This element and its parent's attributes", place.fail);
    },
  };
}
