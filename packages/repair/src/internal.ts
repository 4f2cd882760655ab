// What the command needs beyond the public entry point.
export { repairWhole } from './repair-xml';
export { repairToUtf8 } from './repair-xml-stream';
export { wordingOfRepair } from './repairs';
