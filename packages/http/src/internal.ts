// What bixml/rpc builds on. This is no entry point of the published package, so it may change.
export { readBytes } from './body-bytes';
export { essenceOf, requireFormat } from './media-types';
export { fetchMessage } from './message';
export { parseBody } from './parse-body';
export { isRequestError, withoutBlame } from './request-error';
export { checkingHeaders, HEADERS, type HeadersInput } from './response-parts';
