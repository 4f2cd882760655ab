import { prefixesOfLiteral } from '../datatypes/facets';
import { whyUnexpected } from '../faults';
import type { Literal } from '../model/model';
import { textOfLiteral } from '../model/relations';
import { TEXT } from '../shape/keys';
import { hasTextKey } from '../shape/shape';
import type { Frame } from './frame';
import { whyMisplaced } from './messages';
import { needLikelyPrefixes, placeNeeds } from './prefixes';
import type { Reading } from './reading';
import { readSimple } from './simple-values';

/** Checks that an element is complete, and gives its value. */
export function readEndTag(reading: Reading, frame: Frame): unknown {
  const { shape, isNil } = frame;
  const value = isNil ? undefined : readContent(reading, frame);
  if (frame.keeper !== undefined) return keptValue(reading, frame);
  if (frame.needs !== undefined) placeNeeds(frame, !shape.isScalar || frame.object !== undefined);
  if (isNil) return isOnlyNil(frame) ? null : frame.object;
  if (shape.isScalar && frame.object === undefined) return value;
  if (shape.text !== undefined) frame.set(TEXT, value);
  else if (!hasTextKey(shape)) frame.flushText();
  else if (frame.text !== '') frame.set(TEXT, frame.text);
  return frame.object ?? {};
}

/** Whether `xsi:nil` is all that the element has, so that `null` loses nothing. */
function isOnlyNil({ isNil, object }: Frame): boolean {
  return isNil && Object.keys(object!).length === 1;
}

/** Checks the content as a whole. If it is simple, the result is its value. */
function readContent(reading: Reading, frame: Frame): unknown {
  const { shape, text, hasChildren } = frame;
  const element = frame.hasDefault ? frame.element : undefined;
  if (!frame.state.isFinal && !frame.isBroken) reading.report(frame, whyMisplaced(frame));
  if (text === '' && !hasChildren && element !== undefined) return readDefault(reading, frame, element.default!);
  const fixed = element?.fixed === undefined ? undefined : reading.shapes.fixedCheck(element);
  if (shape.text !== undefined) {
    return hasChildren ? undefined : readSimple(reading, frame, undefined, text, shape.text, fixed);
  }
  if (fixed !== undefined && (hasChildren || !fixed.holds(text, reading.scope))) {
    reading.report(
      frame,
      hasChildren ? `Expected only the text ${fixed.expected}` : whyUnexpected(fixed.expected, text),
    );
  }
  return undefined;
}

/** A default is not filled in. It must still suit the type, which `xsi:type` may have narrowed. */
function readDefault(reading: Reading, frame: Frame, literal: Literal): '' {
  const text = textOfLiteral(literal);
  const checked = frame.shape.text?.check(text, prefixesOfLiteral(literal)) ?? text;
  if (typeof checked !== 'string') {
    reading.report(frame, `${whyUnexpected(checked.expected, text)}, which is the default`);
  }
  return '';
}

/** The value of an element that is kept as written: its text, or an object if it has attributes or children. */
function keptValue(reading: Reading, frame: Frame): unknown {
  const { text, hasChildren } = frame;
  needLikelyPrefixes(reading, frame, text, frame.shape.text !== undefined);
  if (frame.isDeclared && isOnlyNil(frame)) return null;
  if (frame.needs !== undefined) placeNeeds(frame, hasChildren || frame.object !== undefined);
  if (hasChildren) frame.flushText();
  else if (frame.object === undefined) return text;
  else if (text !== '') frame.set(TEXT, text);
  return frame.object;
}
