export { transcodeDocument } from './to-json/document';
export { transcodeRecords } from './to-json/record-stream';
export { readJsonBytes } from './to-xml/document';
export { type LineSink, transcodeLines } from './to-xml/lines';
