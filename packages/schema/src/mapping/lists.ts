import { getOwn } from '@bixml/core';
import { type Found, isElementObject, type Mapping, readAt, type Slot } from './mapping';

const ITEM = 'item';

/** For arrays and tuples. A list is a name that repeats; directly inside another list, it is the `<item>`s of one entry. */
export function listMapping(mappingAt: (index: number) => Mapping | undefined, slot: Slot): Mapping {
  function entriesOf(found: Found): Found {
    if (slot !== 'entry') return found;
    return isElementObject(found) ? getOwn(found, ITEM) : undefined;
  }

  return {
    scalar: undefined,
    read(found, reading) {
      if (slot === 'entry' && typeof found === 'string' && found !== '') return found;
      const given = entriesOf(found);
      const entries = Array.isArray(given) ? given : given === undefined ? [] : [given];
      return entries.map((entry, index) => {
        const mapping = mappingAt(index);
        return mapping === undefined ? entry : readAt(index, mapping, entry, reading);
      });
    },
    // An entry that is undefined keeps its place, as an empty element.
    write: (value, writing) =>
      (value as unknown[]).map((entry, index) => (entry === undefined ? '' : mappingAt(index)!.write(entry, writing))),
  };
}
