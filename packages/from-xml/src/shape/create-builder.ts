import { resolveConvention } from '@bixml/core';
import type { FromXmlOptions } from '../options';
import type { Place } from '../read/events';
import { keysOf, ZEND_KEYS } from '../value/keys';
import type { XmlValue } from '../value/types';
import { ValueBuilder } from '../value/value-builder';
import { alwaysList } from './arrays';
import { keyByAttribute } from './key-by';
import { NamespaceScope } from './namespace-scope';
import { choosePrefixes, dropPrefixed, stripPrefixes } from './namespaces';
import { EMPTY_AS_NULL, replaceNil } from './nulls';
import { keepRaw } from './raw';
import type { RenameContext } from './rename-attributes';
import { ShapedBuilder } from './shaped-builder';
import { refuseSharedKeys } from './shared-keys';
import type { Step } from './step';
import { transformValues } from './transform';
import { unescapeNames } from './unescape-names';

/** What other parts of bixml add to the user's options. */
export interface Extensions {
  /** Runs once an element has its final name. */
  select?: Step;
  /** Runs once an element has its final value. */
  collect?: Step;
  /** What `nil: true` makes of an element's value, in place of `null`. */
  nilValue?: (value: XmlValue) => XmlValue;
}

/** The plain builder where no option needs a step, so that the default path pays for none. */
export function createBuilder(
  options: FromXmlOptions,
  place: Place,
  extensions: Extensions,
): ValueBuilder | ShapedBuilder {
  const { ignoreAttributes = false, trim = true, cdata = false, xmlns = true, convention = 'zend' } = options;
  const steps = chooseSteps(options, place, extensions);
  // An unescaped name can be any text, even one of Zend's keys.
  const keysMayClash = convention !== 'zend' || options.unescapeNames === true;
  if (keysMayClash) steps.push(refuseSharedKeys(resolveConvention(convention), place));
  const keys = keysMayClash ? keysOf(resolveConvention(convention), place.fail) : ZEND_KEYS;
  const builder = new ValueBuilder({ ignoreAttributes, trim, cdata, xmlns }, keys);
  return steps.length === 0 ? builder : new ShapedBuilder(builder, steps);
}

/** The order matters: names are settled before any pattern is matched, and values before they are placed. */
function chooseSteps(
  options: FromXmlOptions,
  place: Place,
  { select, collect, nilValue = () => null }: Extensions,
): Step[] {
  const { namespaces = 'keep', ignoreAttributes = false, trim = true } = options;
  const context: RenameContext = { place, ignoreAttributes };
  const scope = namespaces !== 'keep' || options.nil ? new NamespaceScope() : undefined;
  const steps: Step[] = scope === undefined ? [] : [scope];
  if (namespaces === 'strip') steps.push(stripPrefixes(scope!, context));
  else if (namespaces === 'zend') steps.push(dropPrefixed(scope!, context));
  else if (namespaces !== 'keep') steps.push(choosePrefixes(namespaces, scope!, context));
  if (options.unescapeNames) steps.push(unescapeNames(context));
  if (select) steps.push(select);
  if (options.raw) steps.push(keepRaw(options.raw, place));
  if (options.empty === null) steps.push(EMPTY_AS_NULL);
  if (options.nil) steps.push(replaceNil(scope!, nilValue));
  if (options.transform) steps.push(transformValues(options.transform));
  if (collect) steps.push(collect);
  if (options.arrays) steps.push(alwaysList(options.arrays));
  if (options.keyBy) steps.push(keyByAttribute(options.keyBy, trim, place));
  return steps;
}
