import { pickOptions, type Rules } from '@bixml/core';
import { FROM_XML_RULES, type FromXmlOptions, type FromXmlStreamOptions, STREAM_RULES } from '@bixml/from-xml';
import { TO_XML_RULES, type ToXmlOptions } from '@bixml/to-xml';
import { READ_OPTIONS } from './read-options';

export const WRITE_OPTIONS = [
  'maxDepth',
  'declaration',
  'indent',
  'rootAttributes',
  'cdata',
  'selfClose',
  'invalidCharacters',
  'doctype',
  'instructions',
  'raw',
] as const;
const RECORD_OPTIONS = [...READ_OPTIONS, 'encoding', 'maxRecordSize', 'context', 'multipleRoots'] as const;

/** Those options of `fromXml` and `toXml` that do not shape the value. */
export type XmlCodecOptions = Pick<FromXmlOptions, (typeof READ_OPTIONS)[number]> &
  Pick<ToXmlOptions, (typeof WRITE_OPTIONS)[number]>;

/** Those options of `fromXmlStream` that do not shape the value. */
export type XmlRecordsOptions = Pick<FromXmlStreamOptions, (typeof RECORD_OPTIONS)[number]>;

export const CODEC_RULES: Rules<XmlCodecOptions> = {
  ...pickOptions(FROM_XML_RULES, READ_OPTIONS),
  ...pickOptions(TO_XML_RULES, WRITE_OPTIONS),
};
export const RECORDS_RULES: Rules<XmlRecordsOptions> = pickOptions(STREAM_RULES, RECORD_OPTIONS);
