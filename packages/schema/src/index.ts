import { checkZodVersion } from './zod-version';

checkZodVersion('bixml/schema');

export type { XmlCodecOptions, XmlRecordsOptions } from './options';
export { xmlCodec } from './xml-codec';
export { xmlRecords } from './xml-records';
