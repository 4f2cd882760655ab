import type { XmlObject, XmlValue } from './types';

export const NO_CDATA = -1;

/** What is known of an open element. There is one for each depth, used again by every element at that depth. */
export class ValueFrame {
  name = '';
  object: XmlObject | undefined = undefined;
  text = '';
  keepsSpace = false;
  /** Whether `text` is known to have no white space at its ends. */
  isTrimmed = false;
  /** Where in `text` the first CDATA section starts and the last one ends. */
  cdataStart = NO_CDATA;
  cdataEnd = 0;
  /** The bits of the children's names. A name whose bit is not set is new, so the object need not be searched for it. */
  childBits = 0;
  /** The name that repeated last, and its list. Further siblings of that name go straight into the list. */
  listName = '';
  list: XmlValue[] | undefined = undefined;
  inner: ValueFrame | undefined = undefined;

  constructor(readonly outer: ValueFrame | undefined) {}

  hasChild(name: string): boolean {
    return (this.childBits & bitOf(name)) !== 0 && Object.hasOwn(this.object!, name);
  }
}

/**
 * One of 32 bits, always the same for the same name. It is a cheap hash of the name's length and its two ends, with odd
 * factors so that names which differ in only one of the three still tend to get different bits.
 */
export function bitOf(name: string): number {
  return 1 << ((name.length * 7 + name.charCodeAt(0) + name.charCodeAt(name.length - 1) * 3) & 31);
}
