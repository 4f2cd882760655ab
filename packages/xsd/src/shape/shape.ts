// A shape says how the elements of one type look as JSON. Reading, writing and printing all go by it.
// Some fields only repeat what the model says. They are copied here because the model's objects come in many layouts,
// which makes them too slow to consult for every element of a document.
import type { Automaton } from '../automaton/automaton';
import type { State, Transition, Token } from '../automaton/state';
import type { Datatype } from '../datatypes/datatype';
import type { Check } from '../datatypes/facets';
import type { Attribute, Element, KeyConstraint, Name, Type, Wildcard } from '../model/model';
import type { WrittenNames } from './written-names';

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
  /** Whether the text is under `@text`, as it is in simple content, and in mixed content that allows no child. */
  hasTextKey: boolean;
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
  /** The keys that a value must have. */
  required: Field[];
  /** Whether some children are in `@children`. */
  hasList: boolean;
  /** Whether a wildcard's element can stand on either side of a key, so that a value may need `#order`. */
  mayLoseOrder: boolean;
  /** Whether valid content has the keys in the order of their `index`. */
  isInSchemaOrder: boolean;
  /** Whether the writer makes the namespace of such a root the default one: not if it has children in none. */
  suitsDefaultNamespace: boolean;
  writtenNames: WrittenNames<ChildName>;
}

/** A place in a content model. It has either an element and its field, or a wildcard. */
export interface Leaf {
  element: Element | undefined;
  field: Field | undefined;
  wildcard: Wildcard | undefined;
  position: SiblingSlot;
  hasDefault: boolean;
  constraints: KeyConstraint[] | undefined;
  documentation: string | undefined;
  /** The shape of the element's type, once it has been needed. */
  shape: Shape | undefined;
}

/** Where a name or a wildcard can stand among its siblings. Each has one bit, and a set of them is a mask. */
export interface SiblingSlot {
  bit: bigint;
  /** Those that can come before it. */
  leaders: bigint;
  /** Those that can come after it. */
  followers: bigint;
}

/** The children of one name. */
export interface Field extends Name {
  key: string;
  /** Its place among the fields of its content model. */
  index: number;
  leaves: Leaf[];
  position: SiblingSlot;
  /** Whether they are in `@children`. */
  isOrdered: boolean;
  /** Whether every object inherits the key, so that it cannot simply be assigned. */
  isInherited: boolean;
  repeats: boolean;
  /** How often it can come at most. */
  max: number;
  isRequired: boolean;
  /** Its token, once it has been needed. */
  token: Token<Leaf> | undefined;
  /** The name with which it was last written, and the version of the scope for which that holds. */
  written: string;
  writtenUnder: number;
}

/** What a content model makes of the name of a child. */
export interface ChildName extends Name {
  field: Field | undefined;
  token: Token<Leaf>;
  /** The step that it last took, and from where. The next time is mostly the same. */
  lastState: State<Leaf> | undefined;
  lastStep: Transition<Leaf> | null;
}

export interface AttributeField {
  attribute: Attribute;
  name: Name;
  /** Its place among the attributes of its type. */
  index: number;
  /** Its key with the `@`. One that is reserved stands under `@attributes` instead. */
  key: string;
  isReserved: boolean;
  isRequired: boolean;
  datatype: Datatype;
  fixed: Check | undefined;
}

interface QualifiedAttribute {
  name: Name;
  expanded: string;
  field: AttributeField | undefined;
}

export interface AttributeFields {
  byKey: Map<string, AttributeField>;
  /** By expanded name, or by the bare name for those in no namespace. */
  byName: Map<string, AttributeField>;
  /** For those with a prefix. */
  writtenNames: WrittenNames<QualifiedAttribute>;
  required: AttributeField[];
  withDefault: AttributeField[];
  wildcard: Wildcard | undefined;
}
