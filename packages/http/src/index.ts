export { XmlRepeater } from './document';
export { negotiate, type NegotiateOptions } from './negotiate';
export { readBody, type ReadBodyOptions } from './read-body';
export type { RequestError } from './request-error';
export { XmlResponse } from './xml-response';
