import { isInstructionTarget } from '@bixml/core';
import type { Attributes, Handler } from '../read/events';
import {
  AMPERSAND,
  DOUBLE_QUOTE,
  EQUALS,
  EXCLAMATION_MARK,
  GREATER_THAN,
  LESS_THAN,
  QUESTION_MARK,
  SEMICOLON,
  SINGLE_QUOTE,
  SLASH,
  SPACE,
} from './bytes';
import { readAttributeValue, readText, readVerbatim, sees } from './character-data';
import { type Name, readName } from './names';
import { Utf8Cursor } from './utf8-cursor';

/**
 * The fast path for XML 1.0. It reports a token only once it has checked all of it, and judges nothing: at a token that is
 * wrong, unusual or not all there, it stops. Each rule's method returns false for that.
 */
export class Scanner {
  hasRoot = false;
  private readonly cursor = new Utf8Cursor();
  private readonly open: Name[] = [];
  /** The element that closed last inside the innermost open one. */
  private previousSibling: Name | undefined = undefined;
  private attributes: Attributes | undefined = undefined;
  private areAttributesPlain = true;

  constructor(
    private readonly handler: Handler,
    private readonly maxDepth: number,
  ) {}

  /** The index after the token in hand. */
  get index(): number {
    return this.cursor.index;
  }

  get openNames(): string[] {
    return this.open.map((name) => name.text);
  }

  get isOutsideRoot(): boolean {
    return this.open.length === 0;
  }

  get isComplete(): boolean {
    return this.hasRoot && this.isOutsideRoot;
  }

  /** Reads tokens, and returns the index of the first that it did not read. It leaves text outside the root alone. */
  scan(text: string, from: number, to: number): number {
    this.cursor.load(text, from, to);
    const stop = this.content(from);
    this.cursor.release();
    return stop;
  }

  /** [content](https://www.w3.org/TR/xml/#NT-content) */
  private content(from: number): number {
    const { cursor } = this;
    for (let done = from; ; done = cursor.index) {
      if (cursor.bytes[cursor.at] !== LESS_THAN) {
        if (this.isOutsideRoot || !this.charData()) return done;
        done = cursor.index;
      }
      if (!this.markup()) return done;
    }
  }

  private charData(): boolean {
    const { cursor, handler } = this;
    if (!handler.wantsSpace() && cursor.skipSpace() === LESS_THAN) return true;
    const text = readText(cursor);
    if (text === undefined) return false;
    handler.text(text);
    return true;
  }

  private markup(): boolean {
    const { cursor } = this;
    const byte = cursor.bytes[++cursor.at];
    if (byte === SLASH) return this.endTag();
    if (byte === EXCLAMATION_MARK) return sees(cursor, '!--') ? this.comment() : this.cdSect();
    return byte === QUESTION_MARK ? this.instruction() : this.startTag();
  }

  /** [STag](https://www.w3.org/TR/xml/#NT-STag) or [EmptyElemTag](https://www.w3.org/TR/xml/#NT-EmptyElemTag) */
  private startTag(): boolean {
    const { cursor, open } = this;
    if (open.length > this.maxDepth || this.isComplete) return false;
    const name = this.elementName();
    if (name === undefined) return false;
    let attributes: Attributes | undefined;
    if (cursor.bytes[cursor.at]! <= SPACE) {
      if (!this.attributeList(name)) return false;
      attributes = this.attributes;
    }
    const isEmpty = cursor.bytes[cursor.at] === SLASH;
    if (isEmpty) cursor.at++;
    if (cursor.bytes[cursor.at++] !== GREATER_THAN) return false;
    this.hasRoot = true;
    this.previousSibling = undefined;
    open.push(name);
    this.handler.openElement(name.text, attributes, this.areAttributesPlain);
    if (isEmpty) this.close();
    return true;
  }

  /** Documents repeat themselves, so the name that came at this point last time is tried before any search. */
  private elementName(): Name | undefined {
    const { cursor, open, previousSibling } = this;
    if (open.length === 0) return readName(cursor);
    if (previousSibling !== undefined) {
      const guess = previousSibling.nextSibling;
      return guess?.take(cursor) ? guess : (previousSibling.nextSibling = readName(cursor));
    }
    const parent = open[open.length - 1]!;
    const guess = parent.firstChild;
    return guess?.take(cursor) ? guess : (parent.firstChild = readName(cursor));
  }

  private attributeName(element: Name, previous: Name | undefined): Name | undefined {
    const guess = previous === undefined ? element.firstAttribute : previous.nextAttribute;
    if (guess?.take(this.cursor)) return guess;
    const name = readName(this.cursor);
    return previous === undefined ? (element.firstAttribute = name) : (previous.nextAttribute = name);
  }

  /** `(S Attribute)* S?` */
  private attributeList(element: Name): boolean {
    const { cursor } = this;
    let attributes: Attributes | undefined;
    let name: Name | undefined;
    let seenBits = 0;
    this.areAttributesPlain = true;
    while (cursor.bytes[cursor.at]! <= SPACE) {
      const byte =
        cursor.bytes[cursor.at] === SPACE && cursor.bytes[cursor.at + 1]! > SPACE
          ? cursor.bytes[++cursor.at]
          : cursor.skipSpace();
      if (byte === GREATER_THAN || byte === SLASH) break;
      name = this.attributeName(element, name);
      if (name === undefined) return false;
      const value = this.attributeValue();
      if (value === undefined) return false;
      attributes ??= {};
      if ((seenBits & name.bit) !== 0 && Object.hasOwn(attributes, name.text)) return false;
      seenBits |= name.bit;
      if (name.isSpecial) this.areAttributesPlain = false;
      attributes[name.text] = value;
    }
    this.attributes = attributes;
    return true;
  }

  /** `Eq AttValue` */
  private attributeValue(): string | undefined {
    const { cursor } = this;
    const { bytes } = cursor;
    if (bytes[cursor.at] !== EQUALS && cursor.skipSpace() !== EQUALS) return undefined;
    const quote = bytes[++cursor.at] === DOUBLE_QUOTE ? DOUBLE_QUOTE : cursor.skipSpace();
    if (quote !== DOUBLE_QUOTE && quote !== SINGLE_QUOTE) return undefined;
    const first = bytes[++cursor.at]!;
    const value = readAttributeValue(cursor, quote);
    const last = bytes[cursor.at++ - 1]!;
    // A reference at either end may stand for white space.
    if (first <= SPACE || last <= SPACE || first === AMPERSAND || last === SEMICOLON) this.areAttributesPlain = false;
    return value;
  }

  /** [ETag](https://www.w3.org/TR/xml/#NT-ETag) */
  private endTag(): boolean {
    const { cursor, open } = this;
    cursor.at++;
    if (open.length === 0 || !open[open.length - 1]!.take(cursor)) return false;
    if (cursor.bytes[cursor.at] !== GREATER_THAN && cursor.skipSpace() !== GREATER_THAN) return false;
    cursor.at++;
    this.close();
    return true;
  }

  private close(): void {
    this.handler.closeElement();
    this.previousSibling = this.open.pop();
  }

  /** [Comment](https://www.w3.org/TR/xml/#NT-Comment) */
  private comment(): boolean {
    const { cursor } = this;
    cursor.at += '!--'.length;
    const value = readVerbatim(cursor, '--');
    if (value === undefined || cursor.bytes[cursor.at++] !== GREATER_THAN) return false;
    this.handler.comment?.(value);
    return true;
  }

  /** [CDSect](https://www.w3.org/TR/xml/#NT-CDSect) */
  private cdSect(): boolean {
    const { cursor } = this;
    if (this.isOutsideRoot || !sees(cursor, '![CDATA[')) return false;
    cursor.at += '![CDATA['.length;
    const value = readVerbatim(cursor, ']]>');
    if (value === undefined) return false;
    this.handler.cdata(value);
    return true;
  }

  /** [PI](https://www.w3.org/TR/xml/#NT-PI) */
  private instruction(): boolean {
    const { cursor } = this;
    cursor.at++;
    const target = readName(cursor)?.text;
    if (target === undefined || !isInstructionTarget(target)) return false;
    const afterTarget = cursor.at;
    cursor.skipSpace();
    if (cursor.at === afterTarget && !sees(cursor, '?>')) return false;
    const value = readVerbatim(cursor, '?>');
    if (value === undefined) return false;
    this.handler.instruction?.(target, value);
    return true;
  }
}
