// What bixml/soap builds on. This is no entry point of the published package, so it may change.
export { type Fetch, type Post, preparePost, receive, send, SIGNAL, TRANSPORT_RULES } from './transport';
