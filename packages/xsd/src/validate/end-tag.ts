import { prefixesOfLiteral } from '../datatypes/facets';
import { whyUnexpected } from '../faults';
import type { Literal } from '../model/model';
import { textOfLiteral } from '../model/relations';
import { whyMisplaced } from './messages';
import type { OpenElement } from './open-element';
import { pathOfText, type Validation } from './validation';

/** Checks an element's content as a whole. */
export function checkEndTag(validation: Validation, element: OpenElement): void {
  if (element.isNil === true) return validation.consumer.close(element, undefined, undefined);
  if (!element.state.isFinal && !element.isBroken) validation.report(element, whyMisplaced(element));
  const isEmpty = element.hasDefault && element.text === '' && !element.hasChildren;
  const preset = isEmpty ? element.declaration!.default : undefined;
  const checked = preset === undefined ? checkText(validation, element) : checkDefault(validation, element, preset);
  validation.consumer.close(element, checked, preset);
}

function checkText(validation: Validation, element: OpenElement): string | undefined {
  const { scope, shapes } = validation;
  const { shape, text, hasChildren, hasDefault, declaration } = element;
  const fixed = hasDefault && declaration!.fixed !== undefined ? shapes.fixedCheck(declaration!) : undefined;
  if (shape.text !== undefined) {
    const checked = hasChildren ? undefined : shape.text.check(text, scope, fixed);
    if (typeof checked !== 'object') return checked;
    validation.report(element, whyUnexpected(checked.expected, text), pathOfText(element));
  } else if (fixed !== undefined && hasChildren) validation.report(element, `Expected only the text ${fixed.expected}`);
  else if (fixed?.holds(text, scope) === false) validation.report(element, whyUnexpected(fixed.expected, text));
  return undefined;
}

/** A default must still suit the type, which `xsi:type` may have narrowed. */
function checkDefault(validation: Validation, element: OpenElement, preset: Literal): string | undefined {
  const text = textOfLiteral(preset);
  const checked = element.shape.text?.check(text, prefixesOfLiteral(preset));
  if (typeof checked !== 'object') return checked;
  validation.report(element, `${whyUnexpected(checked.expected, text)}, which is the default`);
  return undefined;
}
