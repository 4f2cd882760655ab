export { LendingByteSink } from './bytes/byte-sink';
export {
  type DoctypeOptions,
  type EncodeOptions,
  TO_XML_BYTES_RULES,
  TO_XML_RULES,
  type ToXmlOptions,
} from './options';
export {
  ArrayToXml,
  type ArrayToXmlOptions,
  type ArrayToXmlRoot,
  type DomParser,
  type DomProperties,
} from './php/array-to-xml';
export { encode, encodeBytes, toXml, toXmlBytes } from './to-xml';
export { SourceCursor } from './stream/cursor';
export { CHUNK_SIZE } from './stream/document-stream';
export { EarlyFailures } from './stream/early-failures';
export { RecordWriter } from './stream/record-writer';
export type { ListSource } from './stream/sources';
export { closingWith, toXmlStream } from './stream/to-xml-stream';
export { treeToXml } from './tree/tree-to-xml';
export { writeDocument } from './value/document';
export { keyRolesOf } from './value/key-roles';
export { Entries, type Resolved, SELF_WRITER } from './value/resolved';
export { type ElementAdapter, ValueWriter } from './value/value-writer';
export { Escaper, type Repertoire } from './write/escaper';
export { writeRaw } from './write/fragment';
export { Markup } from './write/markup';
export { isSource, toBase64 } from './value/resolve';
export { WHY_DRAINED } from './value/value-source';
export type { WrittenName } from './write/names';
export { formatDoctype } from './write/prolog';
export {
  type DeclarationOptions,
  repertoireOf,
  WRITE_RULES,
  type WriteOptions,
  writerSettings,
} from './write/settings';
export { TextSink } from './write/text-sink';
export { XmlWriter } from './write/writer';
export type { SelfWriter } from './value/self-writer';
export type { ValueWalk } from './value/walk';
export { Utf8Text } from './write/utf8-text';
export { writerFor } from './value/document';
