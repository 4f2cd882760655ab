import { setOwn } from '@bixml/core';
import type { EntityReader } from '../entities/entity-reader';
import type { ReadText, TextPart } from '../entities/text-parts';
import type { Attributes } from '../read/events';
import { FAULTS } from '../read/faults';
import { DOUBLE_QUOTE, EQUALS, GREATER_THAN, SINGLE_QUOTE, SLASH, SPACE_BYTES } from './bytes';
import { mayHaveOuterSpace, readAttributeValue } from './character-data';
import { asGuess, type KnownName, readName } from './names';
import type { Utf8Cursor } from './utf8-cursor';

/** Reads the attributes of start tags. */
export class AttributeScanner {
  /** What `Handler.openElement` is promised about the attributes that were read last. */
  arePlain = true;
  /** The values that hold entities. They are expanded only once their tag has proved whole, so never twice. */
  private unexpanded: [name: string, parts: TextPart[]][] | undefined = undefined;

  constructor(
    private readonly cursor: Utf8Cursor,
    private readonly entityReader: EntityReader,
  ) {}

  /** `(S Attribute)* S?` after an element's name, in the tag that starts at the index `tagStart`. */
  read(element: KnownName, tagStart: number): Attributes | undefined {
    const { cursor } = this;
    let attributes: Attributes | undefined;
    let name: KnownName | undefined;
    let seenBits = 0;
    this.arePlain = true;
    this.unexpanded = undefined;
    while (SPACE_BYTES[cursor.bytes[cursor.at]!] !== 0) {
      cursor.at++;
      const byte = cursor.skipSpace();
      if (byte === GREATER_THAN || byte === SLASH) break;
      name = this.name(element, name);
      attributes ??= {};
      if (cursor.skipSpace() !== EQUALS) cursor.refuse(FAULTS.noValue(name.text));
      // A name whose bit has not been seen cannot be a repeat, which spares most attributes the search.
      if ((seenBits & name.bit) !== 0 && Object.hasOwn(attributes, name.text))
        cursor.refuse(FAULTS.repeatedAttribute(name.text), tagStart);
      seenBits |= name.bit;
      cursor.at++;
      const value = this.value(name);
      if (name.isSpecial) this.arePlain = false;
      if (typeof value === 'string' && !name.isInherited) attributes[name.text] = value;
      else this.addUnusual(attributes, name.text, value);
    }
    return attributes;
  }

  /** Completes the attributes that were read last. */
  expandEntities(attributes: Attributes): void {
    if (this.unexpanded === undefined) return;
    for (const [name, parts] of this.unexpanded) setOwn(attributes, name, this.entityReader.attributeValue(parts));
  }

  /** An element mostly has the attributes that it had last time, so that name is tried before any search. */
  private name(element: KnownName, previous: KnownName | undefined): KnownName {
    const { cursor } = this;
    const guess = previous === undefined ? element.firstAttribute : previous.nextAttribute;
    if (guess?.take(cursor)) return guess;
    const name = readName(cursor) ?? cursor.refuse(FAULTS.strayInTag(element.text));
    if (previous === undefined) element.firstAttribute = asGuess(name);
    else previous.nextAttribute = asGuess(name);
    return name;
  }

  /** [AttValue](https://www.w3.org/TR/xml/#NT-AttValue), with the white space before it. */
  private value(name: KnownName): ReadText {
    const { cursor } = this;
    const quote = cursor.skipSpace();
    if (quote !== DOUBLE_QUOTE && quote !== SINGLE_QUOTE) cursor.refuse(FAULTS.noQuotes(name.text));
    const firstByte = cursor.bytes[++cursor.at]!;
    const value = readAttributeValue(cursor, quote);
    if (mayHaveOuterSpace(firstByte, cursor.bytes[cursor.at - 1]!)) this.arePlain = false;
    cursor.at++;
    return value;
  }

  private addUnusual(attributes: Attributes, name: string, value: ReadText): void {
    this.arePlain = false;
    setOwn(attributes, name, typeof value === 'string' ? value : '');
    if (typeof value !== 'string') (this.unexpanded ??= []).push([name, value]);
  }
}
