// What bixml/rpc and bixml/soap build on. This is no entry point of the published package, so it may change.
export { DEFAULT_LIMIT, readBytes } from './body-bytes';
export { essenceOf, parametersOf, requireFormat } from './media-types';
export { fetchMessage } from './message';
export { parseBody } from './parse-body';
export { isRequestError, withoutBlame } from './request-error';
export { checkingHeaders, HEADERS, type HeadersInput } from './response-parts';
