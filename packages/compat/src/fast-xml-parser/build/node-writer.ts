import { describe, Entities, isBlank, MISPLACED_DECLARATION, readDeclaration, theOption, words } from '@bixml/core';
import { Escaper, writeRaw } from '@bixml/to-xml';
import { PeerWriter } from '../../common/peer-writer';
import { withReferences } from '../../common/spelling';
import type { BuildSettings } from './options';
import { ESCAPED, EscapingSink, QUOTES, VerbatimSink } from './spelling';

const MAY_BE_MARKUP = /[<&]|\]\]>/;

/** As `String`, but -0 keeps its sign. */
export function stringOf(value: unknown): string {
  return typeof value === 'string' ? value : Object.is(value, -0) ? '-0' : String(value);
}

/** Writes each kind of node as fast-xml-parser does. Both walks use it. */
export class NodeWriter extends PeerWriter {
  private readonly isEscaping: boolean;
  private isXml11 = false;
  private lastVerbatim = { size: 0, ending: '' };
  private readonly indentations: string[] = [];
  /** The attributes of the processing instruction that is being written, if one is. */
  private pseudoAttributes: [name: string, value: string][] | undefined = undefined;

  constructor(private readonly options: BuildSettings) {
    super('unicode', options.processEntities ? EscapingSink : VerbatimSink);
    this.isEscaping = Boolean(options.processEntities);
  }

  /** The version is not known until the walk meets it, so what XML 1.1 restricts is looked for at the end. */
  override collect(walk: () => void): string {
    const xml = super.collect(walk);
    if (this.isXml11 && new Escaper('xml11', 'error', this.fail).needsReferences(xml))
      this.fail('BAD_CHARACTER', 'The text has a character that XML 1.1 allows only as a reference');
    return xml;
  }

  /** Whether this text would be written with tags in it. */
  hasMarkup(text: string): boolean {
    return !this.isEscaping && text.includes('<');
  }

  addText(text: string): void {
    if (this.depth === 0 && isBlank(text)) this.layout(text);
    else if (this.isEscaping) this.text(text);
    else this.addVerbatim(text);
  }

  addLeaf(key: string, text: string): void {
    const selfClose = Boolean(this.options.suppressEmptyNode);
    if (this.isEscaping) return this.leaf(key, text, selfClose);
    this.startElement(this.nameOf(key));
    this.addText(text);
    this.close(selfClose);
  }

  addAttribute(name: string, value: string): void {
    if (this.pseudoAttributes !== undefined) return void this.pseudoAttributes.push([name, value]);
    if (!this.isEscaping && MAY_BE_MARKUP.test(value)) this.checkEscaped(value);
    this.attribute(this.nameOf(name), value);
  }

  /** Spaces part the hyphens that a comment cannot hold. */
  addComment(value: unknown): void {
    this.comment(stringOf(value).replace(/-(?=-|$)/g, '- '));
  }

  /** The key starts with `?`. Programs also put a whole instruction in it, as in `'?xml version="1.0"'`. */
  addInstruction(key: string, addAttributes: () => void): void {
    const attributes = (this.pseudoAttributes = []);
    addAttributes();
    this.pseudoAttributes = undefined;
    const [, name = '', rest = ''] = /^.(\S*)([^]*)/.exec(key)!;
    if (name === 'xml') this.addDeclaration(rest, rest === '' ? inDeclarationOrder(attributes) : attributes);
    else this.instruction(name, (rest + this.spell(attributes)).slice(1));
  }

  newline(): void {
    if (this.options.format) this.layout('\n');
  }

  indent(depth: number): void {
    const { format, indentBy } = this.options;
    if (format) this.layout((this.indentations[depth] ??= indentBy.repeat(depth)));
  }

  checkNesting(depth: number): void {
    const { maxNestedTags } = this.options;
    if (maxNestedTags && depth > maxNestedTags)
      this.fail('TOO_DEEP', words`Elements nest more deeply than ${theOption('maxNestedTags')} allows`);
  }

  private addVerbatim(text: string): void {
    // Two texts in a row could form "]]>" between them.
    const before = this.lastVerbatim.size === this.size ? this.lastVerbatim.ending : '';
    if ((before + text.slice(0, 2)).includes(']]>')) this.fail('MALFORMED', 'Text must not hold "]]>"');
    if (MAY_BE_MARKUP.test(text)) writeRaw(this, text);
    else this.text(text);
    this.lastVerbatim = { size: this.size, ending: (before + text.slice(-2)).slice(-2) };
  }

  private addDeclaration(inKey: string, attributes: [string, string][]): void {
    const markup = `<?xml${inKey}${this.spell(attributes)}?>`;
    // White space before a declaration is ill-formed, and is dropped.
    if (this.depth > 0 || !isBlank(this.take())) this.fail('BAD_NAME', MISPLACED_DECLARATION);
    const declaration = readDeclaration(markup, 0);
    this.isXml11 = declaration?.version === '1.1';
    if (declaration?.end !== markup.length)
      this.fail('BAD_VALUE', `${describe(markup)} is no well-formed XML declaration`);
    this.checkedMarkup(markup);
  }

  private spell(attributes: [string, string][]): string {
    const escape = (value: string): string => withReferences(value, this.isEscaping ? ESCAPED : QUOTES);
    return attributes.map(([name, value]) => ` ${name}="${escape(value)}"`).join('');
  }

  private checkEscaped(value: string): void {
    const refuse = (): never =>
      this.fail('MALFORMED', `An attribute's value must be well-formed, but ${describe(value)} is not`);
    const parts = new Entities({}).split(value, (stretch) => stretch, refuse);
    if (value.includes('<') || parts.some((part) => typeof part !== 'string')) refuse();
  }
}

const DECLARATION_PARTS = ['version', 'encoding', 'standalone'];

/** The version may be missing, and one that was guessed to be a number has lost its `.0`. */
function inDeclarationOrder(attributes: [string, string][]): [string, string][] {
  const parts = new Map(attributes);
  if ((parts.get('version') ?? '1') === '1') parts.set('version', '1.0');
  return [...parts].sort(([first], [second]) => DECLARATION_PARTS.indexOf(first) - DECLARATION_PARTS.indexOf(second));
}
