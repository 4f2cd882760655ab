export type { SoapClient, SoapReply } from './client-types';
export type { SoapCallOptions, SoapClientOptions, SoapOptions } from './options';
export type { SoapAttachment } from './reply/multipart';
export { modelClient, soapClient } from './soap-client';
export { SoapFault } from './soap-fault';
export type { XsdIssue } from '@bixml/xsd/engine';
