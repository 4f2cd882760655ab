import { Builder } from './builder';
import { defaults } from './defaults';
import type * as Types from './options';
import { Parser, parseString, parseStringPromise, type Xml2jsParser } from './parser';
import { processors } from './processors';

/** For a `validator` to throw. */
class ValidationError extends Error {}

export type * from './options';
export { Builder, defaults, Parser, parseString, parseStringPromise, processors, ValidationError };

const xml2js = { Builder, defaults, Parser, parseString, parseStringPromise, processors, ValidationError };

// Programs name types through the default import too, as in `xml2js.Parser`, and only a namespace can give those.
// eslint-disable-next-line @typescript-eslint/no-namespace
declare namespace xml2js {
  export type Builder = InstanceType<typeof Builder>;
  export type Parser = Xml2jsParser;
  export type ValidationError = InstanceType<typeof ValidationError>;
  export type BuilderOptions = Types.BuilderOptions;
  export type convertableToString = Types.convertableToString;
  export type Options = Types.Options;
  export type OptionsV2 = Types.OptionsV2;
  export type ParserOptions = Types.ParserOptions;
  export type RenderOptions = Types.RenderOptions;
  export type XmlDeclarationAttributes = Types.XmlDeclarationAttributes;
}

export default xml2js;
