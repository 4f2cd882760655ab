export { negotiate, type NegotiateOptions } from './negotiate';
export { readBody, type ReadBodyOptions } from './read-body';
export type { RequestError } from './request-error';
export { XmlRepeater } from './xml-repeater';
export { XmlResponse } from './xml-response';
