import {
  BOOLEAN,
  type Convention,
  CONVENTION,
  type ConventionName,
  DEPTH,
  either,
  findIllegalCharacter,
  FUNCTION,
  isName,
  isPathPattern,
  NAMESPACE_MAP,
  oneOf,
  PATH_PATTERNS,
  recordOf,
  type Rules,
  SIZE,
  STRING,
} from '@bixml/core';
import type { DecodeBytesOptions } from './bytes/byte-decoder';
import type { ReaderSettings } from './read/reading';
import type { XmlValue } from './value/types';

/** A document: text, or bytes in any encoding. */
export type XmlInput = string | Uint8Array | ArrayBuffer;

/** Gets each element's value, children first, with its name and its path (`/feed/entry`). `undefined` drops the element. */
export type Transform = (value: XmlValue, element: { name: string; path: string }) => unknown;

/** The options of everything that reads XML. */
export interface ReadOptions extends DecodeBytesOptions {
  /** How many levels of elements may lie below the root, from 0 to 1,000. Default: 25, and 256 for a tree. */
  maxDepth?: number;
  /** Text for entities that the document does not declare, such as `{ nbsp: '\u00a0' }`. It is never read as markup. */
  entities?: Readonly<Record<string, string>>;
  /** Expand the entities that the DOCTYPE declares; `false` refuses it if it declares any. Default: `true`, but `false` in `Json.fromXml`. */
  doctypeEntities?: boolean;
  /** How many characters entities may produce. Default: the larger of 1,000,000 and 10 times the input read so far. */
  maxEntityExpansion?: number;
}

export interface FromXmlOptions extends ReadOptions {
  /** Leave all attributes out. Default: `false`. */
  ignoreAttributes?: boolean;
  /** Trim space, tab, CR and LF from text and attribute values; `false` keeps them as they are. Default: `true`. */
  trim?: boolean;
  /** Put text that holds a CDATA section under `@cdata`, untrimmed inside the section, so that `toXml` writes CDATA again. Default: `false`. */
  cdata?: boolean;
  /**
   * `'keep'` (the default) leaves names as written. `'strip'` gives local names and no declarations. `{ uri: prefix }` gives
   * these prefixes (`''` for none), whatever the document chose. `'zend'` drops all that has a declared prefix, as Zend does.
   */
  namespaces?: 'keep' | 'strip' | 'zend' | Readonly<Record<string, string>>;
  /** Show namespace declarations among the attributes. Default: `true`, but `false` in `Json.fromXml`. */
  xmlns?: boolean;
  /** Path patterns of children that are arrays even when there is only one, or `true` for all. Default: none. */
  arrays?: string | readonly string[] | boolean;
  /** `{ pattern: attribute }`: these elements become one object, keyed by that attribute, which is taken out. Default: none. */
  keyBy?: Readonly<Record<string, string>>;
  /** Path patterns of elements whose text is their inner XML, as written. Default: none. */
  raw?: string | readonly string[];
  /** Path patterns of elements whose value is all the text inside them, with the tags dropped. Default: none. */
  textOnly?: string | readonly string[];
  /**
   * Keep the order of text and children in a list under `@children`. An element that matches a pattern always has one. Below
   * it, or everywhere under `true`, an element has one where keys would lose its order, and text is not trimmed. Default: none.
   */
  ordered?: string | readonly string[] | boolean;
  /** Gives the key for each name of an element or attribute. Patterns still see the names. Default: the name itself. */
  rename?: (name: string) => string;
  /** The value of an element with no text, children or kept attributes. Default: `''`. */
  empty?: '' | null;
  /** Make an element with `xsi:nil="true"` `null`. Default: `false`. */
  nil?: boolean;
  /** Undo `_xHHHH_` in names, as `toXml` writes it. Default: `false`. */
  unescapeNames?: boolean;
  /** Replaces or drops each element's value. Default: none. */
  transform?: Transform;
  /** The keys for attributes and text: another converter's, or your own. Default: `'zend'` (`@attributes`, `@text`). */
  convention?: ConventionName | Convention;
}

/** Zend's guard. */
export const ZEND_DEPTH = 25;

const ENTITY_TABLE = /* @__PURE__ */ recordOf(
  'an object of entity names and their text',
  (name, text) => isName(name) && findIllegalCharacter(text) === -1,
);
/** To check HTML's table takes longer than to read most documents. One that is frozen needs that only once. */
const soundTables = /* @__PURE__ */ new WeakSet<object>();

function isEntityTable(table: unknown): boolean {
  if (soundTables.has(table as object)) return true;
  const isSound = ENTITY_TABLE.accepts(table);
  if (isSound && Object.isFrozen(table)) soundTables.add(table as object);
  return isSound;
}

export const READ_RULES: Rules<ReadOptions> = {
  maxDepth: DEPTH,
  encoding: STRING,
  entities: { ...ENTITY_TABLE, accepts: isEntityTable },
  doctypeEntities: BOOLEAN,
  maxEntityExpansion: SIZE,
};

export const FROM_XML_RULES: Rules<FromXmlOptions> = {
  ...READ_RULES,
  ignoreAttributes: BOOLEAN,
  trim: BOOLEAN,
  cdata: BOOLEAN,
  namespaces: either(oneOf('keep', 'strip', 'zend'), NAMESPACE_MAP),
  xmlns: BOOLEAN,
  arrays: either(BOOLEAN, PATH_PATTERNS),
  keyBy: recordOf(
    'an object of path patterns and attribute names',
    (pattern, name) => isPathPattern(pattern) && name !== '',
  ),
  raw: PATH_PATTERNS,
  textOnly: PATH_PATTERNS,
  ordered: either(BOOLEAN, PATH_PATTERNS),
  rename: FUNCTION,
  empty: oneOf('', null),
  nil: BOOLEAN,
  unescapeNames: BOOLEAN,
  transform: FUNCTION,
  convention: CONVENTION,
};

export function readerSettings(
  options: ReadOptions & { multipleRoots?: boolean },
  defaultDepth: number,
): ReaderSettings {
  const { maxDepth = defaultDepth, doctypeEntities = true, multipleRoots = false } = options;
  const { entities, maxEntityExpansion } = options;
  return { maxDepth, doctypeEntities, multipleRoots, entities, maxEntityExpansion };
}
