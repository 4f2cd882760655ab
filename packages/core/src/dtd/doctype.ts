import { findIllegalCharacter, normalizeLineEnds } from '../characters';
import { whyIllegal } from '../messages';
import type { XmlDoctypeNode } from '../tree';
import { DtdCursor, type FailAt } from './cursor';
import { declarationEnd, externalId } from './grammar';
import { type DoctypeContext, InternalSubset } from './internal-subset';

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
