export { modelCodec, type XsdCodec, xsdCodec } from './codec';
export type { XsdIssue } from './issues';
export type { LenientResult, Streamable } from './methods';
export type { DecodeStreamOptions, XsdCodecOptions, XsdTextOptions } from './options';
