// What a client needs to know of one port of a WSDL.
import type { Element, Name, Schema } from '@bixml/xsd/engine';

export const ENVELOPE_NAMESPACES = {
  '1.1': 'http://schemas.xmlsoap.org/soap/envelope/',
  '1.2': 'http://www.w3.org/2003/05/soap-envelope',
} as const;

export type SoapVersion = keyof typeof ENVELOPE_NAMESPACES;

export function isEnvelopeNamespace(namespace: string | undefined): boolean {
  return namespace === ENVELOPE_NAMESPACES['1.1'] || namespace === ENVELOPE_NAMESPACES['1.2'];
}

/** One element of a body, a header or a fault, with its key in the value. A stored one has a number for its element. */
export interface SoapPart<Reference = Element> {
  key: string;
  element: Reference;
}

export interface SoapMessage<Reference = Element> {
  /** Under rpc, the element around the parts. */
  wrapper?: Name;
  parts: SoapPart<Reference>[];
  headers: SoapPart<Reference>[];
}

export interface Operation<Reference = Element> {
  name: string;
  action: string;
  documentation?: string;
  input: SoapMessage<Reference>;
  /** A one-way operation has none. */
  output?: SoapMessage<Reference>;
  faults: SoapPart<Reference>[];
}

export interface Service {
  version: SoapVersion;
  /** The port's address. */
  url?: string;
  decimals?: 'string' | 'number';
  schema: Schema;
  operations: Operation[];
  /** For each other operation of the WSDL, why this client cannot call it. */
  refusals?: ReadonlyMap<string, string>;
}

/** The part whose value is the whole value of a message, if there is one. Otherwise the value is an object by part name. */
export function solePartOf({ wrapper, parts }: SoapMessage): SoapPart | undefined {
  return wrapper === undefined && parts.length === 1 ? parts[0] : undefined;
}
