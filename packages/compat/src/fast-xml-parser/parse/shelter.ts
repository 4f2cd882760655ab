import { locate, shorten, XmlError } from '@bixml/core';
import { OpenElements, type StartTag } from '@bixml/repair/internal';
import { Rewriting } from '../../common/rewriting';
import { type LooseToken, tokensOf } from '../../common/tokens';
import { elementKeyOf } from './names';
import type { ParseSettings } from './options';

/** A noncharacter, which XML allows and which Unicode keeps for uses such as this. */
const MARK = '\ufdd0';

/** The value that an attribute is given if it has none. */
export const NO_VALUE = MARK;

/**
 * Rewrites what fast-xml-parser reads in a way of its own, so that neither repair nor the reader changes it: an attribute
 * with no value, the content of a stop node, and each `&` if references are not to be decoded.
 */
export class Shelter extends Rewriting {
  hasElement = false;
  /** Whether there is markup such as `<2nd>`, which the peer takes for a tag, but repair does not. */
  hasUnreadTag = false;
  private readonly contents: string[] = [];
  private readonly elements = new OpenElements();
  private readonly keys: string[] = [];
  private readonly tokens: Generator<LooseToken, void>;

  constructor(
    xml: string,
    private readonly settings: ParseSettings,
  ) {
    super(xml);
    this.tokens = tokensOf(xml);
    for (const token of this.tokens) {
      this.hasUnreadTag ||= token.kind === 'stray' || token.kind === 'sgml';
      if (token.kind === 'start tag') this.startTag(token.tag, token.start);
      else if (token.kind === 'text' || token.kind === 'sgml') this.escapeAmpersands(token.start, token.end);
      else if (token.kind === 'cdata') this.openCdata(token.start);
      else if (token.kind === 'unfinished') this.refuse(token.start, 'markup');
      else if (token.kind === 'end tag' && settings.isStopNode) this.endTag(token.name);
    }
  }

  /** The content that a stop node had, from the content that it has now. */
  contentOf(written: string): string {
    return written.startsWith(MARK) ? (this.contents[Number(written.slice(MARK.length))] ?? written) : written;
  }

  private startTag(tag: StartTag, start: number): void {
    const { keys, settings } = this;
    this.hasElement = true;
    for (const { value, end } of tag.attributes) {
      if (value === undefined) this.replace(end, end, `="${NO_VALUE}"`);
      else this.escapeAmpersands(value.start, value.end);
    }
    if (tag.isEmpty || !settings.isStopNode) return;
    this.elements.open(tag.name);
    keys.push(elementKeyOf(tag.name, settings));
    if (!settings.isStopNode(keys)) return;
    const end = this.findEndTag(tag.name) ?? this.refuse(start, `the stop node <${shorten(tag.name)}>`);
    this.replace(tag.end, end, MARK + (this.contents.push(this.input.slice(tag.end, end)) - 1));
    this.endTag(tag.name);
  }

  private endTag(name: string): void {
    const { elements } = this;
    elements.closeFrom(elements.findLevel(name) ?? elements.depth);
    this.keys.length = elements.depth;
  }

  /** Takes the tokens up to the end tag of the open element. Only tags of its own name count, as the others may be HTML. */
  private findEndTag(name: string): number | undefined {
    for (let depth = 1, token; (token = this.tokens.next().value);) {
      if (token.kind === 'start tag' && token.tag.name === name && !token.tag.isEmpty) depth++;
      if (token.kind === 'end tag' && token.name === name && --depth === 0) return token.start;
    }
    return undefined;
  }

  private escapeAmpersands(start: number, end: number): void {
    if (this.settings.decodes) return;
    const written = this.input.slice(start, end);
    for (let at = written.indexOf('&'); at !== -1; at = written.indexOf('&', at + 1))
      this.replace(start + at, start + at + 1, '&amp;');
  }

  private refuse(start: number, what: string): never {
    throw new XmlError('MALFORMED', `The document ends inside ${what}, which starts here`, locate(this.input, start));
  }
}
