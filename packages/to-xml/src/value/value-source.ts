import { describe, type Fail } from '@bixml/core';
import type { ToXmlOptions } from '../options';
import { convert, type Resolved, resolve } from './resolve';

/** Takes values out of their holders: through the replacer, and with an eye on cycles. */
export class ValueSource {
  /** The objects that are being written, as their holders have them: a `toJSON` may give a new one every time. */
  private readonly ancestors: unknown[] = [];
  private readonly replacer: ToXmlOptions['replacer'];
  private readonly omitsCycles: boolean;

  constructor(
    options: ToXmlOptions,
    private readonly fail: Fail,
  ) {
    this.replacer = options.replacer;
    this.omitsCycles = options.cycles === 'omit';
  }

  read(holder: object, key: string | number, value: unknown): Resolved {
    const { replacer, fail } = this;
    if (replacer === undefined && typeof value === 'string') return value;
    const resolved = resolve(
      replacer === undefined ? value : replacer.call(holder, String(key), convert(value, fail)),
      fail,
    );
    if (typeof resolved !== 'object' || resolved === null || !this.isAncestor(value)) return resolved;
    return this.omitsCycles
      ? undefined
      : fail('CYCLE', 'The value contains itself; set the option cycles to "omit" to leave the inner one out');
  }

  /** For a place that takes only text. Gives `undefined` for what is left out. */
  readScalar(holder: object, key: string | number, value: unknown, place: string): string | undefined {
    const resolved = this.read(holder, key, value) ?? undefined;
    if (typeof resolved !== 'object') return resolved;
    return this.fail('BAD_VALUE', `${place} must be a string, number, boolean, date or bytes, not ${describe(value)}`);
  }

  enter(value: unknown): void {
    this.ancestors.push(value);
  }

  leave(): void {
    this.ancestors.pop();
  }

  isAncestor(value: unknown): boolean {
    const { ancestors } = this;
    if (typeof value !== 'object' || value === null) return false;
    for (let index = 0; index < ancestors.length; index++) {
      if (ancestors[index] === value) return true;
    }
    return false;
  }
}
