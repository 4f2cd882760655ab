import {
  type Convention,
  CONVENTION,
  type ConventionName,
  either,
  FUNCTION,
  isWideEncoding,
  NAMESPACE_MAP,
  OBJECT,
  oneOf,
  PATH_PATTERNS,
  resolveConvention,
  type Rules,
  shapeOf,
  STRING,
} from '@bixml/core';
import type { PrefixFaultHandler } from './write/prefix-scope';
import { type DeclarationOptions, WRITE_RULES, type WriteOptions } from './write/settings';

export interface DoctypeOptions {
  /** Default: the root's name. */
  name?: string;
  /** A public identifier. It needs `system` too. */
  public?: string;
  /** A system identifier, usually the address of a DTD. */
  system?: string;
}

export interface ToXmlOptions extends WriteOptions {
  /** Wrap the value in an element of this name. Default: the value's one key, its class's name, or `'root'`. */
  root?: string;
  /** Attributes for the root. Default: none. */
  rootAttributes?: Readonly<Record<string, unknown>>;
  /** The name of a list's entries where no key names them, or a function of their parent's name. Default: `'item'`. */
  itemName?: string | ((parentName: string) => string);
  /** `'repeat'` (the default) repeats a list's key. `'wrap'` writes one element for the key, with the entries inside. */
  lists?: 'repeat' | 'wrap';
  /**
   * For keys that are no legal names. `'readable'` (the default) makes a space `_`, and any other illegal character `_xHHHH_`.
   * `'reversible'` escapes spaces and a literal `_xHHHH_` too. `'strict'` throws.
   */
  names?: 'readable' | 'reversible' | 'strict';
  /** `null` as an empty element (the default), as nothing, or with `xsi:nil="true"`. */
  nulls?: 'empty' | 'omit' | 'nil';
  /** Path patterns of the elements whose text is written as CDATA. Default: none. */
  cdata?: string | readonly string[];
  /** Path patterns of the elements whose text is XML already. It must be well-formed, and is written as it is. Default: none. */
  raw?: string | readonly string[];
  /**
   * `{ uri: prefix }`: namespaces to declare on the root, with `''` for the default one. With this option, even `{}`, a prefix
   * that nothing declares is an error. Default: prefixes are not checked.
   */
  namespaces?: Readonly<Record<string, string>>;
  /** A DOCTYPE to write before the root. Default: none. */
  doctype?: DoctypeOptions;
  /** Processing instructions to write before the root, such as `{ name: 'xml-stylesheet', value: 'href="a.xsl"' }`. Default: none. */
  instructions?: readonly { name: string; value?: string }[];
  /** Gives the name for each key of an element or attribute. Default: the key itself. */
  rename?: (key: string) => string;
  /** Replaces each value before it is written, as in `JSON.stringify`; `undefined` leaves it out. Default: none. */
  replacer?: (this: unknown, key: string, value: unknown) => unknown;
  /** For an object that contains itself: throw (the default), or leave the inner one out. */
  cycles?: 'error' | 'omit';
  /** The keys that stand for attributes and text: another converter's, or your own. Default: `'zend'` (`@attributes`, `@text`). */
  convention?: Exclude<ConventionName, 'merged'> | Convention;
}

/** What other parts of bixml can ask for beyond the options of `toXml`. */
export interface EncodeOptions extends ToXmlOptions {
  /** Hears of each undeclared prefix once, where the option `namespaces` is not there to make it an error. */
  onUndeclaredPrefix?: PrefixFaultHandler;
}

const INSTRUCTION = shapeOf('', { name: STRING, value: STRING });

export const TO_XML_RULES: Rules<ToXmlOptions> = {
  root: STRING,
  rootAttributes: OBJECT,
  ...WRITE_RULES,
  itemName: either(STRING, FUNCTION),
  lists: oneOf('repeat', 'wrap'),
  names: oneOf('readable', 'reversible', 'strict'),
  nulls: oneOf('empty', 'omit', 'nil'),
  cdata: PATH_PATTERNS,
  raw: PATH_PATTERNS,
  namespaces: NAMESPACE_MAP,
  doctype: shapeOf('{ name, public, system }, each a string or left out', {
    name: STRING,
    public: STRING,
    system: STRING,
  }),
  instructions: {
    expected: 'an array of { name, value }, both strings',
    accepts: (list) =>
      Array.isArray(list) &&
      list.every((entry: { name?: string }) => INSTRUCTION.accepts(entry) && entry.name !== undefined),
  },
  rename: FUNCTION,
  replacer: FUNCTION,
  cycles: oneOf('error', 'omit'),
  convention: {
    expected: `${CONVENTION.expected.replace('"merged", ', '')} (merged keys cannot tell an attribute from a child)`,
    accepts: (value) => CONVENTION.accepts(value) && resolveConvention(value as Convention).attributePrefix !== '',
    whyNot: (value) => CONVENTION.whyNot!(value) ?? 'has an empty prefix',
  },
};

export const TO_XML_BYTES_RULES: Rules<ToXmlOptions> = {
  ...TO_XML_RULES,
  declaration: {
    expected: `${WRITE_RULES.declaration.expected} with an encoding other than UTF-16 and UTF-32 (the bytes are UTF-8)`,
    accepts: (value) =>
      WRITE_RULES.declaration.accepts(value) && !isWideEncoding((value as DeclarationOptions).encoding ?? ''),
  },
};
