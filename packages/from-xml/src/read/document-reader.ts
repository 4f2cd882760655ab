import {
  ADVICE_TO_READ_RECORDS,
  type DoctypeContext,
  Entities,
  type EntityOptions,
  explainStringOverflow,
  type Fail,
  normalizeLineEnds,
  readDeclaration,
  readDoctype,
  skipSpace,
  type Wording,
  type XmlErrorCode,
} from '@bixml/core';
import { findTokenEnd } from '../tokenize/token-end';
import { BodyReader, type BodySettings } from './body-reader';
import type { Handler, Place } from './events';
import { SourceText } from './source-text';

export interface ReaderSettings extends EntityOptions, BodySettings {
  doctypeEntities: boolean;
}

const BYTE_ORDER_MARK = '\ufeff';

/** Turns the text of one document, whole or in pieces, into events. */
export class DocumentReader<Receiver extends Handler = Handler> implements Place {
  readonly source = new SourceText();
  readonly handler: Receiver;
  private readonly entities: Entities;
  private readonly body: BodyReader;
  private stage: 'start' | 'prolog' | 'body' = 'start';
  private isStandalone = false;
  private hasDoctype = false;

  constructor(
    private readonly settings: ReaderSettings,
    createHandler: (place: Place) => Receiver,
  ) {
    this.entities = new Entities(settings);
    this.handler = createHandler(this);
    this.body = new BodyReader(this.source, this.handler, this.entities, settings);
  }

  get offset(): number {
    return this.body.tokenEnd;
  }

  get charactersSeen(): number {
    return this.offset + this.entities.expanded;
  }

  get contentInEntity(): string | undefined {
    return this.body.successor?.contentInEntity;
  }

  /** Whether a tokenizer has had to take over from the scanner. */
  get hasHandedOver(): boolean {
    return this.body.successor !== undefined;
  }

  /** Where the token starts that has not been read to its end. */
  get unfinishedFrom(): number {
    return this.stage === 'body' ? (this.body.successor?.tokenStart ?? this.body.offset) : this.body.offset;
  }

  readonly fail: Fail = (code, reason) => this.failAt(this.body.tagStart, code, reason);

  failAt(offset: number, code: XmlErrorCode, reason: Wording): never {
    return this.body.failAt(offset)(code, reason);
  }

  /** Reads as much of the source as can be judged without more text. */
  advance(): void {
    this.read(this.wholeEnd, false);
  }

  /** Reads the rest of the source, and checks that the document is complete. */
  finish(): void {
    this.read(this.source.end, true);
  }

  /** Refuses the unfinished token as too large, unless it is wrong anyway. */
  refuseUnfinishedToken(reason: Wording): never {
    const start = this.unfinishedFrom;
    const refuse = (): never => this.failAt(start, 'TOO_LARGE', reason);
    return this.stage === 'body' ? this.body.handOver(this.wholeEnd).refuseUnfinished(refuse) : refuse();
  }

  /** The end of the source, less a CR or a high surrogate there, which may be the first half of a pair. */
  private get wholeEnd(): number {
    return this.source.end - (/[\r\ud800-\udbff]/.test(this.source.text.slice(-1)) ? 1 : 0);
  }

  private read(limit: number, isLast: boolean): void {
    try {
      if (this.stage === 'start') this.readStart(isLast);
      while (this.stage === 'prolog' && this.readPrologToken(limit, isLast));
      if (this.stage === 'body' && this.body.offset < limit) this.body.read(limit);
      if (isLast) this.body.finish();
    } catch (error) {
      throw explainStringOverflow(error, ADVICE_TO_READ_RECORDS);
    }
  }

  /** The byte-order mark and the declaration. Unlike XML 1.0, white space may come between them. */
  private readStart(isLast: boolean): void {
    const { text } = this.source;
    const afterMark = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    const start = skipSpace(text, afterMark);
    const isUndecided = start === text.length || (text[start] === '<' && !text.includes('>', start));
    if (isUndecided && !isLast) return;
    const declaration = readDeclaration(text, start);
    this.stage = 'prolog';
    this.body.documentStart = start;
    this.body.offset = declaration?.end ?? afterMark;
    if (declaration === undefined) return;
    this.entities.isXml11 = declaration.version === '1.1';
    this.isStandalone = declaration.standalone === true;
    this.handler.instruction?.('xml', normalizeLineEnds(declaration.content));
  }

  /** Goes token by token, so as to keep the DOCTYPE from the tokenizer: saxes does not check it, and can misjudge its end. */
  private readPrologToken(limit: number, isLast: boolean): boolean {
    const { body, source } = this;
    body.readSpaceOutsideRoot(limit);
    const { text } = source;
    const start = body.offset - source.start;
    const opening = text.slice(start, start + '<!DOCTYPE'.length);
    if (!isLast && (body.offset === limit || opening === '<')) return false;
    if (!/^<[!?]/.test(opening)) {
      this.stage = 'body';
      return false;
    }
    const end = findTokenEnd(text, start);
    if (end === -1 && !isLast) return false;
    if (opening === '<!DOCTYPE' && !this.hasDoctype) this.readDoctype(end === -1 ? limit : source.start + end);
    else if (end !== -1 && /^<(\?|!--)/.test(opening)) body.read(source.start + end);
    else this.stage = 'body';
    return true;
  }

  private readDoctype(end: number): void {
    const { entities, isStandalone } = this;
    const { offset } = this.body;
    const context: DoctypeContext = { entities, isStandalone, offset, allowsEntities: this.settings.doctypeEntities };
    const doctype = readDoctype(this.source.slice(offset, end), context, (code, reason, index) =>
      this.failAt(offset + index, code, reason),
    );
    this.handler.doctype?.(doctype);
    this.hasDoctype = true;
    this.body.offset = end;
  }
}

/** Reads a whole document, and returns the handler that has received it. */
export function readDocument<Receiver extends Handler>(
  text: string,
  settings: ReaderSettings,
  createHandler: (place: Place) => Receiver,
): Receiver {
  const reader = new DocumentReader(settings, createHandler);
  reader.source.append(text);
  reader.finish();
  return reader.handler;
}
