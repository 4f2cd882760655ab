import { checkArgument, describe, hasBrand, hasMethod, STRING, XmlError } from '@bixml/core';

const BRAND = /* @__PURE__ */ Symbol.for('bixml.XmlRepeater');

/** Fills each element whose whole value is `placeholder` with one child, called `name`, for each row. */
export class XmlRepeater {
  readonly placeholder: string;
  readonly name: string;
  readonly rows: readonly unknown[];

  constructor(placeholder: string, name: string, rows: Iterable<unknown>) {
    checkArgument('The placeholder', placeholder, STRING);
    checkArgument('The name', name, STRING);
    if (!hasMethod(rows, Symbol.iterator))
      throw new XmlError('BAD_VALUE', `The rows must be an iterable, not ${describe(rows)}`);
    this.placeholder = placeholder;
    this.name = name;
    this.rows = [...rows];
    Object.defineProperty(this, BRAND, { value: true });
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    return hasBrand(value, BRAND, XmlRepeater, this);
  }
}
