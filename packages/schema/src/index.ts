export type { XmlCodecOptions, XmlRecordsOptions } from './options';
export { xmlCodec } from './xml-codec';
export { xmlRecords } from './xml-records';
