// The rules of the DOCTYPE grammar that need no state. Each starts after the keyword that selects it.
import { HYPHENS_IN_COMMENT, MISPLACED_DECLARATION } from '../messages';
import { isName } from '../names';
import type { DtdCursor } from './cursor';

export interface ExternalId {
  public?: string;
  system?: string;
}

const OCCURRENCES = ['?', '*', '+'];
const WORD_TYPES = ['CDATA', 'IDREFS', 'IDREF', 'ID', 'ENTITIES', 'ENTITY', 'NMTOKENS', 'NMTOKEN'];

/** [PubidLiteral](https://www.w3.org/TR/xml/#NT-PubidLiteral), without its quotes. */
export function isPublicId(text: string): boolean {
  return !/[^ \r\n\w\-'()+,./:=?;!*#@$%]/.test(text);
}

/** [PITarget](https://www.w3.org/TR/xml/#NT-PITarget) */
export function isInstructionTarget(name: string): boolean {
  return isName(name) && name.toLowerCase() !== 'xml';
}

/** [ExternalID](https://www.w3.org/TR/xml/#NT-ExternalID). Only a notation may have a public identifier alone. */
export function externalId(cursor: DtdCursor, isNotation = false): ExternalId {
  const keyword = cursor.takeAny(['SYSTEM', 'PUBLIC']) ?? cursor.refuse('SYSTEM or PUBLIC');
  cursor.expectSpace();
  const literal = cursor.quoted();
  if (keyword === 'SYSTEM') return { system: literal };
  if (!isPublicId(literal))
    cursor.fail('MALFORMED', 'The public identifier holds a character that is not allowed there');
  const isSpaced = cursor.takeSpace();
  if (isNotation && !cursor.isAtQuote) return { public: literal };
  if (!isSpaced) cursor.refuse('white space and a system identifier');
  return { public: literal, system: cursor.quoted() };
}

/** [elementdecl](https://www.w3.org/TR/xml/#NT-elementdecl) */
export function elementDecl(cursor: DtdCursor): void {
  spacedName(cursor);
  if (cursor.takeAny(['EMPTY', 'ANY']) === undefined) {
    cursor.expect('(');
    cursor.takeSpace();
    if (cursor.take('#PCDATA')) mixed(cursor);
    else children(cursor);
  }
  declarationEnd(cursor);
}

/** [Mixed](https://www.w3.org/TR/xml/#NT-Mixed) */
function mixed(cursor: DtdCursor): void {
  if (alternatives(cursor, () => cursor.name()) > 0) cursor.expect('*');
  else cursor.take('*');
}

/** [children](https://www.w3.org/TR/xml/#NT-children). Groups nest without limit, so they go on a stack of our own. */
function children(cursor: DtdCursor): void {
  const separators: (string | undefined)[] = [undefined];
  for (;;) {
    for (cursor.takeSpace(); cursor.take('('); cursor.takeSpace()) separators.push(undefined);
    cursor.name();
    cursor.takeAny(OCCURRENCES);
    for (cursor.takeSpace(); cursor.take(')'); cursor.takeSpace()) {
      cursor.takeAny(OCCURRENCES);
      separators.pop();
      if (separators.length === 0) return;
    }
    const chosen = separators.pop();
    const allowed = chosen === undefined ? [',', '|'] : [chosen];
    separators.push(cursor.takeAny(allowed) ?? cursor.refuse(`"${allowed.join('", "')}" or ")"`));
  }
}

/** [AttlistDecl](https://www.w3.org/TR/xml/#NT-AttlistDecl) */
export function attlistDecl(cursor: DtdCursor, checkDefault: (value: string) => void): void {
  cursor.expectSpace();
  cursor.name();
  while (cursor.takeSpace() && !cursor.sees('>')) {
    cursor.name();
    cursor.expectSpace();
    attType(cursor);
    cursor.expectSpace();
    if (cursor.takeAny(['#REQUIRED', '#IMPLIED']) !== undefined) continue;
    if (cursor.take('#FIXED')) cursor.expectSpace();
    checkDefault(cursor.quoted());
  }
  cursor.expect('>');
}

/** [AttType](https://www.w3.org/TR/xml/#NT-AttType) */
function attType(cursor: DtdCursor): void {
  if (cursor.takeAny(WORD_TYPES) !== undefined) return;
  const isNotation = cursor.take('NOTATION');
  if (isNotation) cursor.expectSpace();
  if (!cursor.take('(')) cursor.refuse('an attribute type');
  const choice = (): string => (isNotation ? cursor.name() : cursor.nameToken());
  cursor.takeSpace();
  choice();
  alternatives(cursor, choice);
}

/** [NotationDecl](https://www.w3.org/TR/xml/#NT-NotationDecl) */
export function notationDecl(cursor: DtdCursor): void {
  spacedName(cursor);
  externalId(cursor, true);
  declarationEnd(cursor);
}

/** [NDataDecl](https://www.w3.org/TR/xml/#NT-NDataDecl), if it is there. */
export function nDataDecl(cursor: DtdCursor): boolean {
  if (!cursor.takeSpace() || !cursor.take('NDATA')) return false;
  cursor.expectSpace();
  cursor.name();
  return true;
}

/** [Comment](https://www.w3.org/TR/xml/#NT-Comment) */
export function comment(cursor: DtdCursor): void {
  cursor.until('--');
  if (!cursor.take('>')) cursor.fail('MALFORMED', HYPHENS_IN_COMMENT);
}

/** [PI](https://www.w3.org/TR/xml/#NT-PI) */
export function instruction(cursor: DtdCursor): void {
  if (!isInstructionTarget(cursor.name())) cursor.fail('MALFORMED', MISPLACED_DECLARATION);
  if (cursor.take('?>')) return;
  cursor.expectSpace();
  cursor.until('?>');
}

export function spacedName(cursor: DtdCursor): string {
  cursor.expectSpace();
  const name = cursor.name();
  cursor.expectSpace();
  return name;
}

export function declarationEnd(cursor: DtdCursor): void {
  cursor.takeSpace();
  cursor.expect('>');
}

/** `(S? '|' S? choice)* S? ')'`. Returns how many choices there were. */
function alternatives(cursor: DtdCursor, choice: () => void): number {
  let count = 0;
  for (cursor.takeSpace(); cursor.take('|'); cursor.takeSpace()) {
    cursor.takeSpace();
    choice();
    count++;
  }
  cursor.expect(')');
  return count;
}
