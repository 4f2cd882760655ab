import type { Attributes } from '../read/events';
import type { XmlValue } from '../value/types';

/** An element on its way through the steps, which may change what is not read-only. */
export class ElementInSteps {
  /** The name that patterns see. */
  name: string;
  attributes: Attributes | undefined;
  /** Its `xml:space`, whatever becomes of that attribute. */
  space: string | undefined;
  /** Set on opening: later steps skip the element, and it gets no value. Its children are still read. */
  isSkipped = false;
  /** Set on opening: the content is not read, and this gives the element's text when it closes. */
  readContent: (() => string) | undefined = undefined;
  /** Set on opening: the tags inside are dropped, and their text is this element's. */
  isTextOnly = false;
  /** Set on opening: it gets a list of its content. */
  isOrdered = false;
  /** Known on closing. `undefined` leaves the element out of its parent. */
  value: XmlValue | undefined = undefined;
  isAlwaysListed = false;
  /** How many steps have seen it open. The same ones see it close. */
  stepsTaken = 0;
  private chosenKey: string | undefined = undefined;

  constructor(
    name: string,
    readonly writtenAttributes: Readonly<Attributes> | undefined,
    readonly parent: ElementInSteps | undefined,
    /** The names from the root down to this element, while it is the innermost. */
    readonly path: readonly string[],
  ) {
    this.name = name;
    this.attributes = writtenAttributes;
    this.space = writtenAttributes?.['xml:space'];
  }

  /** Its key in the parent's object: its name, unless a step has chosen another. */
  get key(): string {
    return this.chosenKey ?? this.name;
  }

  set key(key: string) {
    this.chosenKey = key;
  }

  /** Whether the elements inside it are read as elements. */
  get readsChildren(): boolean {
    return this.readContent === undefined && !this.isTextOnly;
  }
}

/** One option's share in shaping a value. */
export interface Step {
  open?(element: ElementInSteps): void;
  close?(element: ElementInSteps): void;
}
