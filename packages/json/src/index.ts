export { Json, type JsonEncodeOptions, type PrettyPrintOptions } from './json';
export { parseJsonExactly } from './parse-exact';
