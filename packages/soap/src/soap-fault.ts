import { hasBrand } from '@bixml/core';

const BRAND = /* @__PURE__ */ Symbol.for('bixml.SoapFault');

/** The fault that a server has sent, in either version of SOAP. */
export class SoapFault extends Error {
  override readonly name: string = 'SoapFault';
  /** Without its prefix: `Client` or `Server` in SOAP 1.1, `Sender` or `Receiver` in 1.2, or one of the service's own. */
  readonly code: string;
  /** Without their prefixes, from the outermost. Only SOAP 1.2 has any. */
  readonly subcodes: string[];
  /** The HTTP status. */
  readonly status: number;
  /** The elements of the detail by their local names, each read by the schema if that declares it. */
  readonly detail: Record<string, unknown>;

  constructor(message: string, fields: Pick<SoapFault, 'code' | 'subcodes' | 'status' | 'detail'>) {
    super(message);
    this.code = fields.code;
    this.subcodes = fields.subcodes;
    this.status = fields.status;
    this.detail = fields.detail;
    Object.defineProperty(this, BRAND, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return hasBrand(value, BRAND, SoapFault, this);
  }
}
