import { type Fail, formatPath, shorten, trimSpace, whyTooDeep, type XmlDoctypeNode, XmlError } from '@bixml/core';
import { Escaper } from './escaper';
import { type Naming, NAMINGS, type WrittenName } from './names';
import { Output } from './output';
import { formatComment, formatDeclaration, formatDoctype, formatInstruction } from './prolog';
import type { WriterSettings } from './settings';

/** Up to this many attributes, a search for a duplicate is quicker than a set. */
const FEW_ATTRIBUTES = 16;
const NOWHERE = 0x3fffffff;

/** The one writer. It owns names, escaping and indentation, and refuses whatever would not be well-formed. */
export class XmlWriter {
  /** Where the caller is in its input, for errors. The caller keeps it up to date. */
  readonly path: (string | number)[] = [];
  readonly fail: Fail = (code, reason) => {
    throw new XmlError(code, reason, { path: formatPath(this.path) });
  };

  private readonly output = new Output();
  private readonly escaper: Escaper;
  private readonly naming: Naming;
  private readonly open: WrittenName[] = [];
  /** A start tag is written as late as can be, and so in the fewest pieces. */
  private isInStartTag = false;
  private readonly attributeNames: string[] = [];
  private attributeCount = 0;
  private manyAttributeNames: Set<string> | undefined = undefined;
  /** From this many open elements on, nothing is indented. */
  private inlineFrom: number;
  private readonly lineStarts: string[] = [];

  constructor(private readonly settings: WriterSettings) {
    this.escaper = new Escaper(settings.repertoire, settings.invalidCharacters, this.fail);
    this.naming = NAMINGS[settings.names];
    this.inlineFrom = settings.indent === '' ? 0 : NOWHERE;
  }

  get depth(): number {
    return this.open.length;
  }

  /** Whether an element that started here could have no child element. */
  get isAtDepthLimit(): boolean {
    return this.open.length >= this.settings.maxDepth;
  }

  get openNames(): string[] {
    return this.open.map((name) => name.text);
  }

  nameOf(key: string): WrittenName {
    const name = this.naming.nameOf(key, this.fail);
    if (!name.isAscii && this.settings.repertoire === 'ascii') this.escaper.verbatim(name.text, 'a name');
    return name;
  }

  /** Whether this key is written as it is. */
  keepsName(key: string): boolean {
    return this.naming.keeps(key, this.fail);
  }

  /** Writes the declaration of the settings, if they have one, and a line feed. */
  declaration(): void {
    const { declaration } = this.settings;
    if (declaration !== undefined) this.output.tail += `${formatDeclaration(declaration)}\n`;
  }

  /** Returns what it has written. */
  doctype(doctype: Omit<XmlDoctypeNode, 'type'>): string {
    const markup = formatDoctype(doctype, this.escaper, this.fail);
    this.output.tail += markup;
    return markup;
  }

  startElement(name: WrittenName): void {
    this.beginElement();
    this.open.push(name);
    this.isInStartTag = true;
    this.attributeCount = 0;
  }

  attribute(name: WrittenName, value: string): void {
    if (this.hasAttribute(name.text)) this.fail('BAD_NAME', `The attribute ${shorten(name.text)} is given twice`);
    if (this.attributeCount < FEW_ATTRIBUTES) this.attributeNames[this.attributeCount] = name.text;
    else if (this.attributeCount > FEW_ATTRIBUTES) this.manyAttributeNames!.add(name.text);
    else this.manyAttributeNames = new Set([...this.attributeNames, name.text]);
    if (this.inlineFrom === NOWHERE && name.text === 'xml:space' && trimSpace(value) === 'preserve') this.keepInline();
    const { output, open } = this;
    const escaped = this.escaper.attribute(value);
    if (this.attributeCount++ > 0) output.tail = output.tail + name.laterAttribute + escaped;
    else output.tail = output.tail + open[open.length - 1]!.tagOpening + name.firstAttribute + escaped;
  }

  hasAttribute(name: string): boolean {
    if (this.attributeCount > FEW_ATTRIBUTES) return this.manyAttributeNames!.has(name);
    for (let index = 0; index < this.attributeCount; index++) {
      if (this.attributeNames[index] === name) return true;
    }
    return false;
  }

  /** Indents nothing inside the open element. Call it before the first child of an element that will have text. */
  keepInline(): void {
    if (this.open.length < this.inlineFrom) this.inlineFrom = this.open.length;
  }

  text(text: string): void {
    if (text !== '') this.inline(this.escaper.text(text));
  }

  cdata(text: string): void {
    this.inline(this.escaper.cdata(text));
  }

  /** Markup or white space that the caller has checked to be well-formed in this place. */
  checkedMarkup(markup: string): void {
    if (markup !== '') this.inline(this.escaper.verbatim(markup, 'ready-made markup'));
  }

  comment(text: string): void {
    this.beginChild();
    this.output.tail += formatComment(text, this.escaper, this.fail);
  }

  instruction(name: string, text: string): void {
    this.beginChild();
    this.output.tail += formatInstruction(name, text, this.escaper, this.fail);
  }

  endElement(): void {
    const depth = this.open.length;
    const name = this.open.pop()!;
    const { output } = this;
    if (!this.isInStartTag)
      output.tail += depth < this.inlineFrom ? this.lineStart(depth - 1) + name.endTag : name.endTag;
    else if (this.attributeCount === 0) output.tail += this.emptyElement(name);
    else output.tail += this.settings.selfClose ? '"/>' : `">${name.endTag}`;
    if (depth === this.inlineFrom) this.inlineFrom = NOWHERE;
    this.isInStartTag = false;
  }

  /** An element with nothing but text, which most are, in fewer steps. */
  textElement(name: WrittenName, text: string): void {
    this.beginElement();
    const { output } = this;
    if (text === '') output.tail += this.emptyElement(name);
    else output.tail = output.tail + name.startTag + this.escaper.text(text) + name.endTag;
  }

  /** What has been written since the last call. */
  take(): string {
    return this.output.take();
  }

  private emptyElement(name: WrittenName): string {
    return this.settings.selfClose ? `${name.tagOpening}/>` : name.startTag + name.endTag;
  }

  private beginElement(): void {
    const { maxDepth } = this.settings;
    if (this.open.length > maxDepth) {
      this.fail('TOO_DEEP', whyTooDeep(maxDepth));
    }
    this.output.settle();
    this.beginChild();
  }

  private beginChild(): void {
    const depth = this.open.length;
    this.endStartTag();
    if (depth < this.inlineFrom && depth > 0) this.output.tail += this.lineStart(depth);
  }

  private inline(markup: string): void {
    this.endStartTag();
    if (this.open.length > 0) this.keepInline();
    this.output.tail += markup;
  }

  private endStartTag(): void {
    if (!this.isInStartTag) return;
    this.output.tail += this.attributeCount > 0 ? '">' : this.open[this.open.length - 1]!.startTag;
    this.isInStartTag = false;
  }

  private lineStart(depth: number): string {
    return (this.lineStarts[depth] ??= ['\n', this.settings.indent.repeat(depth)].join(''));
  }
}
