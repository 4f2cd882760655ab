import { describe, XmlError } from '@bixml/core';

const BRAND = /* @__PURE__ */ Symbol.for('bixml.Json.Expr');

/** JavaScript source, to be written into JSON without quotes. */
export class Expr {
  readonly #source: string;

  constructor(source: string) {
    if (typeof source !== 'string')
      throw new XmlError('BAD_VALUE', `An expression must be a string, not ${describe(source)}`);
    this.#source = source;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** A program can load the ESM and the CommonJS build at once, and `instanceof` holds across the two. */
  static [Symbol.hasInstance](value: unknown): boolean {
    if (this !== Expr) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && BRAND in value;
  }

  toString(): string {
    return this.#source;
  }

  toJSON(): string {
    return this.#source;
  }
}
