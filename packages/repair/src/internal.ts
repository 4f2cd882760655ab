// What the command needs beyond the public entry point.
export { repairToUtf8 } from './repair-xml-stream';
