export { decodeXmlBytes, type DecodeBytesOptions, textOf } from './bytes/byte-decoder';
export { compressionOf } from './bytes/compression';
export { decode, fromXml } from './from-xml';
export {
  READ_RULES,
  FROM_XML_RULES,
  type FromXmlOptions,
  type ReadOptions,
  type Transform,
  type XmlInput,
} from './options';
export { fromXmlStream, type FromXmlStreamOptions, readRecordBatches } from './stream/from-xml-stream';
export { createContentExpander, type EntityToken } from './entities/entity-content';
export { chunksOf, decodeChunks, type XmlSource } from './stream/source';
export { elements } from './tree/elements';
export { xmlToTree } from './tree/xml-to-tree';
export { getPath } from './value/get-path';
export type { XmlObject, XmlValue } from './value/types';
export type { Element, Step } from './shape/step';
export { STREAM_RULES } from './stream/from-xml-stream';
export { DEFAULT_RECORD_SIZE } from './stream/read-stream';
export { visitElements } from './stream/visit-elements';
export { ZEND_DEPTH } from './options';
export { readerSettings } from './options';
export { readDocument } from './read/document-reader';
export type { Attributes, Handler, Place } from './read/events';
