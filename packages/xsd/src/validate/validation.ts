import type { Wording } from '@bixml/core';
import { detach } from '@bixml/from-xml';
import type { Fault, FaultPlace, Path } from '../faults';
import type { Scope } from '../scope';
import { TEXT } from '../shape/keys';
import type { Shapes } from '../shape/shapes';
import { type Consumer, NO_CONSUMER } from './events';
import type { OpenElement } from './open-element';

/** Reading and writing each have their own way to say where an element is, and to deal with a fault. */
export interface Reporter {
  /** `steps` lead from the element's value to one of its keys. */
  placeOf(element: OpenElement, steps: Path): FaultPlace;
  add(fault: Fault): void;
}

/** What the parts of the validator and its consumers share while one document passes. */
export class Validation {
  consumer: Consumer = NO_CONSUMER;
  /** Whether a missing attribute that has a default gets an event. */
  givesDefaults = false;
  /** Whether what has no place in the value is left out, so that all else is judged as if it were not there. */
  isLenient = false;

  /** The scope may already hold declarations, for an element that stands inside other XML. */
  constructor(
    readonly shapes: Shapes,
    readonly scope: Scope,
    readonly reporter: Reporter,
  ) {}

  /** `found` is the text that the value has no place for. */
  report(element: OpenElement, reason: Wording, steps: Path = [], found?: string): void {
    this.reportAt(
      this.reporter.placeOf(element, steps),
      reason,
      this.isLenient && found !== undefined ? detach(found) : undefined,
    );
  }

  reportAt(place: FaultPlace, reason: Wording, found?: unknown): void {
    this.reporter.add({ code: 'BAD_VALUE', reason, ...place, ...(found === undefined ? {} : { found }) });
  }
}

/** The steps from an element's value to its simple content. */
export function pathOfText({ shape, isObject }: OpenElement): Path {
  return shape.isScalar && !isObject ? [] : [TEXT];
}
