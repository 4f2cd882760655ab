// A shape says how the elements of one type look as JSON. Reading, writing and printing all go by it.
// Some fields only repeat what the model says. They are copied here because the model's objects come in many layouts,
// which makes them too slow to consult for every element of a document.
import type { Automaton, Token } from '../automaton/automaton';
import type { Datatype } from '../datatypes/datatype';
import type { Check } from '../datatypes/facets';
import type { Attribute, Element, Name, Type, Wildcard } from '../model/model';

export type JsonObject = Record<string, unknown>;

export interface Shape {
  type: Type;
  isAbstract: boolean;
  /** Whether it is `anyType`, whose elements are kept as written. */
  isAnyType: boolean;
  /** The type of its simple content. */
  text: Datatype | undefined;
  /** Whether the value is the text alone, since the type has no attributes. */
  isScalar: boolean;
  isMixed: boolean;
  /** Whether it allows no content at all, not even white space. */
  isEmpty: boolean;
  content: Content;
  attributes: AttributeFields;
}

export interface Content {
  automaton: Automaton<Leaf>;
  /** By key, in the schema's order. */
  fields: Map<string, Field>;
  /** By expanded name. */
  fieldsByName: Map<string, Field>;
  wildcards: Leaf[];
  /** Remembers the names that documents have used, as they were written. */
  writtenNames: Map<string, ChildName>;
}

/** A place in a content model. It has either an element and its field, or a wildcard. */
export interface Leaf {
  element: Element | undefined;
  field: Field | undefined;
  wildcard: Wildcard | undefined;
  position: Position;
  hasDefault: boolean;
  documentation: string | undefined;
  /** The shape of the element's type, once it has been needed. */
  shape: Shape | undefined;
}

/** Where a name or a wildcard can stand among its siblings. Each has one bit, and a set of them is a mask. */
export interface Position {
  bit: bigint;
  /** Those that can come before it. */
  leaders: bigint;
  /** Those that can come after it. */
  followers: bigint;
}

/** The children of one name. */
export interface Field extends Name {
  key: string;
  leaves: Leaf[];
  position: Position;
  /** Whether they are in `@children`. */
  isOrdered: boolean;
  /** Whether every object inherits the key, so that it cannot simply be assigned. */
  isInherited: boolean;
  repeats: boolean;
  isRequired: boolean;
  /** Its token, once it has been needed. */
  token: Token<Leaf> | undefined;
}

/** What a content model makes of the name of a child. */
export interface ChildName extends Name {
  prefix: string;
  field: Field | undefined;
  token: Token<Leaf>;
}

export interface AttributeField {
  attribute: Attribute;
  /** Its key with the `@`. One that is reserved stands under `@attributes` instead. */
  key: string;
  isReserved: boolean;
  isRequired: boolean;
  datatype: Datatype;
  fixed: Check | undefined;
}

export interface AttributeFields {
  byKey: Map<string, AttributeField>;
  /** By expanded name, or by the bare name for those in no namespace. */
  byName: Map<string, AttributeField>;
  required: AttributeField[];
  wildcard: Wildcard | undefined;
}

/** Whether the text is under `@text`, as it is in simple content, and in mixed content that allows no child. */
export function hasTextKey({ text, isMixed, content }: Shape): boolean {
  return text !== undefined || (isMixed && content.automaton.leaves.length === 0);
}

export function hasChildList({ content }: Shape): boolean {
  return content.automaton.leaves.some(({ field }) => field?.isOrdered ?? true);
}

/** Whether the writer makes the namespace of a root with this shape the default one: not if it has children in none. */
export function suitsDefaultNamespace({ content }: Shape): boolean {
  return content.automaton.leaves.every(({ field }) => field?.namespace !== '');
}
