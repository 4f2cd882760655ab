/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-function-type -- Programs that were written for xml2js rely on loose types. */
import type { Repair } from '@bixml/repair';

/** What the parser takes: a string, a `Buffer`, or anything else whose `toString` gives XML. */
export interface convertableToString {
  toString(): string;
}

/** The keys that reading and writing share. */
interface Xml2jsKeys {
  /** The key of an element's attributes. Default: `'$'`. */
  attrkey?: string | undefined;
  /** The key of an element's text. Default: `'_'`. */
  charkey?: string | undefined;
}

export interface ParserOptions extends Xml2jsKeys {
  /** Keep the root's name as the result's one key. Default: `true`. */
  explicitRoot?: boolean | undefined;
  /** Put each child in an array, even when it is alone. Default: `true`. */
  explicitArray?: boolean | undefined;
  /** Put text under `charkey`, even when the element has nothing else. Default: `false`. */
  explicitCharkey?: boolean | undefined;
  /** The value of an empty element, or a function that makes it. Default: `''`, which gives its white space. */
  emptyTag?: string | (() => any) | undefined;
  /** Trim text. Default: `false`. */
  trim?: boolean | undefined;
  /** Trim text, and make each run of several white space characters one space. Default: `false`. */
  normalize?: boolean | undefined;
  /** Give the names of elements in lower case. Default: `false`. */
  normalizeTags?: boolean | undefined;
  /** Leave attributes out. Default: `false`. */
  ignoreAttrs?: boolean | undefined;
  /** Treat attributes as children. Default: `false`. */
  mergeAttrs?: boolean | undefined;
  /** Give the namespace and the local name of each element and attribute. Default: `false`. */
  xmlns?: boolean | undefined;
  /** Put the children under `childkey`. Default: `false`. */
  explicitChildren?: boolean | undefined;
  /** The key of the children under `explicitChildren`. Default: `'$$'`. */
  childkey?: string | undefined;
  /** With `explicitChildren`, list the children in order, each with its `#name`. Default: `false`. */
  preserveChildrenOrder?: boolean | undefined;
  /** With `explicitChildren`, count text among the children. Default: `false`. */
  charsAsChildren?: boolean | undefined;
  /** With `charsAsChildren`, list text that is only white space too. Default: `false`. */
  includeWhiteChars?: boolean | undefined;
  /** Each name of an element goes through these in turn. Default: none. */
  tagNameProcessors?: ((name: string) => any)[] | undefined;
  /** Each name of an attribute goes through these in turn. Default: none. */
  attrNameProcessors?: ((name: string) => any)[] | undefined;
  /** Each element's text goes through these in turn. Default: none. */
  valueProcessors?: ((value: string, name: string) => any)[] | undefined;
  /** Each attribute's value goes through these in turn. Default: none. */
  attrValueProcessors?: ((value: string, name: string) => any)[] | undefined;
  /** Gets each element's path, the value that its name has so far, and its own value. It returns the value, or throws. Default: none. */
  validator?: Function | undefined;
  /** `false` repairs every fault, and gives names in upper case. Default: `true`. */
  strict?: boolean | undefined;
  /** Read in later turns of the event loop. Default: `false`. */
  async?: boolean | undefined;
  /** How many characters are read in one turn under `async`. Default: 10,000. */
  chunkSize?: number | undefined;
  /** Hears of each change that was made to broken input. xml2js has no such option. Default: none. */
  onRepair?: ((repair: Repair) => void) | undefined;
}

export interface XmlDeclarationAttributes {
  version: string;
  encoding?: string | undefined;
  standalone?: boolean | undefined;
}

export interface RenderOptions {
  /** Put each element on a line of its own. Default: `false`, where `renderOpts` is given. */
  pretty?: boolean | undefined;
  /** Default: two spaces. */
  indent?: string | undefined;
  /** Default: a line feed. */
  newline?: string | undefined;
  /** How many levels all lines are indented by. Default: 0. */
  offset?: number | undefined;
  /** Write an empty element as `<a></a>`. Default: `false`. */
  allowEmpty?: boolean | undefined;
  /** White space before `/>`, or `true` for one space. Default: none. */
  spaceBeforeSlash?: boolean | string | undefined;
  /** Add no layout inside an element that has text. Default: `false`. */
  dontPrettyTextNodes?: boolean | undefined;
}

export interface BuilderOptions extends Xml2jsKeys {
  /** The root's name. At its default, `'root'`, a value with one key has that key as its root. */
  rootName?: string | undefined;
  /** Leave the declaration and the DOCTYPE out. Default: `false`. */
  headless?: boolean | undefined;
  /** Default: version 1.0, UTF-8, standalone. */
  xmldec?: XmlDeclarationAttributes | undefined;
  /** `{ sysID }` or `{ pubID, sysID }`. Default: none. */
  doctype?: any;
  /** Default: `{ pretty: true }`. */
  renderOpts?: RenderOptions | undefined;
  /** Write text that holds `<`, `>` or `&` as CDATA. Default: `false`. */
  cdata?: boolean | undefined;
  /** Has no effect, as in xml2js: surrogate pairs are always written. */
  allowSurrogateChars?: boolean | undefined;
}

export type OptionsV2 = ParserOptions & BuilderOptions;

/** The options of xml2js 0.1. */
export type Options = Omit<ParserOptions, 'chunkSize' | 'preserveChildrenOrder'>;
