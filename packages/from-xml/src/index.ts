export { ByteDecoder, decodeXmlBytes, type DecodeBytesOptions, textOf } from './bytes/byte-decoder';
export { compressionOf, SIGNATURE_SIZE } from './bytes/compression';
export { createDecoder, createLossyDecoder } from './bytes/create-decoder';
export { type ChunkDecoder, joinBytes, type LossyDecoder, NO_BYTES } from './bytes/decoders';
export {
  declaredLabel,
  detectEncoding,
  encodingOfDeclared,
  falseUtf16LabelOf,
  isUtf8,
  markedEncoding,
} from './bytes/detect';
export { createUtf8Splitter, decodeUtf8 } from './bytes/utf8';
export { createContentExpander, type EntityToken } from './entities/entity-content';
export { decode, fromXml } from './from-xml';
export {
  FROM_XML_RULES,
  READ_RULES,
  readerSettings,
  type FromXmlOptions,
  type ReadOptions,
  type Transform,
  type XmlInput,
  ZEND_DEPTH,
} from './options';
export { DocumentReader, readDocument } from './read/document-reader';
export type { Attributes, Handler, Place } from './read/events';
export type { PassedText } from './read/source-text';
export { NAME_BYTES } from './scan/bytes';
export { digitOf } from './scan/references';
export { canScan } from './scan/utf8-cursor';
export { createBuilder } from './shape/create-builder';
export { NamespaceScope } from './shape/namespace-scope';
export type { ElementInSteps, Step } from './shape/step';
export { fromXmlStream, readRecordBatches } from './stream/from-xml-stream';
export type { Handover } from './stream/handover';
export { checkRecordPatterns, type FromXmlStreamOptions, STREAM_RULES } from './stream/options';
export { feedPieces, type PieceTaker } from './stream/pieces';
export { DEFAULT_RECORD_SIZE, readStream } from './stream/read-stream';
export { Records } from './stream/records';
export { chunksOf, decodeChunks, type XmlSource } from './stream/source';
export { visitElements } from './stream/visit-elements';
export { elements } from './tree/elements';
export { ENTITY_USE, spanOfText } from './tree/text-span';
export { TreeBuilder } from './tree/tree-builder';
export { xmlToTree, type XmlToTreeOptions } from './tree/xml-to-tree';
export { getAll, getPath, getText, type PathOptions } from './paths/accessors';
export { detach } from './value/detach';
export type { XmlObject, XmlValue } from './value/types';
