import { describe, theOption, words } from '@bixml/core';
import type { Datatype } from '../datatypes/datatype';
import type { Check } from '../datatypes/facets';
import { valueOfText } from '../datatypes/values';
import { whyUnexpected } from '../faults';
import { pathOfAttribute, TEXT } from '../shape/keys';
import type { Frame } from './frame';
import { needPrefixesOfQNames } from './prefixes';
import type { Reading } from './reading';

/** Checks the text of an element or of one of its attributes, and gives its value. Only an attribute has a `key`. */
export function readSimple(
  reading: Reading,
  frame: Frame,
  key: string | undefined,
  given: string,
  datatype: Datatype,
  fixed: Check | undefined,
): unknown {
  const { scope } = reading;
  let text = datatype.check(given, scope);
  if (typeof text === 'string' && fixed !== undefined && !fixed.holds(text, scope)) text = fixed;
  if (typeof text !== 'string') {
    return reading.report(frame, whyUnexpected(text.expected, given), stepsTo(frame, key));
  }
  if (datatype.hasQNames) needPrefixesOfQNames(reading, frame, text);
  if (frame.keeper !== undefined) return given;
  const value = valueOfText(datatype, text, reading.decimals);
  if (value !== undefined) return value;
  const reason = words`${describe(text)} has more digits than a number holds; leave out ${theOption('decimals')}`;
  return reading.report(frame, reason, stepsTo(frame, key));
}

/** The path from an element's value to the attribute or the text that is wrong. */
function stepsTo({ shape, object }: Frame, key: string | undefined): (string | number)[] {
  if (key !== undefined) return pathOfAttribute(key);
  return shape.isScalar && object === undefined ? [] : [TEXT];
}
