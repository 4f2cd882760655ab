import { either, FUNCTION, oneOf, pickOptions, type Rule, type Rules, STRING } from '@bixml/core';
import { READ_RULES, type ReadOptions, type XmlInput } from '@bixml/from-xml';
import { WRITE_RULES, type WriteOptions } from '@bixml/to-xml';
import type { ResolveContext } from './load/load';

const READ_OPTIONS = ['maxDepth', 'entities', 'doctypeEntities', 'maxEntityExpansion'] as const;
const WRITE_OPTIONS = ['declaration', 'indent', 'selfClose'] as const;

/** Those options of `fromXml` and `toXml` that do not shape the value. `maxDepth` is 256 in both directions. */
export type XsdTextOptions = Pick<ReadOptions, (typeof READ_OPTIONS)[number]> &
  Pick<WriteOptions, (typeof WRITE_OPTIONS)[number]>;

export interface ConversionOptions extends XsdTextOptions {
  /** `'number'` reads a decimal as a number, so that `5.00` becomes 5. Default: `'string'`, which keeps its digits. */
  decimals?: 'string' | 'number';
}

export interface XsdCodecOptions extends ConversionOptions {
  /** Supplies the document that an `import`, `include` or `redefine` names, or `undefined` if there is none. */
  resolve?: (location: string, context: ResolveContext) => XmlInput | undefined;
  /** The elements that may be the root. Default: every global element of the first schema's namespace. */
  root?: string | readonly string[];
}

const NAMES: Rule = {
  expected: 'an array of at least one string',
  accepts: (value) => Array.isArray(value) && value.length > 0 && value.every(STRING.accepts),
};

export const CONVERSION_RULES: Rules<ConversionOptions> = {
  decimals: oneOf('string', 'number'),
  ...pickOptions(READ_RULES, READ_OPTIONS),
  ...pickOptions(WRITE_RULES, WRITE_OPTIONS),
};

export const CODEC_RULES: Rules<XsdCodecOptions> = {
  resolve: FUNCTION,
  root: either(STRING, NAMES),
  ...CONVERSION_RULES,
};
