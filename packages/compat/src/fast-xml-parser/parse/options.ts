import type { PathMatcher } from '@bixml/core';
import type { Repair } from '@bixml/repair';
import { checkKeys, refuseOption } from '../../common/errors';
import {
  type AttributeFilter,
  filterOf,
  KEY_DEFAULTS,
  type KeyOptions,
  refuseIfSet,
  withDefaults,
} from '../shared-options';
import type { EntityDecoderOptions, JPathOrMatcher } from '../unsupported-types';
import { matcherOf } from './stop-nodes';

/** How `strnum` guesses numbers. */
export type strnumOptions = {
  /** Read `0x1F` as a number. Default: `true`. */
  hex: boolean;
  /** Read `007` as a number. Default: `true`. */
  leadingZeros: boolean;
  /** Read `1e3` as a number. Default: `true`. */
  eNotation?: boolean;
  /** Text that matches stays text. Default: none. */
  skipLike?: RegExp;
  /** What a number beyond the range gives: `'original'` (the default), `'null'`, `'infinity'` or `'string'`. */
  infinity?: string;
  /** Read the digits of other scripts too. Default: `false`. */
  unicode?: boolean;
};

/** Each limit that is given holds beside bixml's own limit on expansion. */
export type ProcessEntitiesOptions = {
  /** Default: `true`. */
  enabled?: boolean;
  /** How many entities the DOCTYPE may declare. */
  maxEntityCount?: number;
  /** How long the text of each may be. */
  maxEntitySize?: number;
  /** How many references a document may have. */
  maxTotalExpansions?: number;
  /** How many characters the declared entities may add. */
  maxExpandedLength?: number;
  /** Has no effect, as in fast-xml-parser. */
  maxExpansionDepth?: number;
  /** Refused. */
  allowedTags?: string[] | null;
  /** Refused. */
  tagFilter?: ((name: string, path: JPathOrMatcher) => boolean) | null;
};

/** A callback is declared as a method, so that it may say that its path is a string. */
export type X2jOptions = KeyOptions & {
  /** Leave out all attributes (the default), none, those with these names, or those that the function picks. */
  ignoreAttributes?: boolean | (RegExp | string)[] | { picks(name: string, path: JPathOrMatcher): boolean }['picks'];
  /** Read an attribute with no value as `true`. Default: `false`, under which it is left out. */
  allowBooleanAttributes?: boolean;
  /** Give local names, and no namespace declarations. Default: `false`. */
  removeNSPrefix?: boolean;
  /** Gives the key of an element. Default: `false`. */
  transformTagName?: false | ((name: string) => string);
  /** Gives the key of an attribute, from its name with the prefix. Default: `false`. */
  transformAttributeName?: false | ((key: string) => string);
  /** Trim text and attribute values. Default: `true`. */
  trimValues?: boolean;
  /** Guess numbers and booleans in text. Default: `true`. */
  parseTagValue?: boolean;
  /** Guess numbers and booleans in attributes. Default: `false`. */
  parseAttributeValue?: boolean;
  numberParseOptions?: strnumOptions;
  /** Gives the value of text. The text itself has it guessed, and `undefined` or `null` keeps it as it is. */
  tagValueProcessor?(
    name: string,
    text: string,
    path: JPathOrMatcher,
    hasAttributes: boolean,
    isLeaf: boolean,
  ): unknown;
  /** Gives the value of an attribute, likewise. */
  attributeValueProcessor?(name: string, text: string, path: JPathOrMatcher): unknown;
  /** Says which keys hold an array even for one value. Default: none. */
  isArray?(key: string, path: JPathOrMatcher, isLeaf: boolean, isAttribute: boolean): boolean;
  /** Put text under `textNodeName`, even when the element has nothing else. Default: `false`. */
  alwaysCreateTextNode?: boolean;
  /** Leave the XML declaration out. Default: `false`. */
  ignoreDeclaration?: boolean;
  /** Leave processing instructions out, and the declaration too. Default: `false`. */
  ignorePiTags?: boolean;
  /** Decode references; `false` leaves them as written. Default: `true`. */
  processEntities?: boolean | ProcessEntitiesOptions;
  /** Decode HTML's entities too. Default: `false`. */
  htmlEntities?: boolean;
  /** Hears of each change that was made to broken input. fast-xml-parser has no such option. Default: none. */
  onRepair?(repair: Repair): void;
  /** Refused. */
  updateTag?(name: string, path: JPathOrMatcher, attributes: Record<string, string>): boolean | string;
  /** Refused. */
  entityDecoder?: EntityDecoderOptions;
  /** Refused, since no name is dangerous here. */
  onDangerousProperty?(name: string): string;
  /** Refused, unless it is `false`. */
  captureMetaData?: boolean;
  /** Refused, unless it is `true`. */
  strictReservedNames?: boolean;
  /** Refused, unless it is `true`. */
  jPath?: boolean;
};

/** What follows from the options. */
interface Consequences {
  ignoresAttribute: AttributeFilter | undefined;
  isStopNode: PathMatcher | undefined;
  decodes: boolean;
  /** Whether some function of the user's takes a path. */
  needsPaths: boolean;
}

export type ParseSettings = X2jOptions & typeof KEY_DEFAULTS & Consequences;

const DEFAULTS = { ...KEY_DEFAULTS, ignoreAttributes: true, trimValues: true, parseTagValue: true };

export function parseSettingsOf(given: X2jOptions | undefined): ParseSettings {
  const settings = withDefaults(DEFAULTS, given) as ParseSettings;
  const { processEntities, ignoreAttributes, isArray, tagValueProcessor, attributeValueProcessor } = settings;
  const limits = typeof processEntities === 'object' ? processEntities : undefined;
  checkKeys(settings, ['attributesGroupName', 'textNodeName', 'cdataPropName', 'commentPropName']);
  refuseIfSet(given, ['unpairedTags', 'updateTag', 'entityDecoder', 'onDangerousProperty', 'captureMetaData']);
  for (const name of ['allowedTags', 'tagFilter'] as const) if (limits?.[name]) refuseOption(name, limits[name]);
  for (const name of ['strictReservedNames', 'jPath'] as const) if (given?.[name] === false) refuseOption(name, false);
  settings.ignoresAttribute = filterOf(ignoreAttributes);
  settings.isStopNode = matcherOf(settings.stopNodes);
  settings.decodes = (limits?.enabled ?? processEntities) !== false;
  settings.needsPaths =
    Boolean(isArray || tagValueProcessor || attributeValueProcessor) || typeof ignoreAttributes === 'function';
  return settings;
}
