export { htmlEntities } from './html-entities';
export type { RepairOptions, RepairStreamOptions } from './options';
export { type RepairResult, repairXml } from './repair-xml';
export { repairXmlStream } from './repair-xml-stream';
export type { Repair, RepairKind } from './repairs';
