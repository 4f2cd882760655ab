import {
  BOOLEAN,
  either,
  FUNCTION,
  NAMESPACE_MAP,
  oneOf,
  pickOptions,
  type Rule,
  type Rules,
  STRING,
  theOption,
  words,
  XML_NAMESPACE,
  XmlError,
  XMLNS_NAMESPACE,
  XSI_NAMESPACE,
} from '@bixml/core';
import { type FromXmlStreamOptions, READ_RULES, type ReadOptions, STREAM_RULES, type XmlInput } from '@bixml/from-xml';
import { WRITE_RULES, type WriteOptions } from '@bixml/to-xml';
import type { XsdIssue } from './issues';
import type { ResolveContext } from './load/resolve';

const READ_OPTIONS = ['maxDepth', 'entities', 'doctypeEntities', 'maxEntityExpansion'] as const;
const STREAM_OPTIONS = ['each', 'context', 'maxRecordSize', 'encoding'] as const;
const WRITE_OPTIONS = ['declaration', 'indent', 'selfClose'] as const;

/** The options that a generated module leaves open. `maxDepth` is 256 in both directions. */
export interface XsdTextOptions
  extends Pick<ReadOptions, (typeof READ_OPTIONS)[number]>, Pick<WriteOptions, (typeof WRITE_OPTIONS)[number]> {
  /** Also check `xs:key`, `xs:keyref`, `xs:unique`, IDs and references to them. Default: `false`. */
  keys?: boolean;
  /** In reading, fill in the default or fixed value of a missing attribute and of an empty element. Default: `false`. */
  defaults?: boolean;
  /**
   * The prefix to write for each namespace, with `''` for the default one. In `xsdCodec`, keys that would clash get these
   * prefixes too. Default: those that the schema binds.
   */
  namespaces?: Readonly<Record<string, string>>;
}

export interface DecodeStreamOptions extends Pick<FromXmlStreamOptions, (typeof STREAM_OPTIONS)[number]> {
  /** With this the document is read leniently, and it hears of every issue. Default: the first issue is thrown. */
  onIssue?: (issue: XsdIssue) => void;
}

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

const PREFIXES: Rule = {
  expected: 'an object of namespace URIs and their prefixes, all different, with "xml" and "xsi" only for their own',
  accepts(value) {
    if (!NAMESPACE_MAP.accepts(value)) return false;
    const pairs = Object.entries(value as Record<string, string>);
    const isFit = ([uri, prefix]: [string, string]): boolean =>
      uri !== '' &&
      uri !== XMLNS_NAMESPACE &&
      (prefix === 'xml') === (uri === XML_NAMESPACE) &&
      (prefix !== 'xsi' || uri === XSI_NAMESPACE);
    return pairs.every(isFit) && new Set(pairs.map(([, prefix]) => prefix)).size === pairs.length;
  },
};

export const CONVERSION_RULES: Rules<ConversionOptions> = {
  decimals: oneOf('string', 'number'),
  keys: BOOLEAN,
  defaults: BOOLEAN,
  namespaces: PREFIXES,
  ...pickOptions(READ_RULES, READ_OPTIONS),
  ...pickOptions(WRITE_RULES, WRITE_OPTIONS),
};

export const CODEC_RULES: Rules<XsdCodecOptions> = {
  resolve: FUNCTION,
  root: either(STRING, NAMES),
  ...CONVERSION_RULES,
};

export const DECODE_STREAM_RULES: Rules<DecodeStreamOptions> = {
  ...pickOptions(STREAM_RULES, STREAM_OPTIONS),
  onIssue: FUNCTION,
};

/** Refuses to check the keys of a schema in which one is broken. */
export function checkKeysOption({ keysFault }: { keysFault?: string }, { keys }: XsdTextOptions): void {
  if (!keys || keysFault === undefined) return;
  throw new XmlError(
    'BAD_VALUE',
    words`The schema's keys cannot be checked. ${keysFault}; turn off ${theOption('keys')}`,
  );
}
