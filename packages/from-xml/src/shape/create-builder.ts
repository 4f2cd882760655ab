import { matchAnyPattern, type PathMatcher, resolveConvention } from '@bixml/core';
import type { FromXmlOptions } from '../options';
import type { Place } from '../read/events';
import { keysOf, ZEND_KEYS } from '../value/keys';
import { OrderedBuilder, type OrderSettings } from '../value/ordered-builder';
import type { XmlValue } from '../value/types';
import { ValueBuilder } from '../value/value-builder';
import { alwaysList } from './arrays';
import { dropTags, keepOrder, keepRaw } from './content';
import { keyByAttribute } from './key-by';
import { NamespaceScope } from './namespace-scope';
import { choosePrefixes, dropPrefixed, stripPrefixes } from './namespaces';
import { EMPTY_AS_NULL, replaceNil } from './nulls';
import { renameKeys } from './rename';
import type { RenameContext } from './rename-attributes';
import { ShapedBuilder } from './shaped-builder';
import { refuseSharedKeys } from './shared-keys';
import type { Step } from './step';
import { transformValues } from './transform';
import { unescapeNames } from './unescape-names';

/** What other parts of bixml add to the user's options. */
export interface Extensions extends Partial<Pick<OrderSettings, 'onLostOrder'>> {
  /** Runs once an element has its final name. */
  select?: Step;
  /** Sees each selected element with its final value, before `collect` does. */
  observe?: Step;
  /** Runs once an element has its final value. */
  collect?: Step;
  /** What `nil: true` makes of an element's value, in place of `null`. */
  nilValue?: (value: XmlValue) => XmlValue;
  /** Picks elements as the patterns of `ordered` do. A recursive schema cannot be spelled as patterns. */
  isOrdered?: PathMatcher;
  /** Copy text out of the source, for values that outlive it. */
  detachesText?: boolean;
}

/** Gives the plain builder where no option needs a step, so that the default path pays for none. */
export function createBuilder(
  options: FromXmlOptions,
  place: Place,
  extensions: Extensions,
): ValueBuilder | ShapedBuilder {
  const { ignoreAttributes = false, trim = true, cdata = false, xmlns = true, convention = 'zend' } = options;
  const { isOrdered, onLostOrder, detachesText = false } = extensions;
  const steps = chooseSteps(options, place, extensions);
  // A name that is unescaped or renamed can be any text, even one of Zend's keys.
  const keysMayClash = convention !== 'zend' || options.unescapeNames === true || options.rename !== undefined;
  if (keysMayClash) steps.push(refuseSharedKeys(resolveConvention(convention), place));
  const keys = keysMayClash ? keysOf(resolveConvention(convention), place.fail) : ZEND_KEYS;
  const settings = { ignoreAttributes, trim, cdata, xmlns, detachesText };
  const builder =
    options.ordered || isOrdered || onLostOrder
      ? new OrderedBuilder(settings, keys, { isAllInScope: options.ordered === true, onLostOrder })
      : new ValueBuilder(settings, keys);
  return steps.length === 0 ? builder : new ShapedBuilder(builder, steps);
}

/** The order matters: names are settled before any pattern is matched, and values before they are placed. */
function chooseSteps(
  options: FromXmlOptions,
  place: Place,
  { select, observe, collect, nilValue = () => null, isOrdered }: Extensions,
): Step[] {
  const { namespaces = 'keep', ignoreAttributes = false, trim = true, xmlns = true, ordered } = options;
  const context: RenameContext = { place, ignoreAttributes };
  const scope = namespaces !== 'keep' || options.nil ? new NamespaceScope() : undefined;
  const steps: Step[] = scope === undefined ? [] : [scope];
  if (namespaces === 'strip') steps.push(stripPrefixes(scope!, context));
  else if (namespaces === 'zend') steps.push(dropPrefixed(scope!, context));
  else if (namespaces !== 'keep') steps.push(choosePrefixes(namespaces, scope!, context));
  if (options.unescapeNames) steps.push(unescapeNames(context));
  // These come before the selection, since a match above a stream's records puts them in its scope.
  if (ordered && ordered !== true) steps.push(keepOrder(matchAnyPattern(ordered)));
  if (isOrdered) steps.push(keepOrder(isOrdered));
  if (select) steps.push(select);
  if (options.raw) steps.push(keepRaw(options.raw, place));
  if (options.textOnly) steps.push(dropTags(options.textOnly));
  if (options.empty === null) steps.push(EMPTY_AS_NULL);
  if (options.nil) steps.push(replaceNil(scope!, nilValue));
  if (options.transform) steps.push(transformValues(options.transform));
  if (observe) steps.push(observe);
  if (collect) steps.push(collect);
  if (options.arrays) steps.push(alwaysList(options.arrays));
  if (options.keyBy) steps.push(keyByAttribute(options.keyBy, trim, place));
  if (options.rename) steps.push(renameKeys(options.rename, xmlns, context));
  return steps;
}
