// The typed events that the validator gives. A value, records, the check of keys and written XML are each made of them.
import type { Attributes } from '@bixml/from-xml';
import type { Datatype } from '../datatypes/datatype';
import type { Literal, Name } from '../model/model';
import type { AttributeField } from '../shape/shape';
import type { OpenElement } from './open-element';

/** Events go on after a fault, but there is none for an attribute that is not allowed, or for what is left out. */
export interface Consumer {
  /** The element's place and type are known. Its attributes follow one by one. */
  open(element: OpenElement, attributes: Attributes | undefined): void;
  attribute(element: OpenElement, attribute: TypedAttribute): void;
  /** The text before a child, in content that is mixed or kept as written. The last text is the element's own. */
  text(element: OpenElement, text: string): void;
  /**
   * `checked` is valid simple content, with its white space normalized. If the element is empty and has a default, that is
   * `preset`, and `checked` is its text.
   */
  close(element: OpenElement, checked: string | undefined, preset: Literal | undefined): void;
}

export interface TypedAttribute {
  name: Name;
  /** Its key in the value, with the `@`. */
  key: string;
  /** Its field, if the element's type declares it. */
  field: AttributeField | undefined;
  /** Its type, if anything declares it. */
  datatype: Datatype | undefined;
  given: string;
  /** The text with its white space normalized, if it has a type and is valid. */
  checked: string | undefined;
  /** The default that stands in for it, if it is missing. */
  preset: Literal | undefined;
}

/** The consumer of a mere check. */
export const NO_CONSUMER: Consumer = { open() {}, attribute() {}, text() {}, close() {} };
