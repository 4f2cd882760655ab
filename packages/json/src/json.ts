import {
  ADVICE_TO_READ_RECORDS,
  BOOLEAN,
  checkArgument,
  checkOptions,
  DEPTH,
  describe,
  explainStringOverflow,
  INDENT,
  indentOf,
  sharedState,
  type Term,
  theOption,
  words,
  XmlError,
} from '@bixml/core';
import { decode, decodeUtf8, FROM_XML_RULES, type FromXmlOptions, type XmlInput, ZEND_DEPTH } from '@bixml/from-xml';
import { transcodeDocument } from '@bixml/transcode';
import { encodeJson } from './encode-json';
import { Expr } from './expr';
import { layOutJson } from './pretty-print';
import { scanJson } from './scan-json';

const CYCLE_ADVICE = words`pass cycleCheck and ${theOption('silenceCyclicalExceptions')} to write a note there`;

export interface JsonEncodeOptions {
  /** With `cycleCheck`, write `"* RECURSION (Class) *"` where an object contains itself, and do not throw. Default: `false`. */
  silenceCyclicalExceptions?: boolean;
  /** Write each `Json.Expr` without quotes, which makes the result JavaScript. Default: `false`, as a string. */
  enableJsonExprFinder?: boolean;
}

export interface PrettyPrintOptions {
  /** A number of spaces, or a string of spaces and tabs. Default: a tab. */
  indent?: number | string;
}

const settings = /* @__PURE__ */ sharedState('Json', () => ({ maxRecursionDepthAllowed: ZEND_DEPTH }));

/** The counterpart of PHP's `Zend\Json\Json`. */
export class Json {
  /** How many levels below the root `Json.fromXml` allows, unless a call gives `maxDepth`. */
  static get maxRecursionDepthAllowed(): number {
    return settings.maxRecursionDepthAllowed;
  }

  static set maxRecursionDepthAllowed(depth: number) {
    settings.maxRecursionDepthAllowed = depth;
  }

  /** Marks JavaScript source for `Json.encode`. */
  static readonly Expr: typeof Expr = Expr;

  /**
   * Converts XML to JSON text. Like Zend, and unlike `fromXml`, it leaves out attributes unless told otherwise, leaves out
   * namespace declarations, and refuses a DOCTYPE that declares entities.
   */
  static fromXml(xml: XmlInput, ignoreAttributes?: boolean, options: FromXmlOptions = {}): string {
    if (ignoreAttributes !== undefined)
      checkArgument('The second argument, ignoreAttributes,', ignoreAttributes, BOOLEAN);
    checkOptions('Json.fromXml', options, FROM_XML_RULES);
    if (options.maxDepth === undefined)
      checkArgument('Json.maxRecursionDepthAllowed', Json.maxRecursionDepthAllowed, DEPTH);
    // A spread with more keys after it would take V8 a third as long as a small document does.
    const settled = Object.assign({}, options, {
      ignoreAttributes: ignoreAttributes ?? options.ignoreAttributes ?? true,
      maxDepth: options.maxDepth ?? Json.maxRecursionDepthAllowed,
      xmlns: options.xmlns ?? false,
      doctypeEntities: options.doctypeEntities ?? false,
    });
    const json = transcodeDocument(xml, settled);
    if (json !== undefined) return decodeUtf8(json)!;
    const value = decode(xml, settled);
    // A transform can put in what `JSON.stringify` throws at or drops, such as a bigint.
    return options.transform
      ? Json.encode(value)
      : withinStringLimit(() => JSON.stringify(value), ADVICE_TO_READ_RECORDS);
  }

  /** Writes JSON text. An object with `toJson()` supplies its own text. A cycle throws, with or without `cycleCheck`. */
  static encode(value: unknown, cycleCheck = false, options: JsonEncodeOptions = {}): string {
    checkArgument('The second argument, cycleCheck,', cycleCheck, BOOLEAN);
    checkOptions('Json.encode', options, { silenceCyclicalExceptions: BOOLEAN, enableJsonExprFinder: BOOLEAN });
    return encodeJson(value, {
      silencesCycles: cycleCheck && options.silenceCyclicalExceptions,
      cycleAdvice: CYCLE_ADVICE,
      writesExpressions: options.enableJsonExprFinder,
    });
  }

  /** Parses JSON text as `JSON.parse` does, but fails with an `XmlError` that has the line and column. */
  static decode(json: string): unknown {
    checkText(json);
    try {
      return JSON.parse(json.replace(/^\ufeff/, ''));
    } catch (error) {
      scanJson(json);
      throw error;
    }
  }

  /** Lays out JSON text as `JSON.stringify` would. Numbers keep their digits. */
  static prettyPrint(json: string, options: PrettyPrintOptions = {}): string {
    checkText(json);
    checkOptions('Json.prettyPrint', options, { indent: INDENT });
    return withinStringLimit(() => layOutJson(json, indentOf(options.indent ?? '\t')), 'use a shorter indent');
  }
}

function checkText(json: unknown): void {
  if (typeof json !== 'string') throw new XmlError('BAD_VALUE', `The JSON must be a string, not ${describe(json)}`);
}

function withinStringLimit(write: () => string, advice: string | Term): string {
  try {
    return write();
  } catch (error) {
    throw explainStringOverflow(error, advice);
  }
}
