import { BUILT_IN_ENTITIES, isName, setOwn, type Wording } from '@bixml/core';
import { type SaxesOptions, SaxesParser, type SaxesTagPlain } from 'saxes';
import { type EntityUse, type ReadText, readWholeReference, type TextPart } from '../entities/text-parts';
import type { Attributes } from '../read/events';
import { FAULTS, type OpenTag } from '../read/faults';
import type { Span } from '../read/reading';
import type { SourceText } from '../read/source-text';
import { explainVerdict, nameInTag } from './verdicts';

/** Receives tokens that have been checked. */
export interface TokenSink {
  openElement(name: string, attributes: Attributes | undefined): void;
  closeElement(): void;
  text(text: ReadText): void;
  cdata(value: string): void;
  comment(value: string): void;
  instruction(name: string, value: string): void;
  /** Expands a value that has entities in it. */
  attributeValue(parts: TextPart[]): string;
  innermostTag(): OpenTag | undefined;
  refuse(offset: number, reason: Wording): never;
}

/** Stands for an entity in the text that saxes reports. XML forbids this character, so the input has none. */
const ENTITY_MARK = '\uffff';

type PlainSaxesOptions = SaxesOptions & { xmlns?: false };
type PublicParser = Pick<SaxesParser<PlainSaxesOptions>, 'on' | 'write' | 'position' | 'ENTITIES'>;

/**
 * `on` adds a field for each handler, and after a few of those V8 turns the parser into a dictionary, which halves its
 * speed. Declaring the fields beforehand avoids that.
 */
class FixedShapeParser extends (SaxesParser as new (options: PlainSaxesOptions) => PublicParser) {
  textHandler = undefined;
  cdataHandler = undefined;
  commentHandler = undefined;
  piHandler = undefined;
  openTagHandler = undefined;
  closeTagHandler = undefined;
  errorHandler = undefined;
}

/** saxes with offsets, our words for its verdicts, and the few checks that it lacks. It reads content, not a prolog. */
export class SaxesTokenizer implements Span {
  tokenStart = 0;
  tokenEnd = 0;
  readonly openNames: string[] = [];
  readonly openStarts: number[] = [];
  private readonly parser: FixedShapeParser;
  /** The entities of the token in hand, for which its text has marks. */
  private entityUses: EntityUse[] = [];
  private nextEntityUse = 0;
  private writtenUpTo = 0;
  /** How much of the source saxes was not given. With that, its positions are offsets. */
  private skipped = 0;

  constructor(
    private readonly source: SourceText,
    readonly isXml11: boolean,
    private readonly sink: TokenSink,
  ) {
    const defaultXMLVersion = isXml11 ? '1.1' : '1.0';
    const parser = new FixedShapeParser({ fragment: true, position: false, defaultXMLVersion, forceXMLVersion: true });
    parser.ENTITIES = new Proxy({}, { get: (_, name: string) => this.lookUpEntity(name) });
    // Text is reported after the "<" that ends it.
    parser.on('text', (text) => this.report(this.offset - 1, () => sink.text(this.splitAtEntities(text))));
    parser.on('cdata', (value) => this.report(this.offset, () => sink.cdata(value)));
    parser.on('comment', (value) => this.comment(value));
    parser.on('processinginstruction', ({ target, body }) => this.instruction(target, body));
    parser.on('opentag', (tag) => this.report(this.offset, () => this.startTag(tag)));
    parser.on('closetag', (tag) => tag.isSelfClosing || this.report(this.offset, () => this.endTag(tag)));
    parser.on('error', ({ message }) => this.refuse(message));
    this.parser = parser;
  }

  /** Reads a stretch of the source. A gap before it must lie between tokens. */
  write(from: number, to: number): void {
    if (from > this.writtenUpTo) this.tokenStart = from;
    this.skipped += from - this.writtenUpTo;
    this.writtenUpTo = to;
    // saxes takes whatever follows a lone surrogate for its other half. It does refuse U+FFFE.
    this.parser.write(this.source.slice(from, to).replace(/\p{Cs}/gu, '\ufffe'));
  }

  /** After a bare `&` saxes reads on to the next `;`, however far that is. This finds such a fault in the token in hand. */
  checkReferences(end: number): void {
    const token = this.source.slice(this.tokenStart, end);
    if (/^<[!?/]/.test(token)) return;
    for (let index = token.indexOf('&'); index !== -1; index = token.indexOf('&', index + 1)) {
      const refuse = (_: string, reason: Wording): never => this.sink.refuse(this.tokenStart + index, reason);
      if (readWholeReference(token, index, this.isXml11, refuse) === undefined) return;
    }
  }

  private get offset(): number {
    return this.parser.position + this.skipped;
  }

  private report(tokenEnd: number, send: () => void): void {
    this.tokenEnd = tokenEnd;
    send();
    this.tokenStart = tokenEnd;
  }

  private refuse(verdict: string): never {
    this.checkReferences(this.offset);
    const token = this.source.slice(this.tokenStart, this.offset);
    const [index, reason] = explainVerdict(verdict, token, this.sink.innermostTag());
    return this.sink.refuse(this.tokenStart + index, reason);
  }

  private startTag({ name, attributes: given, isSelfClosing }: SaxesTagPlain): void {
    let attributes: Attributes | undefined;
    for (const key in given) {
      const value = this.splitAtEntities(given[key]!);
      setOwn((attributes ??= {}), key, typeof value === 'string' ? value : this.sink.attributeValue(value));
    }
    this.openStarts[this.openNames.push(name) - 1] = this.tokenStart;
    this.sink.openElement(name, attributes);
    if (isSelfClosing) this.close();
  }

  /** saxes closes the element before it compares the names, and a broken element must not be passed on as whole. */
  private endTag({ name }: SaxesTagPlain): void {
    const tag = this.source.slice(this.tokenStart, this.tokenEnd);
    const isRight =
      tag.startsWith(name, '</'.length) && (tag.length === `</${name}>`.length || nameInTag(tag) === name);
    if (!isRight) this.sink.refuse(this.tokenStart, FAULTS.wrongEndTag(this.sink.innermostTag(), nameInTag(tag)));
    this.close();
  }

  private close(): void {
    this.sink.closeElement();
    this.openNames.pop();
  }

  /** saxes reports a comment at its `--`, and refuses it afterwards if no `>` follows. */
  private comment(value: string): void {
    const { offset } = this;
    if (this.source.slice(offset, offset + 1) === '>') this.report(offset + 1, () => this.sink.comment(value));
  }

  /** saxes lets `<?target?data?>` pass. */
  private instruction(name: string, value: string): void {
    const nameEnd = this.tokenStart + `<?${name}`.length;
    const afterName = this.source.slice(nameEnd, this.offset);
    if (afterName.startsWith('?') && afterName !== '?>') this.sink.refuse(nameEnd, FAULTS.noInstructionTarget);
    this.report(this.offset, () => this.sink.instruction(name, value));
  }

  private lookUpEntity(entity: string): string | undefined {
    const builtIn = BUILT_IN_ENTITIES.get(entity);
    if (builtIn !== undefined || !isName(entity)) return builtIn;
    this.entityUses.push({ entity, tokenStart: this.offset - `&${entity};`.length, tokenEnd: this.offset });
    return ENTITY_MARK;
  }

  private splitAtEntities(text: string): ReadText {
    if (this.entityUses.length === 0) return text;
    const parts = text
      .split(ENTITY_MARK)
      .flatMap((stretch, index) => (index === 0 ? stretch : [this.entityUses[this.nextEntityUse++]!, stretch]));
    if (this.nextEntityUse === this.entityUses.length) this.nextEntityUse = this.entityUses.length = 0;
    return parts;
  }
}
