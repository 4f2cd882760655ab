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

/** Inside the namespace below, each of these names would mean itself. */
interface NamedTypes {
  Builder: Builder;
  ValidationError: ValidationError;
  BuilderOptions: Types.BuilderOptions;
  convertableToString: Types.convertableToString;
  Options: Types.Options;
  OptionsV2: Types.OptionsV2;
  ParserOptions: Types.ParserOptions;
  RenderOptions: Types.RenderOptions;
  XmlDeclarationAttributes: Types.XmlDeclarationAttributes;
}

// Programs name types through the default import too, as in `xml2js.Parser`, and only a namespace can give those.
// eslint-disable-next-line @typescript-eslint/no-namespace
declare namespace xml2js {
  export type Parser = Xml2jsParser;
  export type Builder = NamedTypes['Builder'];
  export type ValidationError = NamedTypes['ValidationError'];
  export type BuilderOptions = NamedTypes['BuilderOptions'];
  export type convertableToString = NamedTypes['convertableToString'];
  export type Options = NamedTypes['Options'];
  export type OptionsV2 = NamedTypes['OptionsV2'];
  export type ParserOptions = NamedTypes['ParserOptions'];
  export type RenderOptions = NamedTypes['RenderOptions'];
  export type XmlDeclarationAttributes = NamedTypes['XmlDeclarationAttributes'];
}

export default xml2js;
