export { editXml } from './edit-xml';
export { FORMAT_RULES, formatXml, type FormatXmlOptions } from './format-xml';
export type { CharacterTest } from './new-markup';
export type { EditXmlOptions } from './options';
export { UPDATE_RULES, updateDocument, updateXml, type UpdateXmlOptions } from './update/update-xml';
