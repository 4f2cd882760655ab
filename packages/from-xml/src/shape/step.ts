import type { Attributes } from '../read/events';
import type { XmlValue } from '../value/types';

/** An element on its way through the steps, which may change what is not read-only. */
export class Element {
  name: string;
  attributes: Attributes | undefined;
  /** Its `xml:space`, whatever becomes of that attribute. */
  space: string | undefined;
  /** Set on opening: later steps skip the element, and it gets no value. Its children are still read. */
  isSkipped = false;
  /** Set on opening: the content is not read, and this gives the element's text when it closes. */
  readContent: (() => string) | undefined = undefined;
  /** Known on closing. `undefined` leaves the element out of its parent. */
  value: XmlValue | undefined = undefined;
  isAlwaysListed = false;
  /** How many steps have seen it open. The same ones see it close. */
  stepsTaken = 0;

  constructor(
    name: string,
    readonly writtenAttributes: Readonly<Attributes> | undefined,
    readonly parent: Element | undefined,
    /** The names from the root down to this element, while it is the innermost. */
    readonly path: readonly string[],
  ) {
    this.name = name;
    this.attributes = writtenAttributes;
    this.space = writtenAttributes?.['xml:space'];
  }
}

/** One option's share in shaping a value. */
export interface Step {
  open?(element: Element): void;
  close?(element: Element): void;
}
