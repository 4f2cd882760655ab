import { BUILT_IN_ENTITIES, type EntityLink, type Fail, findNameEnd, isName, setOwn, shorten } from '@bixml/core';
import { SaxesParser } from 'saxes';
import type { Attributes } from './events';
import { checkReferences, explain } from './explain';
import type { SourceText } from './source-text';

export interface EntityUse extends EntityLink {
  start: number;
  end: number;
}

/** Receives tokens from saxes. References to entities other than the built-in five are the sink's to expand. */
export interface TokenSink {
  readonly isInRoot: boolean;
  failAt(offset: number): Fail;
  expandInAttribute(use: EntityUse): string;
  openElement(name: string, attributes: Attributes | undefined): void;
  closeElement(): void;
  text(parts: (string | EntityUse)[]): void;
  cdata(value: string): void;
  comment(value: string): void;
  instruction(name: string, value: string): void;
}

/** Stands for an entity in the text that saxes reports. XML forbids this character, so the input has none. */
const ENTITY_MARK = '\uffff';

/** saxes with offsets, plain messages, and the few checks that it lacks. */
export class SaxesTokenizer {
  /** The offsets of the token that is being read. The end is known while the sink handles it. */
  tokenStart = 0;
  tokenEnd = 0;
  private readonly parser: SaxesParser<{ xmlns?: false }>;
  private entityUses: EntityUse[] = [];
  private nextEntityUse = 0;
  private charactersWritten: number;
  /** Added to a position of saxes, this gives an offset of the source. */
  private shift = 0;
  private readEnd = -1;

  /** `primer` is markup that brings saxes to the state in which the source is taken up. It is not reported. */
  constructor(
    private readonly source: SourceText,
    private readonly sink: TokenSink,
    private readonly isXml11: boolean,
    primer: string,
  ) {
    this.parser = new SaxesParser({
      xmlns: false,
      position: false,
      defaultXMLVersion: isXml11 ? '1.1' : '1.0',
      forceXMLVersion: true,
    });
    this.parser.write(primer);
    this.charactersWritten = primer.length;
    this.parser.ENTITIES = new Proxy({}, { get: (_, name: string) => this.lookUpEntity(name) });
    this.listen();
  }

  /** Reads a stretch of the source. A gap before it must lie between tokens. */
  read(from: number, to: number): void {
    if (from !== this.readEnd) this.tokenStart = from;
    this.shift = from - this.charactersWritten;
    this.charactersWritten += to - from;
    this.readEnd = to;
    // saxes takes whatever follows a lone surrogate for its pair. It does refuse U+FFFE.
    this.parser.write(this.source.slice(from, to).replace(/\p{Cs}/gu, '\ufffe'));
  }

  close(): void {
    this.parser.close();
  }

  /** Fails if the token so far has a bare `&`, which saxes would report only at the next `;`. */
  checkUnfinishedToken(end: number): void {
    const token = this.source.slice(this.tokenStart, end).replace(/&[^\s&;]*$/, '');
    checkReferences(token, this.isXml11, (index) => this.sink.failAt(this.tokenStart + index));
  }

  private get offset(): number {
    return this.parser.position + this.shift;
  }

  private listen(): void {
    const { parser, sink } = this;
    // Text is reported after the "<" that ends it, and a comment before its ">".
    parser.on('text', (text) => this.report(-1, () => this.text(text)));
    parser.on('comment', (text) => this.report(1, () => sink.comment(text)));
    parser.on('cdata', (text) => this.report(0, () => sink.cdata(text)));
    parser.on('processinginstruction', ({ target, body }) => this.report(0, () => this.instruction(target, body)));
    parser.on('opentag', ({ name, attributes, isSelfClosing }) =>
      this.report(0, () => {
        sink.openElement(name, this.copyAttributes(attributes));
        if (isSelfClosing) sink.closeElement();
      }),
    );
    parser.on('closetag', ({ name, isSelfClosing }) => {
      if (!isSelfClosing) this.report(0, () => this.endTag(name));
    });
    parser.on('doctype', () => this.refuse('A document has at most one DOCTYPE, before its root element'));
    parser.on('error', ({ message }) => {
      const token = this.source.slice(this.tokenStart, this.offset);
      this.checkOutsideRoot(this.offset);
      explain(message, token, this.isXml11, (index) => sink.failAt(this.tokenStart + index));
    });
  }

  private report(distanceToEnd: number, handle: () => void): void {
    this.tokenEnd = this.offset + distanceToEnd;
    handle();
    this.tokenStart = this.tokenEnd;
  }

  private refuse(reason: string): never {
    return this.sink.failAt(this.tokenStart)('MALFORMED', reason);
  }

  private text(text: string): void {
    this.checkOutsideRoot(this.tokenEnd);
    this.sink.text(this.splitAtEntities(text));
  }

  /** saxes passes such text on first, and then blames what follows it. */
  private checkOutsideRoot(end: number): void {
    if (this.sink.isInRoot) return;
    const token = this.source.slice(this.tokenStart, end);
    const first = token.search(this.isXml11 ? /[^ \t\r\n\x85\u2028]/ : /[^ \t\r\n]/);
    if (first !== -1 && token[first] !== '<')
      this.sink.failAt(this.tokenStart + first)('MALFORMED', 'Text is not allowed outside the root element');
  }

  /** saxes closes the element before it compares the names, and a broken element must not be passed on as whole. */
  private endTag(openName: string): void {
    const tag = this.source.slice(this.tokenStart + '</'.length, this.tokenEnd);
    const name = tag === `${openName}>` ? openName : tag.slice(0, findNameEnd(tag, 0));
    if (name !== openName) this.refuse(`Expected </${shorten(openName)}>, but found </${shorten(name)}>`);
    this.sink.closeElement();
  }

  /** saxes lets `<?target?data?>` pass. */
  private instruction(target: string, body: string): void {
    const afterTarget = this.source.slice(this.tokenStart + '<?'.length + target.length, this.tokenEnd);
    if (afterTarget.startsWith('?') && afterTarget !== '?>')
      this.refuse('White space must follow the name of a processing instruction');
    this.sink.instruction(target, body);
  }

  private lookUpEntity(name: string): string | undefined {
    const builtIn = BUILT_IN_ENTITIES.get(name);
    if (builtIn !== undefined || !isName(name)) return builtIn;
    this.entityUses.push({ entity: name, start: this.offset - `&${name};`.length, end: this.offset });
    return ENTITY_MARK;
  }

  private splitAtEntities(text: string): (string | EntityUse)[] {
    if (this.entityUses.length === 0) return [text];
    const parts: (string | EntityUse)[] = [];
    for (const stretch of text.split(ENTITY_MARK)) {
      if (parts.length > 0) parts.push(this.entityUses[this.nextEntityUse++]!);
      parts.push(stretch);
    }
    if (this.nextEntityUse === this.entityUses.length) {
      this.entityUses = [];
      this.nextEntityUse = 0;
    }
    return parts;
  }

  private copyAttributes(given: Attributes): Attributes | undefined {
    let attributes: Attributes | undefined;
    for (const name in given) {
      let value = '';
      for (const part of this.splitAtEntities(given[name]!)) {
        value += typeof part === 'string' ? part : this.sink.expandInAttribute(part);
      }
      setOwn((attributes ??= {}), name, value);
    }
    return attributes;
  }
}
