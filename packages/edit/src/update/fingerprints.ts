import { trimSpace } from '@bixml/core';
import { isNote } from '../nodes';
import type { ElementOutline } from './outline';

/** What counts as data: the options of `fromXml` that the value was read with. */
export interface DataRules {
  trim: boolean;
  ignoreAttributes: boolean;
}

/** How many levels below an entry are searched for what it shares with another. A limit keeps the time linear. */
const TRAIT_DEPTH = 3;

/** Numbers elements and their parts, so that two get the same number just if they are the same data. */
export class Fingerprints {
  // XML allows no U+0000, so that can stand between the parts of a key.
  private readonly numbers = new Map<string, number>();

  constructor(private readonly rules: DataRules) {}

  areEqual(old: ElementOutline, wanted: ElementOutline): boolean {
    return this.isPlainCopy(old, wanted) || this.of(old) === this.of(wanted);
  }

  /**
   * Most of a value is as it was read, which this sees much sooner than fingerprints are made. It says no to all that needs a
   * closer look: names in another order, `@children`, comments and `xml:space`.
   */
  isPlainCopy(old: ElementOutline, wanted: ElementOutline): boolean {
    if (wanted.twin === old) return true;
    const { children } = wanted;
    const isCopy =
      old.name === wanted.name &&
      old.children.length === children.length &&
      !wanted.isOrdered &&
      wanted.text === this.textOf(old) &&
      this.hasSameAttributes(old, wanted) &&
      !wanted.element.children.some(isNote) &&
      children.every((child, index) => this.isPlainCopy(old.children[index]!, child));
    if (isCopy) wanted.twin = old;
    return isCopy;
  }

  of(outline: ElementOutline): number {
    if (outline.fingerprint !== undefined) return outline.fingerprint;
    let key = `${outline.name}\0${this.textOf(outline)}\0${this.attributesOf(outline).sort().join('\0')}\0`;
    // The order between names is not data, and the sort leaves the order within a name as it is.
    const children = outline.children.length > 1 ? [...outline.children].sort(byName) : outline.children;
    for (const child of children) key += ` ${this.of(child)}`;
    return (outline.fingerprint = this.numberOf(key));
  }

  /** Its attributes, text and children, each with a weight. Those of its children follow, and weigh less. */
  traitsOf(outline: ElementOutline, traits = new Map<number, number>(), level = 0): Map<number, number> {
    const text = this.textOf(outline);
    const own = [...this.attributesOf(outline), ...(text === '' ? [] : [`=${text}`])];
    const found = [
      ...own.map((trait) => this.numberOf(`\0${outline.name}\0${trait}`)),
      ...outline.children.map((child) => this.of(child)),
    ];
    for (const trait of found) if (!traits.has(trait)) traits.set(trait, 0.25 ** level);
    if (level + 1 < TRAIT_DEPTH) for (const child of outline.children) this.traitsOf(child, traits, level + 1);
    return traits;
  }

  private textOf(outline: ElementOutline): string {
    return outline.children.length > 0 && !outline.hasText ? '' : this.trimmed(outline.text);
  }

  private hasSameAttributes(
    { element: { attributes: present } }: ElementOutline,
    { element: { attributes: given } }: ElementOutline,
  ): boolean {
    const names = Object.keys(given);
    return (
      present['xml:space'] === undefined &&
      (this.rules.ignoreAttributes || names.length === Object.keys(present).length) &&
      names.every((name) => Object.hasOwn(present, name) && given[name] === this.trimmed(present[name]!))
    );
  }

  private attributesOf({ element: { attributes } }: ElementOutline): string[] {
    if (this.rules.ignoreAttributes) return [];
    return Object.keys(attributes).map((name) => `${name}=${this.trimmed(attributes[name]!)}`);
  }

  private trimmed(text: string): string {
    return this.rules.trim ? trimSpace(text) : text;
  }

  private numberOf(key: string): number {
    let number = this.numbers.get(key);
    if (number === undefined) this.numbers.set(key, (number = this.numbers.size));
    return number;
  }
}

function byName(first: ElementOutline, second: ElementOutline): number {
  return first.name === second.name ? 0 : first.name < second.name ? -1 : 1;
}
