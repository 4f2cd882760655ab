export { modelCodec, type XsdCodec, xsdCodec } from './codec';
export type { XsdCodecOptions, XsdTextOptions } from './options';
