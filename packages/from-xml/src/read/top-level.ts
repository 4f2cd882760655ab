import {
  findDeclarationFault,
  findIllegalCharacter,
  findNameEnd,
  findTokenEnd,
  MISPLACED_DECLARATION,
  normalizeLineEnds,
  readDeclaration,
  readDoctype,
  skipSpaceOfVersion,
  theOption,
  whyIllegal,
  withLineEndsOfXml10,
  words,
} from '@bixml/core';
import { FAULTS } from './faults';
import type { Reading } from './reading';

type TopLevelKind = 'mark' | 'declaration' | 'doctype' | 'start tag' | 'other markup' | 'text';

const BYTE_ORDER_MARK = '\ufeff';
const DOCTYPE = '<!DOCTYPE';
const CDATA = '<![CDATA[';
const DECLARATION = /^<\?xml[^\w.:\x80-\uffff-]/i;
const OUTSIDE_ROOT = 'Text is not allowed outside the root element';
const ADVICE_FOR_SEVERAL = /* @__PURE__ */ words`to read several, stream them with ${/* @__PURE__ */ theOption('multipleRoots')}`;

/**
 * Reads what a [document](https://www.w3.org/TR/xml/#NT-document) has outside its root element: the byte-order mark, the
 * declaration, the DOCTYPE and white space. It also says what may stand there. Comments, instructions and the root
 * itself it leaves to the body reader, which calls it whenever no element is open.
 */
export class TopLevel {
  /** Set by the body reader, once it has read the root's start tag. */
  rootName: string | undefined = undefined;
  /** Whether `read` has stopped at markup for the body reader. If not, it needs more text. */
  isAtMarkup = false;
  private mayDeclare = true;
  private isStandalone = false;
  private hasDoctype = false;

  constructor(private readonly reading: Reading) {}

  /** Reads all that is its own from this offset on, and returns where it stopped. */
  read(from: number): number {
    this.isAtMarkup = false;
    for (let offset = from; ;) {
      const start = this.readSpace(offset);
      offset = this.readToken(start);
      this.reading.span = undefined;
      if (offset === start) return start;
    }
  }

  /** Returns `start` itself where it reads nothing. */
  private readToken(start: number): number {
    const { source, settings } = this.reading;
    const kind = kindOf(source.slice(start, start + DOCTYPE.length), source.isComplete);
    if (kind === undefined) return start;
    // Comments and instructions after a root still belong to its document.
    if (settings.multipleRoots && this.rootName !== undefined && kind !== 'other markup' && kind !== 'text')
      this.beginNextDocument();
    if (kind === 'mark' && this.mayDeclare && (start === 0 || settings.multipleRoots)) return start + 1;
    if (kind === 'declaration') return this.readDeclaration(start);
    this.mayDeclare = false;
    if (kind === 'doctype') return this.readDoctype(start);
    if (kind === 'text' || kind === 'mark') this.refuseText(start);
    if (kind === 'start tag' && this.rootName !== undefined) this.refuseSecondRoot(start);
    this.isAtMarkup = true;
    return start;
  }

  private readSpace(start: number): number {
    const { source, entities, handler } = this.reading;
    const end = source.start + skipSpaceOfVersion(source.text, start - source.start, entities.isXml11);
    if (end > start && handler.spaceOutsideRoot) handler.spaceOutsideRoot(normalizeLineEnds(this.take(start, end)));
    return end;
  }

  /** [XMLDecl](https://www.w3.org/TR/xml/#NT-XMLDecl). Unlike XML 1.0, we let white space come before it. */
  private readDeclaration(start: number): number {
    const { reading } = this;
    if (this.rootName !== undefined) this.refuseNextDocument(start, MISPLACED_DECLARATION);
    if (!this.mayDeclare) reading.refuse(start, MISPLACED_DECLARATION);
    const text = this.take(start, reading.source.findAfter('>', start));
    if (!text.endsWith('>')) return start;
    const declaration = readDeclaration(text, 0);
    if (declaration === undefined) {
      const form = '<?xml version="1.0" encoding="NAME" standalone="yes" or "no"?>, the last two optional';
      const illegal = findIllegalCharacter(text);
      if (illegal !== -1) reading.refuse(start + illegal, whyIllegal(text, illegal));
      return reading.refuse(start + findDeclarationFault(text), `An XML declaration must be ${form}`);
    }
    this.mayDeclare = false;
    this.isStandalone = declaration.standalone === true;
    reading.entities.isXml11 = declaration.version === '1.1';
    reading.handler.instruction?.('xml', normalizeLineEnds(declaration.content));
    return start + text.length;
  }

  /** [doctypedecl](https://www.w3.org/TR/xml/#NT-doctypedecl), whose grammar is in `core`. */
  private readDoctype(start: number): number {
    const { reading, isStandalone } = this;
    const { source, entities, settings } = reading;
    if (this.rootName !== undefined) this.refuseNextDocument(start, FAULTS.misplacedDoctype);
    if (this.hasDoctype) reading.refuse(start, FAULTS.misplacedDoctype);
    const end = findTokenEnd(source.text, start - source.start);
    if (end === -1 && !source.isComplete) return start;
    const text = this.take(start, end === -1 ? source.end : source.start + end);
    const context = { entities, isStandalone, offset: start, allowsEntities: settings.doctypeEntities };
    const doctype = readDoctype(text, context, (code, reason, index) =>
      code === 'MALFORMED' && end !== -1
        ? reading.refuse(start + index, reason)
        : reading.failAt(start + index)(code, reason),
    );
    this.hasDoctype = true;
    reading.handler.doctype?.(doctype);
    return start + text.length;
  }

  /** Makes this stretch the token in hand, and returns its text. */
  private take(tokenStart: number, tokenEnd: number): string {
    const { reading } = this;
    reading.span = { tokenStart, tokenEnd };
    const text = reading.source.slice(tokenStart, tokenEnd);
    return reading.entities.isXml11 ? withLineEndsOfXml10(text) : text;
  }

  private beginNextDocument(): void {
    this.rootName = undefined;
    this.mayDeclare = true;
    this.isStandalone = this.hasDoctype = false;
    this.reading.entities.reset();
  }

  private refuseText(start: number): never {
    const { reading } = this;
    const rest = reading.source.slice(start);
    const reason = findIllegalCharacter(rest.slice(0, 2)) === 0 ? whyIllegal(rest, 0) : OUTSIDE_ROOT;
    // Repair needs an element, and input that does not start with one often has none.
    const mayHaveRoot = this.rootName !== undefined || !reading.source.isComplete || /<[^\s<>!?/]/.test(rest);
    return mayHaveRoot ? reading.refuse(start, reason) : reading.failAt(start)('MALFORMED', reason);
  }

  private refuseSecondRoot(start: number): never {
    const { reading } = this;
    const tag = reading.source.slice(start + '<'.length);
    const name = tag.slice(0, findNameEnd(tag, 0));
    if (name === '') reading.refuse(start, FAULTS.startsNoTag);
    const reason = 'A document has one root element, and this is a second';
    // Repair takes a root of the same name for data, and does not drop it. Nor does it prefer an empty root to what
    // follows, unless a declaration further on shows both to be a stray preamble.
    const isAfterEmptyRoot = reading.source.slice(reading.source.start, start).trimEnd().endsWith('/>');
    const isMendable = name !== this.rootName && (!isAfterEmptyRoot || tag.includes('<?xml '));
    if (isMendable) reading.refuse(start, words`${reason}; ${ADVICE_FOR_SEVERAL}`);
    return this.refuseNextDocument(start, reason);
  }

  private refuseNextDocument(start: number, reason: string): never {
    return this.reading.failAt(start)('MALFORMED', words`${reason}; ${ADVICE_FOR_SEVERAL}`);
  }
}

/** What the token is that starts with these characters, or `undefined` if that takes more text to tell. */
function kindOf(opening: string, isLast: boolean): TopLevelKind | undefined {
  const [first, second] = [opening[0], opening[1]];
  if (first !== '<') return first === undefined ? undefined : first === BYTE_ORDER_MARK ? 'mark' : 'text';
  if (!isLast && opening.length < DOCTYPE.length) {
    const isPrefix =
      DOCTYPE.startsWith(opening) || CDATA.startsWith(opening) || '<?xml'.startsWith(opening.toLowerCase());
    if (isPrefix) return undefined;
  }
  if (second === '?') return DECLARATION.test(opening) ? 'declaration' : 'other markup';
  if (second === '!') return opening === DOCTYPE ? 'doctype' : opening === CDATA ? 'text' : 'other markup';
  return second === '/' || second === undefined ? 'other markup' : 'start tag';
}
