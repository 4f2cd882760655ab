import { describe, hasBrand, XmlError } from '@bixml/core';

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

  static [Symbol.hasInstance](value: unknown): boolean {
    return hasBrand(value, BRAND, Expr, this);
  }

  toString(): string {
    return this.#source;
  }

  toJSON(): string {
    return this.#source;
  }
}
