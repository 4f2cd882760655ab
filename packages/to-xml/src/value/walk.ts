import type { WrittenName } from '../write/names';
import type { XmlWriter } from '../write/writer';
import type { Agenda } from './agenda';
import type { KeyRoles } from './key-roles';
import type { ElementValue, Resolved } from './resolved';
import type { ValueSource } from './value-source';

/**
 * The walk over a value, as seen by the parts that each write one kind of content and hand the values inside back to it.
 * Wherever a method takes `given` and `value`, the first is what the holder has, and the second what `source` made of it.
 */
export interface ValueWalk {
  readonly writer: XmlWriter<unknown>;
  readonly source: ValueSource;
  readonly roles: KeyRoles;
  readonly agenda: Agenda;
  /** To be done once the open element has all its attributes, before its first child. */
  afterAttributes: (() => void) | undefined;

  renamed(key: string): string;
  isLeftOut(value: ElementValue): boolean;

  /** Writes the element or elements for one key. */
  child(name: WrittenName, given: unknown, value: ElementValue): void;
  /** Writes one entry of a list. Without a name, it is an item of the open element. */
  entry(name: WrittenName | undefined, list: object, index: number, given: unknown): void;
  /** Writes a value as the attributes and children of the open element. */
  content(given: unknown, value: ElementValue): void;

  attribute(key: string, text: string): void;
  /** Writes each key of an object as an attribute. */
  attributes(given: unknown, value: Resolved): void;
  /** Must be called before the first child of each element, since an element that will have text is not indented. */
  endAttributes(hasText: boolean): void;
  text(text: string): void;
  endElement(): void;
}
