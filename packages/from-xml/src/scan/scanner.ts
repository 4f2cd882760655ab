import {
  findNameEnd,
  findTokenEnd,
  HYPHENS_IN_COMMENT,
  isInstructionTarget,
  isSpace,
  MISPLACED_DECLARATION,
} from '@bixml/core';
import type { EntityReader } from '../entities/entity-reader';
import type { Attributes, Handler } from '../read/events';
import { FAULTS } from '../read/faults';
import type { BodyReader, Reading } from '../read/reading';
import type { TopLevel } from '../read/top-level';
import { AttributeScanner } from './attributes';
import { EXCLAMATION_MARK, GREATER_THAN, LESS_THAN, QUESTION_MARK, SLASH, SPACE } from './bytes';
import { mayHaveOuterSpace, readText, readVerbatim } from './character-data';
import { asGuess, type KnownName, readName } from './names';
import { CUT_SHORT, Utf8Cursor, WINDOW_SIZE } from './utf8-cursor';

/**
 * The grammar of XML 1.0. It reads the source a window at a time, and reports a token only once it has checked all of it.
 * So a token that a window cuts short has left no trace, and is simply read again with the next.
 */
export class Scanner implements BodyReader {
  readonly openStarts: number[] = [];
  private readonly handler: Handler;
  private readonly maxDepth: number;
  private readonly cursor: Utf8Cursor;
  private readonly attributes: AttributeScanner;
  private readonly open: KnownName[] = [];
  /** The element that closed last inside the innermost open one. */
  private previousSibling: KnownName | undefined = undefined;
  /** Where the token in hand starts, as an index of the cursor's text. */
  private tokenIndex = 0;

  constructor(
    private readonly reading: Reading,
    private readonly topLevel: TopLevel,
    private readonly entityReader: EntityReader,
  ) {
    this.handler = reading.handler;
    this.maxDepth = reading.settings.maxDepth;
    this.cursor = new Utf8Cursor(reading);
    this.attributes = new AttributeScanner(this.cursor, entityReader);
  }

  get tokenStart(): number {
    return this.reading.source.start + this.tokenIndex;
  }

  get tokenEnd(): number {
    return this.reading.source.start + this.cursor.index;
  }

  get openNames(): string[] {
    return this.open.map((name) => name.text);
  }

  read(from: number): number {
    const { source, entities } = this.reading;
    const { text } = source;
    this.tokenIndex = from - source.start;
    for (let neededUpTo = 0; ;) {
      // A window ends just after a "<". Only a comment, an instruction or a CDATA section can be cut short there.
      const windowEnd = text.indexOf('<', Math.max(neededUpTo, this.tokenIndex + WINDOW_SIZE)) + 1 || text.length;
      const isCutShort = !this.scanWindow(windowEnd);
      if (windowEnd === text.length || entities.isXml11) return this.tokenStart;
      const tokenEnd = isCutShort ? findTokenEnd(text, this.tokenIndex) : windowEnd;
      neededUpTo = tokenEnd === -1 ? text.length : Math.max(tokenEnd, windowEnd);
    }
  }

  /** Returns false if the window ends inside a token. */
  private scanWindow(end: number): boolean {
    this.cursor.load(this.tokenIndex, end);
    try {
      this.content();
      return true;
    } catch (error) {
      if (error === CUT_SHORT) return false;
      throw error;
    } finally {
      this.cursor.release();
    }
  }

  /** [content](https://www.w3.org/TR/xml/#NT-content) */
  private content(): void {
    const { cursor, open } = this;
    for (;;) {
      if (open.length === 0) {
        if (!this.outsideRoot()) return;
      } else if (cursor.bytes[cursor.at] !== LESS_THAN) {
        this.charData();
        this.tokenIndex = cursor.index;
      }
      if (++cursor.at === cursor.end) return;
      this.markup();
      this.tokenIndex = cursor.index;
    }
  }

  /** Lets the top level read its part. Returns whether markup for the scanner comes next, within the window. */
  private outsideRoot(): boolean {
    const { topLevel, reading } = this;
    this.tokenIndex = topLevel.read(this.tokenStart) - reading.source.start;
    return topLevel.isAtMarkup && !reading.entities.isXml11 && this.cursor.moveTo(this.tokenIndex);
  }

  private charData(): void {
    const { cursor, handler } = this;
    const firstByte = handler.wantsSpace() ? cursor.bytes[cursor.at]! : cursor.skipSpace();
    if (firstByte === LESS_THAN) return;
    const text = readText(cursor);
    if (typeof text === 'string') handler.text(text, !mayHaveOuterSpace(firstByte, cursor.bytes[cursor.at - 1]!));
    else this.entityReader.reportText(text, this.open.length);
  }

  /** Starts after the `<`, as do the rules that it calls. */
  private markup(): void {
    const { cursor } = this;
    const byte = cursor.bytes[cursor.at];
    if (byte === SLASH) this.endTag();
    else if (byte === QUESTION_MARK) this.instruction();
    else if (byte !== EXCLAMATION_MARK) this.startTag();
    else if (cursor.take('!--')) this.comment();
    else if (cursor.take('![CDATA[')) this.handler.cdata(readVerbatim(cursor, ']]>'));
    else cursor.refuse(cursor.sees('!DOCTYPE') ? FAULTS.misplacedDoctype : FAULTS.unknownMarkup, this.tokenIndex);
  }

  /** [STag](https://www.w3.org/TR/xml/#NT-STag) or [EmptyElemTag](https://www.w3.org/TR/xml/#NT-EmptyElemTag) */
  private startTag(): void {
    const { cursor, open } = this;
    const name = this.elementName();
    let attributes: Attributes | undefined;
    if (cursor.bytes[cursor.at]! <= SPACE) attributes = this.attributes.read(name, this.tokenIndex);
    const isEmpty = cursor.bytes[cursor.at] === SLASH;
    if (isEmpty) cursor.at++;
    if (cursor.bytes[cursor.at] !== GREATER_THAN) this.refuseEndOfTag(name, isEmpty, attributes !== undefined);
    cursor.at++;
    if (attributes !== undefined) this.attributes.expandEntities(attributes);
    this.previousSibling = undefined;
    const depth = open.push(name) - 1;
    this.openStarts[depth] = this.tokenStart;
    if (depth === 0) this.topLevel.rootName = name.text;
    else if (depth > this.maxDepth) this.reading.checkDepth(open.length);
    this.handler.openElement(name.text, attributes, this.attributes.arePlain);
    if (isEmpty) this.close();
  }

  private refuseEndOfTag(name: KnownName, isAfterSlash: boolean, isAfterAttribute: boolean): never {
    const { cursor } = this;
    if (isAfterSlash) return cursor.refuse(FAULTS.straySlashInTag(name.text));
    const isAtName = isAfterAttribute && findNameEnd(cursor.text, cursor.index) > cursor.index;
    return cursor.refuse(isAtName ? FAULTS.noSpaceBetweenAttributes : FAULTS.strayInTag(name.text));
  }

  /** Documents repeat themselves, so the name that came at this point last time is tried before any search. */
  private elementName(): KnownName {
    const { cursor, open, previousSibling } = this;
    const parent = open.length === 0 ? undefined : open[open.length - 1];
    const guess = previousSibling === undefined ? parent?.firstChild : previousSibling.nextSibling;
    if (guess?.take(cursor)) return guess;
    const name = readName(cursor) ?? cursor.refuse(FAULTS.startsNoTag, this.tokenIndex);
    if (previousSibling !== undefined) previousSibling.nextSibling = asGuess(name);
    else if (parent !== undefined) parent.firstChild = asGuess(name);
    return name;
  }

  /** [ETag](https://www.w3.org/TR/xml/#NT-ETag) */
  private endTag(): void {
    const { cursor, open } = this;
    cursor.at++;
    const expected = open.length === 0 ? undefined : open[open.length - 1];
    const isExpected = expected !== undefined && expected.isInTable && expected.take(cursor);
    if (!isExpected || cursor.bytes[cursor.at] !== GREATER_THAN)
      this.restOfEndTag(expected, isExpected ? expected : readName(cursor));
    cursor.at++;
    this.close();
  }

  /** The rare end tag is read apart, which keeps the common one short enough for the engine to inline. */
  private restOfEndTag(expected: KnownName | undefined, found: KnownName | undefined): void {
    const { cursor } = this;
    if (cursor.skipSpace() !== GREATER_THAN) cursor.refuse(FAULTS.moreThanNameInEndTag);
    if (found === undefined || found.text !== expected?.text)
      cursor.refuse(FAULTS.wrongEndTag(this.reading.innermostTag(), found?.text ?? ''), this.tokenIndex);
  }

  private close(): void {
    this.handler.closeElement();
    this.previousSibling = this.open.pop();
  }

  /** [Comment](https://www.w3.org/TR/xml/#NT-Comment) */
  private comment(): void {
    const { cursor } = this;
    const value = readVerbatim(cursor, '--');
    if (!cursor.take('>')) cursor.refuse(HYPHENS_IN_COMMENT, cursor.index - '--'.length);
    this.handler.comment?.(value);
  }

  /** [PI](https://www.w3.org/TR/xml/#NT-PI) */
  private instruction(): void {
    const { cursor } = this;
    cursor.at++;
    const target = readName(cursor)?.text;
    if (target === undefined || !(isSpace(cursor.bytes[cursor.at]!) || cursor.sees('?>')))
      return cursor.refuse(FAULTS.noInstructionTarget);
    if (!isInstructionTarget(target)) cursor.refuse(MISPLACED_DECLARATION, this.tokenIndex);
    cursor.skipSpace();
    const value = readVerbatim(cursor, '?>');
    this.handler.instruction?.(target, value);
  }
}
