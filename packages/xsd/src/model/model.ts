// The components of a compiled schema: https://www.w3.org/TR/xmlschema-1/#components.
//
// Generated modules store these objects under these very field names, and users commit those modules. So a change that
// an older model would not satisfy needs a new format number in stored.ts, and a conversion from the old one.
import type { GroupKind, Occurs } from '../automaton/terms';

export type Derivation = 'extension' | 'restriction';

/** A value that the schema spells out. One that may hold QNames comes with its prefixes and their namespaces. */
export type Literal = string | { text: string; prefixes: [prefix: string, uri: string][] };

export interface Name {
  /** `''` for none. */
  namespace: string;
  name: string;
}

interface Documented {
  documentation?: string;
}

export interface Element extends Name, Documented {
  kind: 'element';
  type: Type;
  isAbstract?: boolean;
  isNillable?: boolean;
  /** What an empty element stands for. A fixed value is a default too. */
  default?: Literal;
  fixed?: Literal;
  /** The derivations by which `xsi:type` may not depart from `type`. */
  block?: Derivation[];
  /** All the elements that may stand in its place. */
  substitutes?: Element[];
  constraints?: KeyConstraint[];
}

/** An `xs:key`, `xs:keyref` or `xs:unique`. */
export interface KeyConstraint {
  kind: 'key' | 'keyref' | 'unique';
  /** Its expanded name. */
  id: string;
  /** For a keyref, the `id` of the key. */
  refer?: string;
  selector: KeyPath;
  fields: KeyPath[];
}

/** An expression in the little of XPath that keys may use. It finds all that any of its branches finds. */
export interface KeyPath {
  text: string;
  branches: KeyBranch[];
}

export interface KeyBranch {
  /** Whether it starts with `.//`, so that any elements may stand before its steps. */
  isDeep: boolean;
  /** A name with a part left out stands for any such part. */
  steps: Partial<Name>[];
  attribute?: Partial<Name>;
}

export interface Attribute extends Name, Documented {
  kind: 'attribute';
  type: SimpleType;
  isRequired?: boolean;
  /** What it stands for when it is missing. A fixed value is a default too. */
  default?: Literal;
  fixed?: Literal;
}

export interface Wildcard {
  kind: 'wildcard';
  /** The namespaces that it allows, or under `isNegated` the only ones that it does not. */
  namespaces: string[];
  isNegated?: boolean;
  process: 'strict' | 'lax' | 'skip';
}

export interface Group {
  kind: GroupKind;
  particles: Particle[];
}

export interface Particle extends Occurs, Documented {
  term: Element | Wildcard | Group;
}

interface TypeBase extends Documented {
  /** An anonymous type has neither a namespace nor a name. */
  namespace?: string;
  name?: string;
  /** Only `anyType` has none. */
  base?: Type;
}

export interface ComplexType extends TypeBase {
  kind: 'complex';
  isExtension?: boolean;
  isAbstract?: boolean;
  block?: Derivation[];
  isMixed?: boolean;
  /** The type of simple content. With neither this nor a particle, the content is empty or only text. */
  text?: SimpleType;
  particle?: Particle;
  /** These include the inherited ones. */
  attributes: Attribute[];
  anyAttribute?: Wildcard;
}

/** A list has `item` and a union has `members`. A restriction has `facets`, and takes all else from its base. */
export interface SimpleType extends TypeBase {
  kind: 'simple';
  item?: SimpleType;
  members?: SimpleType[];
  facets?: Facets;
}

export type Type = ComplexType | SimpleType;

export interface Facets {
  whiteSpace?: 'preserve' | 'replace' | 'collapse';
  /** One of them must match. */
  pattern?: string[];
  enumeration?: Literal[];
  length?: number;
  minLength?: number;
  maxLength?: number;
  totalDigits?: number;
  fractionDigits?: number;
  minInclusive?: string;
  minExclusive?: string;
  maxInclusive?: string;
  maxExclusive?: string;
}

export interface Schema {
  /** A prefix for each namespace: the one that the schema binds, or else one that is made up. */
  prefixes: [uri: string, prefix: string][];
  /** The namespace whose keys stay bare in a clash: the first document's, if nothing binds a prefix to it. */
  unprefixed?: string;
  /** The prefixes that the user has chosen for writing, by namespace. */
  chosenPrefixes?: Record<string, string>;
  /** Hears of the namespace of each key that gets a prefix. It is no part of a stored model. */
  onPrefixedKey?: (namespace: string) => void;
  /** Why its keys cannot be checked. A schema with a broken key still serves for all else. */
  keysFault?: string;
  roots: Element[];
  /** The global components, which wildcards and `xsi:type` can call for. */
  globals: (Element | Attribute | Type)[];
}
