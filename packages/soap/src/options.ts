import { FUNCTION, OBJECT, pickOptions, type Rules, STRING } from '@bixml/core';
import type { HeadersInput } from '@bixml/http/internal';
import { type Fetch, SIGNAL, TRANSPORT_RULES } from '@bixml/rpc/internal';
import { CODEC_RULES, type XsdCodecOptions, type XsdIssue } from '@bixml/xsd/engine';

/** The options that a generated module leaves open. */
export interface SoapOptions {
  /** Where requests go. A name and password in it are sent as Basic authentication. Default: the port's address. */
  url?: string | URL;
  /** More HTTP headers for each request, such as `Authorization`. Default: none. */
  headers?: HeadersInput;
  /** Sends a request: the way to cookies, proxies and client certificates. Default: the global `fetch`. */
  fetch?: Fetch;
  /** The most bytes that a reply may have, once it is inflated. Default: 10 MiB. */
  limit?: number;
  /** In a reply, fill in the default or fixed value of a missing attribute and of an empty element. Default: `false`. */
  defaults?: boolean;
  /** Hears of each way in which the reply to a `call` departs from the schema. Default: `call` throws for any. */
  onIssue?: (issue: XsdIssue) => void;
}

export interface SoapClientOptions extends SoapOptions, Pick<XsdCodecOptions, 'resolve' | 'decimals' | 'namespaces'> {
  /** The name of a port, or of a binding. Default: the first port with a SOAP binding, or else the first such binding. */
  port?: string;
}

export interface SoapCallOptions<SoapHeaders = Record<string, unknown>> {
  /** The values of header elements that the operation declares, by their local names. Default: none. */
  soapHeaders?: SoapHeaders;
  /** More header elements as well-formed XML, such as a WS-Security token. Default: none. */
  rawHeaders?: string;
  /** Ends the call early, as `AbortSignal.timeout(5000)` does. Default: none. */
  signal?: AbortSignal;
}

export const SOAP_RULES: Rules<SoapOptions> = {
  url: { expected: 'a string or a URL', accepts: (value) => typeof value === 'string' || value instanceof URL },
  ...TRANSPORT_RULES,
  defaults: CODEC_RULES.defaults,
  onIssue: FUNCTION,
};

export const CLIENT_RULES: Rules<SoapClientOptions> = {
  port: STRING,
  ...pickOptions(CODEC_RULES, ['resolve', 'decimals', 'namespaces']),
  ...SOAP_RULES,
};

export const CALL_RULES: Rules<SoapCallOptions> = { soapHeaders: OBJECT, rawHeaders: STRING, signal: SIGNAL };
