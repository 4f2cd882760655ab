import * as fastXmlParser from './api';

export * from './api';
// As a namespace, the default import gives the types too.
export { fastXmlParser as default };
