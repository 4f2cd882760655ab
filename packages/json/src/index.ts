export { encodeJson } from './encode-json';
export { Json, type JsonEncodeOptions, type PrettyPrintOptions } from './json';
export { listIn, membersIn, standInFor } from './json-view';
export { parseJsonExactly, parseTypedJson } from './parse-exact';
export { extentIn, scanJson } from './scan-json';
