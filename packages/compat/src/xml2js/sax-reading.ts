import { advancePosition, findNameEnd, FIRST_POSITION, isBlank, skipSpace } from '@bixml/core';
import { htmlEntities, type Repair, type RepairKind } from '@bixml/repair';
import { OpenElements, type StartTag } from '@bixml/repair/internal';
import { Rewriting } from '../common/rewriting';
import { type LooseToken, tokensOf } from '../common/tokens';

/** Rewrites the faults that sax, the reader under xml2js, takes otherwise than repair would. */
export class SaxReading extends Rewriting {
  hasRoot = false;
  /** Whether there is anything but white space, comments, instructions and a DOCTYPE. */
  hasContent = false;
  /** Whether there is markup such as `<a b+c>`, which sax takes for a tag, but repair does not. */
  hasUnreadTag = false;
  /** What has been dropped here, for `onRepair`. */
  readonly drops: Repair[] = [];
  private readonly elements = new OpenElements();
  private lastDrop = { offset: 0, position: FIRST_POSITION };

  constructor(
    xml: string,
    private readonly isStrict: boolean,
  ) {
    super(xml);
    for (const token of tokensOf(xml)) {
      if (!this.hasRoot || this.elements.depth > 0) this.take(token);
      else if (!this.isMisc(token)) {
        // xml2js gives its result when the root ends, so nothing after that can be an error.
        this.drop('outside', skipSpace(xml, token.start), xml.length, 'what follows the root element');
        break;
      }
    }
  }

  private take(token: LooseToken): void {
    const { elements, input } = this;
    const { kind, start, end } = token;
    this.hasContent ||= kind !== 'doctype' && kind !== 'instruction' && !this.isMisc(token);
    this.hasUnreadTag ||= kind === 'stray' && this.isNameNext(end);
    if (kind === 'text' || kind === 'start tag') this.lowerReferences(start, end);
    if (kind === 'start tag') this.startTag(token.tag);
    else if (kind === 'cdata') this.openCdata(start);
    else if (kind === 'end tag') {
      const nameStart = skipSpace(input, start + '</'.length);
      if (nameStart > start + '</'.length) this.drop('tag', start + '</'.length, nameStart, 'white space after "</"');
      elements.closeFrom(elements.findLevel(token.name) ?? elements.depth);
    } else if (kind === 'sgml' || (kind === 'instruction' && this.hasBadTarget(start)))
      this.drop('markup', start, end, 'markup that XML does not have');
    else if (kind === 'doctype' && !this.hasRoot && !input.startsWith('<!DOCTYPE', start))
      this.drop('markup', start, end, 'a DOCTYPE that is not in upper case');
  }

  private startTag({ name, attributes, closeStart, isEmpty }: StartTag): void {
    this.hasRoot = true;
    if (!isEmpty) this.elements.open(name);
    const last = attributes.at(-1);
    // In `<input checked>`, the attribute gets its own name as its value. Anywhere else in a tag it stays empty.
    if (!this.isStrict && last?.end === closeStart && last.value === undefined)
      this.replace(last.end, last.end, `="${last.name}"`);
  }

  /** `&#X41;` and `&NBSP;` are read as if they were in lower case. */
  private lowerReferences(start: number, end: number): void {
    const written = this.input.slice(start, end);
    if (!written.includes('&')) return;
    for (const { 0: reference, 1: name = '', index } of written.matchAll(/&(#X\w+|\w+);/g)) {
      const isOnlyLower = !Object.hasOwn(htmlEntities, name) && Object.hasOwn(htmlEntities, name.toLowerCase());
      if (isOnlyLower || name.startsWith('#'))
        this.replace(start + index, start + index + reference.length, reference.toLowerCase());
    }
  }

  private isNameNext(offset: number): boolean {
    const start = skipSpace(this.input, offset);
    return findNameEnd(this.input, start) > start;
  }

  private hasBadTarget(start: number): boolean {
    const nameEnd = findNameEnd(this.input, start + '<?'.length);
    return nameEnd === start + '<?'.length || !/^(?:[ \t\r\n]|\?>)/.test(this.input.slice(nameEnd, nameEnd + 2));
  }

  /** Whether the token may follow the root. */
  private isMisc({ kind, start, end }: LooseToken): boolean {
    const written = this.input.slice(start, end);
    if (kind === 'comment') return !written.slice('<!--'.length, -'->'.length).includes('--');
    if (kind === 'instruction') return !this.hasBadTarget(start) && !/^<\?xml[\s?]/i.test(written);
    return kind === 'text' && isBlank(start === 0 ? written.replace(/^\ufeff/, '') : written);
  }

  private drop(kind: RepairKind, start: number, end: number, what: string): void {
    const position = advancePosition(this.lastDrop.position, this.input.slice(this.lastDrop.offset, start));
    this.lastDrop = { offset: start, position };
    this.drops.push({ kind, ...position, message: `Dropped ${what}` });
    this.replace(start, end, '');
  }
}
