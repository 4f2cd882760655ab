import {
  BOOLEAN,
  checkArgument,
  checkOptions,
  either,
  isPatternOfNames,
  PATH_PATTERNS,
  patternsOf,
  type Rule,
  type Rules,
  SIZE,
  theOption,
} from '@bixml/core';
import { FROM_XML_RULES, type FromXmlOptions } from '../options';

export interface FromXmlStreamOptions extends FromXmlOptions {
  /** The path pattern of the elements that are records, such as `'channel/item'`, or a list of patterns. */
  each: string | readonly string[];
  /**
   * Give each record inside its ancestors, with their attributes. Path patterns also include those children of the
   * ancestors, of each name the latest that came before the record. Default: `false`, the record's value alone.
   */
  context?: boolean | string | readonly string[];
  /** Read roots or whole documents one after another, as in a log. Default: `false`. */
  multipleRoots?: boolean;
  /** How many characters a record, its headers, or any single run of text or markup may have. Default: 64 Mi. */
  maxRecordSize?: number;
}

const EACH: Rule = {
  expected: PATH_PATTERNS.expected,
  accepts: (value) => PATH_PATTERNS.accepts(value) && patternsOf(value as string).length > 0,
};

const PATTERN_OF_NAMES: Rule = {
  expected: 'made of XML names and "*", with each pattern given by itself',
  accepts: (pattern) => isPatternOfNames(pattern as string),
};

export const STREAM_RULES: Rules<FromXmlStreamOptions> = {
  each: EACH,
  context: /* @__PURE__ */ either(BOOLEAN, PATH_PATTERNS),
  multipleRoots: BOOLEAN,
  maxRecordSize: SIZE,
  ...FROM_XML_RULES,
};

export function checkStreamOptions(options: FromXmlStreamOptions): void {
  checkOptions('fromXmlStream', options, STREAM_RULES);
  checkRecordPatterns(options);
}

export function checkRecordPatterns(options: Pick<FromXmlStreamOptions, 'each' | 'context' | 'unescapeNames'>): void {
  checkArgument(theOption('each'), options.each, EACH);
  // An unescaped name can be any text. Otherwise a pattern such as "node|way" would silently match nothing.
  if (options.unescapeNames) return;
  for (const name of ['each', 'context'] as const) {
    for (const pattern of patternsOf(options[name])) checkArgument(theOption(name), pattern, PATTERN_OF_NAMES);
  }
}
