export { XmlError } from '@bixml/core';
export type {
  Convention,
  ConventionName,
  XmlCdataNode,
  XmlCommentNode,
  XmlContentNode,
  XmlDoctypeNode,
  XmlElementNode,
  XmlErrorCode,
  XmlInstructionNode,
  XmlNode,
  XmlPoint,
  XmlPosition,
  XmlRootNode,
  XmlTextNode,
} from '@bixml/core';
export { editXml, formatXml, updateXml } from '@bixml/edit';
export type { EditXmlOptions, FormatXmlOptions, UpdateXmlOptions } from '@bixml/edit';
export { decodeXmlBytes, elements, fromXml, fromXmlStream, getAll, getPath, getText, xmlToTree } from '@bixml/from-xml';
export type {
  DecodeBytesOptions,
  FromXmlOptions,
  FromXmlStreamOptions,
  PathOptions,
  ReadOptions,
  Transform,
  XmlInput,
  XmlObject,
  XmlSource,
  XmlToTreeOptions,
  XmlValue,
} from '@bixml/from-xml';
export { Json, type JsonEncodeOptions, type PrettyPrintOptions } from '@bixml/json';
export { ArrayToXml, toXml, toXmlBytes, toXmlStream, treeToXml } from '@bixml/to-xml';
export type {
  ArrayToXmlOptions,
  ArrayToXmlRoot,
  DeclarationOptions,
  DoctypeOptions,
  DomParser,
  DomProperties,
  ToXmlOptions,
  WriteOptions,
} from '@bixml/to-xml';
