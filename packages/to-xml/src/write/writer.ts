import { type Fail, formatPath, shorten, trimSpace, whyTooDeep, type XmlDoctypeNode, XmlError } from '@bixml/core';
import { AttributeNames } from './attribute-names';
import { Escaper } from './escaper';
import { Markup } from './markup';
import { type Naming, NAMINGS, type WrittenName } from './names';
import { PrefixScope } from './prefix-scope';
import { formatComment, formatDeclaration, formatDoctype, formatInstruction } from './prolog';
import type { WriterSettings } from './settings';
import type { Sink, SinkClass } from './sink';
import { TextSink } from './text-sink';
import type { WritableText } from './utf8-text';

/** A depth that no element reaches. */
const NOWHERE = 0x3fffffff;

// The quote that closes an attribute is written with whatever follows it, which saves a piece.
const END_AFTER_ATTRIBUTE = /* @__PURE__ */ new Markup('">');
const EMPTY_END_AFTER_ATTRIBUTE = /* @__PURE__ */ new Markup('"/>');

/** The one writer. It owns names, escaping and indentation, and refuses whatever would not be well-formed. */
export class XmlWriter<Result = string> {
  /** Where the caller is in its input, for errors. The caller keeps it up to date. */
  readonly path: (string | number)[] = [];
  readonly fail: Fail = (code, reason) => {
    throw new XmlError(code, reason, { path: formatPath(this.path) });
  };
  readonly escaper: Escaper;
  /** How many elements are open. */
  depth = 0;

  private sink: Sink<unknown>;
  private readonly naming: Naming;
  private readonly prefixes: PrefixScope | undefined;
  /** Only the first `depth` entries count. Writing over the others is quicker than `push` and `pop`. */
  private readonly open: WrittenName[] = [];
  /** A start tag is written as late as can be, and so in the fewest pieces. */
  private isInStartTag = false;
  private readonly attributeNames = new AttributeNames();
  /** From this many open elements on, nothing is indented. */
  private inlineFrom: number;
  private readonly lineStarts: Markup[] = [];

  /** Without a sink, the result is a string. */
  constructor(
    private readonly settings: WriterSettings,
    ChosenSink?: SinkClass<Result>,
  ) {
    this.escaper = new Escaper(settings.repertoire, settings.invalidCharacters, this.fail);
    this.sink = new (ChosenSink ?? TextSink)(this.escaper);
    this.naming = NAMINGS[settings.names];
    this.prefixes = settings.onPrefixFault && new PrefixScope(this.path, settings.onPrefixFault);
    this.inlineFrom = settings.indent === '' ? 0 : NOWHERE;
  }

  /** Whether an element that started here could have no child element. */
  get isAtDepthLimit(): boolean {
    return this.depth >= this.settings.maxDepth;
  }

  /** How many characters or bytes there are to take. */
  get size(): number {
    return this.sink.size;
  }

  get openNames(): string[] {
    return this.open.slice(0, this.depth).map((name) => name.text);
  }

  nameOf(key: string, naming = this.naming): WrittenName {
    const name = naming.nameOf(key, this.fail);
    if (!name.isAscii && this.settings.repertoire === 'ascii') this.escaper.verbatim(name.text, 'a name');
    return name;
  }

  /** The name of a key that is written as it is. This never fails. */
  keptName(key: string): WrittenName | undefined {
    const name = this.naming.keptName(key, this.fail);
    return name === undefined || name.isAscii || this.settings.repertoire !== 'ascii' ? name : undefined;
  }

  /** Writes the declaration of the settings, if they have one, and a line feed. */
  declaration(): void {
    const { declaration } = this.settings;
    if (declaration !== undefined) this.sink.markup(formatDeclaration(declaration));
  }

  /** Returns what it has written. */
  doctype(doctype: Omit<XmlDoctypeNode, 'type'>): string {
    const markup = formatDoctype(doctype, this.escaper, this.fail);
    this.sink.verbatim(markup);
    return markup;
  }

  startElement(name: WrittenName): void {
    this.beginElement(name);
    this.open[this.depth++] = name;
    this.isInStartTag = true;
    this.attributeNames.clear();
  }

  attribute(name: WrittenName, value: WritableText): void {
    const { attributeNames, depth, sink } = this;
    if (attributeNames.has(name.text)) this.refuseRepeat(name);
    attributeNames.add(name.text);
    this.prefixes?.attribute(name, value, depth);
    if (this.inlineFrom === NOWHERE && name.text === 'xml:space' && trimSpace(String(value)) === 'preserve')
      this.keepInline();
    const isFirst = attributeNames.count === 1;
    if (isFirst) sink.markup(this.open[depth - 1]!.tagOpening);
    sink.attribute(isFirst ? name.firstAttribute : name.laterAttribute, value);
  }

  hasAttribute(name: string): boolean {
    return this.attributeNames.has(name);
  }

  /** Indents nothing inside the open element. Call it before the first child of an element that will have text. */
  keepInline(): void {
    if (this.depth < this.inlineFrom) this.inlineFrom = this.depth;
  }

  text(text: WritableText): void {
    if (text === '') return;
    this.beginInline();
    this.sink.text(text);
  }

  cdata(text: string): void {
    this.beginInline();
    this.sink.verbatim(this.escaper.cdata(text));
  }

  /** Markup or white space that the caller has checked to be well-formed in this place. */
  checkedMarkup(markup: string): void {
    if (markup === '') return;
    this.beginInline();
    this.sink.verbatim(this.escaper.verbatim(markup, 'ready-made markup'));
  }

  /** Puts some content through all checks as if it stood here, but throws away what is written. */
  rehearse(write: () => void): void {
    this.beginInline();
    const { sink } = this;
    this.sink = new TextSink(this.escaper);
    write();
    this.sink = sink;
  }

  comment(text: string): void {
    this.beginChild();
    this.sink.verbatim(formatComment(text, this.escaper, this.fail));
  }

  instruction(name: string, text: string): void {
    this.beginChild();
    this.sink.verbatim(formatInstruction(name, text, this.escaper, this.fail));
  }

  endElement(): void {
    const { depth, sink } = this;
    this.prefixes?.endElement(depth);
    if (!this.settings.selfClose && this.isInStartTag) this.beginInline();
    const name = this.open[--this.depth]!;
    if (this.isInStartTag) {
      sink.markup(this.attributeNames.count > 0 ? EMPTY_END_AFTER_ATTRIBUTE : name.emptyTag);
    } else {
      if (depth < this.inlineFrom) sink.markup(this.lineStart(depth - 1));
      sink.markup(name.endTag);
    }
    if (depth === this.inlineFrom) this.inlineFrom = NOWHERE;
    this.isInStartTag = false;
  }

  /** An element with nothing but text, which most are, in fewer steps. */
  textElement(name: WrittenName, text: WritableText): void {
    this.beginElement(name);
    this.prefixes?.endStartTag();
    if (text === '' && this.settings.selfClose) this.sink.markup(name.emptyTag);
    else this.sink.textElement(name, text);
  }

  /** What has been written since the last call. Given a size, it drops whatever lies beyond that. */
  take(size?: number): Result {
    return this.sink.take(size) as Result;
  }

  private refuseRepeat(attribute: WrittenName): never {
    return this.fail('BAD_NAME', `The attribute ${shorten(attribute.text)} is given twice`);
  }

  private beginElement(name: WrittenName): void {
    const { maxDepth } = this.settings;
    if (this.depth > maxDepth) this.fail('TOO_DEEP', whyTooDeep(maxDepth));
    this.beginChild();
    this.prefixes?.use(name);
  }

  private beginChild(): void {
    const { depth } = this;
    if (this.isInStartTag) this.endStartTag();
    if (depth < this.inlineFrom && depth > 0) this.sink.markup(this.lineStart(depth));
  }

  private beginInline(): void {
    if (this.isInStartTag) this.endStartTag();
    if (this.depth > 0) this.keepInline();
  }

  private endStartTag(): void {
    this.prefixes?.endStartTag();
    this.sink.markup(this.attributeNames.count > 0 ? END_AFTER_ATTRIBUTE : this.open[this.depth - 1]!.startTag);
    this.isInStartTag = false;
  }

  private lineStart(depth: number): Markup {
    return (this.lineStarts[depth] ??= new Markup('\n', this.settings.indent.repeat(depth)));
  }
}
