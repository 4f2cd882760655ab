import { findIllegalCharacter, normalizeLineEnds } from '../characters';
import { whyIllegal } from '../messages';
import type { XmlDoctypeNode } from '../tree';
import { DtdCursor, type FailAt } from './cursor';
import { declarationEnd, externalId } from './grammar';
import { type DoctypeContext, InternalSubset } from './internal-subset';

const TERMINATORS: Readonly<Record<string, string>> = { '"': '"', "'": "'", '<!--': '-->', '<?': '?>' };

/** The index after the DOCTYPE that begins at `start`, or -1 if the text ends first. It checks nothing. */
export function findDoctypeEnd(text: string, start: number): number {
  const landmarks = /["'[\]>]|<!--|<\?/g;
  let isInSubset = false;
  landmarks.lastIndex = start;
  for (let found = landmarks.exec(text); found !== null; found = landmarks.exec(text)) {
    const terminator = TERMINATORS[found[0]];
    if (terminator !== undefined) {
      const end = text.indexOf(terminator, landmarks.lastIndex);
      if (end === -1) break;
      landmarks.lastIndex = end + terminator.length;
    } else if (found[0] !== '>') isInSubset = found[0] === '[';
    else if (!isInSubset) return landmarks.lastIndex;
  }
  return -1;
}

/** Reads text that must be one [doctypedecl](https://www.w3.org/TR/xml/#NT-doctypedecl), and nothing more. */
export function readDoctype(text: string, context: DoctypeContext, failAt: FailAt): XmlDoctypeNode {
  const illegal = findIllegalCharacter(text);
  if (illegal !== -1) failAt('MALFORMED', whyIllegal(text, illegal), illegal);
  const cursor = new DtdCursor(text, failAt);
  cursor.expect('<!DOCTYPE');
  cursor.expectSpace();
  const doctype: XmlDoctypeNode = { type: 'doctype', name: cursor.name() };
  if (cursor.takeSpace() && !cursor.sees('[') && !cursor.sees('>')) {
    const id = externalId(cursor);
    if (id.public !== undefined) doctype.public = normalizeLineEnds(id.public);
    doctype.system = normalizeLineEnds(id.system!);
    cursor.takeSpace();
  }
  if (cursor.take('[')) {
    const start = cursor.index;
    new InternalSubset(cursor, context, doctype.system !== undefined).read();
    doctype.internalSubset = normalizeLineEnds(text.slice(start, cursor.index));
    cursor.expect(']');
  }
  declarationEnd(cursor);
  if (!cursor.isAtEnd) cursor.refuse('nothing more');
  return doctype;
}
