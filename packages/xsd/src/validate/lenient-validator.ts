import type { Wording } from '@bixml/core';
import { type Attributes, createBuilder, type Place } from '@bixml/from-xml';
import { type FaultPlace, stopAt } from '../faults';
import type { Shape } from '../shape/shape';
import type { OpenElement } from './open-element';
import type { Validation } from './validation';
import { Validator } from './validator';

/** An element that is being left out. Its fault is reported at its end, with the value that `fromXml` gives it. */
interface LeftOut {
  place: FaultPlace;
  reason: Wording;
  builder: ReturnType<typeof createBuilder>;
  /** How many elements are open in it, itself included. */
  depth: number;
  seenAtStart: number;
}

/** A validator that leaves out what has no place in the value, and goes on as if it had not been there. */
export class LenientValidator extends Validator {
  private leftOut: LeftOut | undefined = undefined;

  constructor(
    validation: Validation,
    private readonly reader: Place,
    document?: Shape,
  ) {
    super(validation, reader, document);
    validation.isLenient = true;
  }

  override get heldLength(): number {
    return this.leftOut === undefined ? super.heldLength : this.reader.charactersSeen - this.leftOut.seenAtStart;
  }

  override openElement(written: string, attributes: Attributes | undefined, arePlain: boolean): void {
    if (this.leftOut === undefined) return super.openElement(written, attributes, arePlain);
    this.leftOut.depth++;
    this.leftOut.builder.openElement(written, attributes, arePlain);
  }

  override closeElement(): void {
    const { leftOut } = this;
    if (leftOut === undefined) return super.closeElement();
    leftOut.builder.closeElement();
    if (--leftOut.depth > 0) return;
    this.leftOut = undefined;
    this.validation.reportAt(leftOut.place, leftOut.reason, Object.values(leftOut.builder.result)[0]);
  }

  override wantsSpace(): boolean {
    return this.leftOut === undefined ? super.wantsSpace() : this.leftOut.builder.wantsSpace();
  }

  override text(value: string): void {
    if (this.leftOut === undefined) super.text(value);
    else this.leftOut.builder.text(value);
  }

  protected override leaveOut(element: OpenElement, reason: Wording, attributes: Attributes | undefined): void {
    super.leaveOut(element, reason, attributes);
    const place = this.validation.reporter.placeOf(element, []);
    // Without a root there is no value to give.
    if (element.depth === 0) stopAt({ code: 'BAD_VALUE', reason, ...place });
    const builder = createBuilder({}, this.reader, { detachesText: true });
    builder.openElement(element.written, attributes, false);
    this.leftOut = { place, reason, builder, depth: 1, seenAtStart: this.reader.charactersSeen };
  }
}
