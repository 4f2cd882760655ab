import type { Position } from '@bixml/core';
import type { Place } from '@bixml/from-xml';
import type { Fault, FaultPlace, Path } from '../faults';
import { checkKeys } from '../keys/key-checker';
import { Scope } from '../scope';
import type { Shape } from '../shape/shape';
import type { Shapes } from '../shape/shapes';
import type { Consumer } from '../validate/events';
import { LenientValidator } from '../validate/lenient-validator';
import type { OpenElement } from '../validate/open-element';
import { Validation } from '../validate/validation';
import { Validator } from '../validate/validator';

/** What one reading is to do. */
export interface ReadingPlan {
  createConsumer(validation: Validation, place: Place): Consumer;
  onFault(fault: Fault): void;
  keys?: boolean;
  isLenient?: boolean;
  /** For an element inside other XML: the declarations around it, and what it may be. */
  scope?: Scope;
  document?: Shape;
}

/** The handler that is to get a reader's events from the root's start tag to its end tag. */
export function createValidator(shapes: Shapes, place: Place, plan: ReadingPlan): Validator {
  const { source } = place;

  /** Ancestors are located first, so the offsets rise and the lines are counted only once. */
  function positionOf(element: OpenElement): Position {
    if (element.position === undefined && element.depth > 0) positionOf(element.parent!);
    return (element.position ??= source.positionOf(element.start));
  }

  const placeOf = (element: OpenElement, steps: Path): FaultPlace => ({
    path: [...element.path, ...steps],
    ...positionOf(element),
  });
  const validation = new Validation(shapes, plan.scope ?? new Scope(), { placeOf, add: plan.onFault });
  validation.consumer = plan.createConsumer(validation, place);
  if (plan.keys) checkKeys(validation);
  return new (plan.isLenient ? LenientValidator : Validator)(validation, place, plan.document);
}
