import { BUILT_IN_ENTITIES, findNameEnd, isName } from '@bixml/core';
import { SaxesParser } from 'saxes';
import { GrammarTokenizer } from './grammar-tokenizer';
import type { EntityUse, StartTag, TextPart, Token, Tokenizer, TokenizerSetup, TokenSink } from './tokens';

/** Stands for an entity in the text that saxes reports. XML forbids this character, so the input has none. */
const ENTITY_MARK = '\uffff';

/** The reference tokenizer: saxes with offsets, and the few checks that it lacks. */
export class SaxesTokenizer implements Tokenizer {
  tokenStart = 0;
  tokenEnd = 0;
  private readonly parser: SaxesParser<{ xmlns?: false }>;
  private entityUses: EntityUse[] = [];
  private nextEntityUse = 0;
  /** saxes reports a comment before it has seen the `>`. */
  private heldComment: { value: string; end: number } | undefined;
  private charactersWritten: number;
  /** Added to a position of saxes, this gives an offset of the source. */
  private shift = 0;
  private readEnd = -1;

  constructor(
    private readonly setup: TokenizerSetup,
    private readonly sink: TokenSink,
  ) {
    this.parser = new SaxesParser({
      xmlns: false,
      position: false,
      defaultXMLVersion: setup.isXml11 ? '1.1' : '1.0',
      forceXMLVersion: true,
    });
    const primer = primerFor(sink);
    this.parser.write(primer);
    this.charactersWritten = primer.length;
    this.parser.ENTITIES = new Proxy({}, { get: (_, name: string) => this.lookUpEntity(name) });
    this.listen();
  }

  read(from: number, to: number): void {
    if (from !== this.readEnd) this.tokenStart = from;
    this.shift = from - this.charactersWritten;
    this.charactersWritten += to - from;
    this.readEnd = to;
    // saxes takes whatever follows a lone surrogate for its pair. It does refuse U+FFFE.
    this.parser.write(this.setup.source.slice(from, to).replace(/\p{Cs}/gu, '\ufffe'));
    this.releaseComment();
  }

  close(): void {
    this.parser.close();
  }

  refuseUnfinished(otherwise: () => never): never {
    return this.reread(otherwise).refuseUnfinished(otherwise);
  }

  private get offset(): number {
    return this.parser.position + this.shift;
  }

  private listen(): void {
    const { parser } = this;
    // Text is reported after the "<" that ends it.
    parser.on('text', (text) => this.report(() => this.text(text), this.offset - 1));
    parser.on('comment', (value) => {
      this.releaseComment();
      this.heldComment = { value, end: this.offset + '>'.length };
    });
    parser.on('cdata', (value) => this.report(() => ({ kind: 'cdata', value })));
    parser.on('processinginstruction', ({ target, body }) => this.report(() => this.instruction(target, body)));
    parser.on('opentag', ({ name, attributes, isSelfClosing }) =>
      this.report(() => this.startTag(name, attributes, isSelfClosing)),
    );
    parser.on('closetag', ({ name, isSelfClosing }) => {
      if (!isSelfClosing) this.report(() => this.endTag(name));
    });
    parser.on('doctype', () => this.refuse('a second DOCTYPE'));
    parser.on('error', ({ message }) => this.refuse(message));
  }

  private report(check: () => Token, end = this.offset): void {
    this.releaseComment();
    this.tokenEnd = end;
    const token = check();
    this.sink.receive(token);
    if (token.kind === 'open' && token.isEmpty) this.sink.receive({ kind: 'close' });
    this.tokenStart = end;
  }

  private releaseComment(): void {
    if (this.heldComment === undefined) return;
    const { value, end } = this.heldComment;
    if (end > this.readEnd || this.setup.source.slice(end - 1, end) !== '>') return;
    this.heldComment = undefined;
    this.report(() => ({ kind: 'comment', value }), end);
  }

  /** saxes judges, but often late and in its own terms, so the grammar says what is wrong with the token and where. */
  private refuse(verdict: string): never {
    this.releaseComment();
    const passOn = (): never =>
      this.sink.failAt(this.tokenStart)('MALFORMED', `The XML is not well-formed: ${verdict}`);
    this.reread(passOn).close();
    return passOn();
  }

  /** Has the grammar go over the token in hand. */
  private reread(ifAccepted: () => never): Tokenizer {
    const { openNames, hasRoot, failAt } = this.sink;
    const receive = (token: Token): void => {
      // saxes holds back white space outside the root, where the grammar is done with it.
      if (token.kind !== 'text' || openNames.length > 0) ifAccepted();
    };
    const tokenizer = new GrammarTokenizer(this.setup, { openNames, hasRoot, failAt, receive });
    tokenizer.read(this.tokenStart, this.readEnd);
    return tokenizer;
  }

  /** saxes passes on text outside the root before it refuses it. */
  private text(text: string): Token {
    const notSpace = this.setup.isXml11 ? /[^ \t\r\n\x85\u2028]/ : /[^ \t\r\n]/;
    if (this.sink.openNames.length === 0 && notSpace.test(this.setup.source.slice(this.tokenStart, this.tokenEnd)))
      this.refuse('text outside the root');
    return { kind: 'text', parts: this.splitAtEntities(text) };
  }

  private startTag(name: string, given: Record<string, string>, isEmpty: boolean): StartTag {
    const attributes: StartTag['attributes'] = [];
    for (const key in given) attributes.push([key, this.splitAtEntities(given[key]!)]);
    return { kind: 'open', name, attributes, isEmpty };
  }

  /** saxes closes the element before it compares the names, and a broken element must not be passed on as whole. */
  private endTag(openName: string): Token {
    const tag = this.setup.source.slice(this.tokenStart + '</'.length, this.tokenEnd);
    if (tag !== `${openName}>` && tag.slice(0, findNameEnd(tag, 0)) !== openName) this.refuse('a wrong end tag');
    return { kind: 'close' };
  }

  /** saxes lets `<?target?data?>` pass. */
  private instruction(name: string, value: string): Token {
    const afterName = this.setup.source.slice(this.tokenStart + '<?'.length + name.length, this.tokenEnd);
    if (afterName.startsWith('?') && afterName !== '?>') this.refuse('no white space after a target');
    return { kind: 'instruction', name, value };
  }

  private lookUpEntity(name: string): string | undefined {
    const builtIn = BUILT_IN_ENTITIES.get(name);
    if (builtIn !== undefined || !isName(name)) return builtIn;
    this.entityUses.push({ entity: name, start: this.offset - `&${name};`.length, end: this.offset });
    return ENTITY_MARK;
  }

  private splitAtEntities(text: string): TextPart[] {
    if (this.entityUses.length === 0) return [text];
    const parts: TextPart[] = [];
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
}

/** The least markup that brings saxes to the sink's state. After the comment it takes no byte-order mark or declaration. */
function primerFor({ openNames, hasRoot }: TokenSink): string {
  return hasRoot && openNames.length === 0 ? '<root/>' : `<!---->${openNames.map((name) => `<${name}>`).join('')}`;
}
