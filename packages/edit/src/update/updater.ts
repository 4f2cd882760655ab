import {
  describe,
  formatPath,
  getOwn,
  isBlank,
  isNamespaceDeclaration,
  setOwn,
  theOption,
  trimSpace,
  words,
  type XmlElementNode,
  XmlError,
} from '@bixml/core';
import { preservesSpace, textOf } from '../nodes';
import { arrangementOf, type MatchedList, newNotesOf, staysInPlace } from './arrangement';
import { type DataRules, Fingerprints } from './fingerprints';
import type { Habits } from './habits';
import { arrangeInLines, arrangeInText } from './layout';
import { matchEntries } from './matching';
import { isMixedContent, mixedContentOf } from './mixed-content';
import { NewNodes } from './new-nodes';
import type { ElementOutline } from './outline';
import { hasChildInsideText, hasSameText, withoutCdataEnd, withText } from './text';

/** Changes the elements of a document in place, as little as it can, until they hold the data of a value. */
export class Updater {
  readonly untouched = new Set<XmlElementNode>();
  private readonly fingerprints: Fingerprints;

  constructor(
    private readonly rules: DataRules,
    private readonly habits: Habits,
    private readonly canBeKey: (name: string) => boolean,
  ) {
    this.fingerprints = new Fingerprints(rules);
  }

  update(old: ElementOutline, wanted: ElementOutline, isPreservedAround = false): void {
    if (!isPreservedAround && this.fingerprints.isPlainCopy(old, wanted)) return void this.untouched.add(old.element);
    const { element } = old;
    const nodes = element.children;
    // The lists are matched first, since a fingerprint must be that of the element as it was.
    const lists = this.listsOf(old, wanted);
    this.updateAttributes(old, wanted);
    const isPreserved = preservesSpace(element, isPreservedAround);
    for (const { entries, olds, partners } of lists) {
      for (let index = 0; index < entries.length; index++) {
        const partner = olds[partners[index] ?? -1];
        if (partner?.name === entries[index]!.name) this.update(partner, entries[index]!, isPreserved);
      }
    }
    if (isMixedContent(old, wanted, this.rules.trim))
      element.children = mixedContentOf(old, wanted, lists[0]!, new NewNodes(old, this.habits));
    else this.updateContent(old, wanted, lists, isPreserved);
    if (element.children !== nodes) element.children = withoutCdataEnd(element.children);
  }

  private listsOf(old: ElementOutline, wanted: ElementOutline): MatchedList[] {
    const matched = (entries: readonly ElementOutline[], olds: readonly ElementOutline[] = []): MatchedList => ({
      entries,
      olds,
      partners: matchEntries(olds, entries, this.fingerprints),
    });
    if (wanted.isOrdered) return [matched(wanted.children, old.children)];
    if (wanted.children.length === 0) return [];
    return Array.from(wanted.childrenByName, ([name, entries]) => matched(entries, old.childrenByName.get(name)));
  }

  private updateAttributes(old: ElementOutline, wanted: ElementOutline): void {
    const { attributes } = old.element;
    const given = wanted.element.attributes;
    let hasNew = false;
    for (const [name, value] of Object.entries(given)) {
      const present = getOwn(attributes, name);
      hasNew ||= present === undefined;
      if (present === undefined || value !== (this.rules.trim ? trimSpace(present) : present))
        setOwn(attributes, name, value);
    }
    if (hasNew) this.habits.imitate(old.element, old, old.parent ?? old);
    if (this.rules.ignoreAttributes) return;
    for (const name of Object.keys(attributes))
      if (!Object.hasOwn(given, name) && !isNamespaceDeclaration(name)) delete attributes[name];
  }

  private updateContent(
    old: ElementOutline,
    wanted: ElementOutline,
    lists: readonly MatchedList[],
    isPreserved: boolean,
  ): void {
    const { element } = old;
    const hasChildren = wanted.children.length > 0;
    // Text that goes is taken out first, so that the children are laid out as in any element without text.
    if (hasChildren && old.hasText && !wanted.hasText) element.children = withText(element.children, wanted, false);
    if (!staysInPlace(old, wanted, lists) || newNotesOf(wanted.element.children, element.children).length > 0) {
      this.checkKeys(old, wanted);
      const arrangement = arrangementOf(old, wanted, lists);
      const isSpaceData = isPreserved || (hasChildren && wanted.hasText) || !isBlank(textOf(element.children));
      element.children = isSpaceData
        ? arrangeInText(old, wanted, arrangement, this.habits)
        : arrangeInLines(old, arrangement, this.habits);
    }
    const isExact = isPreserved || !this.rules.trim || wanted.isOrdered;
    if (hasSameText(element.children, wanted, isExact)) return;
    if (hasChildInsideText(element.children)) {
      const reason = `The text of ${describe(old.name)} has changed, but a value does not tell where in it the children stand; use editXml, or read the value with ordered`;
      throw new XmlError('BAD_VALUE', reason, { path: formatPath(wanted.path) });
    }
    element.children = withText(element.children, wanted, isExact);
  }

  /** The value has such a child under a key that is written as text or attributes, so the child would seem to be removed. */
  private checkKeys(old: ElementOutline, wanted: ElementOutline): void {
    const child = old.children.find(({ name }) => !this.canBeKey(name) && !wanted.childrenByName.has(name));
    if (child === undefined) return;
    const reason = words`The element ${describe(child.name)} has a key that stands for text or attributes; choose other keys with ${theOption('convention')}`;
    throw new XmlError('BAD_NAME', reason, { path: formatPath(wanted.path) });
  }
}
