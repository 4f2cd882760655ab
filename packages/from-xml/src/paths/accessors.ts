// Ways to read a decoded value that do not depend on whether a name repeats, or an element has attributes.
import { checkOptions, type Convention, CONVENTION, type ConventionName } from '@bixml/core';
import { findAll, pick } from './find';
import { type ValueMember, Members } from './members';
import { checkedPath } from './path-steps';
import type { XmlValue } from '../value/types';

export interface PathOptions {
  /** The one that the value was read with. Default: `'zend'` (`@attributes`, `@text`). */
  convention?: ConventionName | Convention;
}

/**
 * Reads a decoded value by keys and indexes, as in `'config/users/user/0'`, and gives `undefined` where nothing is there.
 * Index 0 of a single element is that element, so one path serves whether or not a name repeats.
 */
export function getPath(value: unknown, path: string): XmlValue | undefined {
  let member: ValueMember | undefined = { holder: undefined, key: '', value };
  for (const key of checkedPath(path).split('/')) if (key !== '') member &&= pick(member, key);
  return member?.value as XmlValue | undefined;
}

/**
 * All the elements at a path, through every repeat on the way: a list for none, one or many. A last step `@id` is an
 * attribute, and an index picks one element of each list. `*`, `//` and conditions such as `[@id="7"]` are as in XPath.
 * The results are the value's own objects, in its order.
 *
 * @example for (const item of getAll(feed, '//item[category="tides"]')) console.log(getText(item, 'title'));
 * @throws XmlError for other syntax of XPath.
 */
export function getAll(value: unknown, path: string, options?: PathOptions): XmlValue[];
/** The type argument is your claim about each result. Nothing checks it. */
export function getAll<Found>(value: unknown, path: string, options?: PathOptions): Found[];
// The plain form stands again at the end, because `ReturnType` takes the last overload.
export function getAll(value: unknown, path: string, options?: PathOptions): XmlValue[];
export function getAll(value: unknown, path: string, options?: PathOptions): unknown[] {
  return findAll(value, path, membersFor('getAll', options));
}

/**
 * The text of the first element or attribute that `getAll` finds, whether or not the element has attributes. For one with
 * `@children` it is all the text inside. It is `undefined` where nothing is there, or the value is `null`.
 */
export function getText(value: unknown, path: string, options?: PathOptions): string | undefined {
  const members = membersFor('getText', options);
  const [first] = findAll(value, path, members);
  return first === undefined || first === null ? undefined : members.textOf(first);
}

function membersFor(owner: string, options: PathOptions | undefined): Members {
  if (options !== undefined) checkOptions(owner, options, { convention: CONVENTION });
  return new Members(options?.convention ?? 'zend');
}
