import { describe } from '@bixml/core';
import type { KeyConstraint, Name } from '../model/model';
import type { OpenElement } from '../validate/open-element';
import type { Validation } from '../validate/validation';
import { describeConstraint, type KeyPart, type KeyScope } from './key-scope';
import { finds } from './paths';

/** What a field can find in the place of a value. For a text that is `invalid`, a fault has been reported already. */
export type NoValue = 'nil' | 'complex' | 'invalid';

/** An open element that a selector has found, with what its fields have found so far. */
export class Target {
  private readonly found: (KeyPart | NoValue | undefined)[] = [];
  private isFaulty = false;

  constructor(
    private readonly validation: Validation,
    private readonly scope: KeyScope,
    private readonly constraint: KeyConstraint,
    readonly element: OpenElement,
  ) {}

  /** Shows the fields an element that has ended, or an attribute of an open one. Few are wanted, so `read` is lazy. */
  offer(element: OpenElement, attribute: Name | undefined, read: () => KeyPart | NoValue): void {
    const { fields, kind } = this.constraint;
    for (let index = 0; index < fields.length; index++) {
      if (!finds(fields[index]!, this.element.depth, element, attribute)) continue;
      const isSecond = this.found[index] !== undefined;
      const value = (this.found[index] = read());
      const isNillable = attribute === undefined && element.declaration?.isNillable;
      if (isSecond) this.refuse(index, 'finds more than one value');
      else if (value === 'complex') this.refuse(index, 'finds an element that has no simple type');
      else if (kind === 'key' && isNillable) this.refuse(index, 'finds an element that is nillable');
    }
  }

  end(): void {
    const { constraint, found } = this;
    const missing = constraint.fields.findIndex((_, index) => typeof found[index] !== 'object');
    if (missing === -1 && !this.isFaulty) this.scope.add(constraint, found as KeyPart[], this.element);
    else if (missing !== -1 && constraint.kind === 'key' && found[missing] !== 'invalid')
      this.refuse(missing, 'finds no value');
  }

  private refuse(index: number, problem: string): void {
    if (this.isFaulty) return;
    this.isFaulty = true;
    const field = describe(this.constraint.fields[index]!.text);
    this.validation.report(
      this.element,
      `${describeConstraint(this.constraint)} has the field ${field}, which ${problem} here`,
    );
  }
}
