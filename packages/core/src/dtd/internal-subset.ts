import { normalizeLineEnds } from '../characters';
import { shorten } from '../describe';
import { readReference } from '../references';
import { type Term, words } from '../wording';
import { DtdCursor } from './cursor';
import type { Entities, EntityDeclaration } from './entities';
import { createAttributeExpander } from './expander';
import {
  attlistDecl,
  comment,
  declarationEnd,
  elementDecl,
  externalId,
  instruction,
  nDataDecl,
  notationDecl,
  spacedName,
} from './grammar';

export interface DoctypeContext {
  /** Receives the general entities that are declared. */
  entities: Entities;
  allowsEntities: boolean;
  isStandalone: boolean;
  /** Where the DOCTYPE starts in the input. */
  offset: number;
}

const UNLESS_ALLOWED: Term = { kind: 'allowEntities', text: 'unless the option doctypeEntities is on' };

/** Checks an [intSubset](https://www.w3.org/TR/xml/#NT-intSubset), and keeps its entities. */
export class InternalSubset {
  private readonly parameters = new Map<string, EntityDeclaration>();
  /** The parameter entities that are being read, innermost last. */
  private readonly included: { name: string; cursor: DtdCursor }[] = [];
  private readonly includedNames = new Set<string>();
  private readonly expandInAttribute: ReturnType<typeof createAttributeExpander>;
  /** After a file that was not read, [no declaration counts](https://www.w3.org/TR/xml/#proc-types). */
  private isShadowed = false;

  constructor(
    private readonly document: DtdCursor,
    private readonly context: DoctypeContext,
    private hasUnreadParts: boolean,
  ) {
    this.expandInAttribute = createAttributeExpander(context.entities);
  }

  /** Reads up to the closing bracket. */
  read(): void {
    for (;;) {
      const cursor = this.included.at(-1)?.cursor ?? this.document;
      cursor.takeSpace();
      if (cursor === this.document && cursor.sees(']')) return;
      if (cursor !== this.document && cursor.isAtEnd) this.includedNames.delete(this.included.pop()!.name);
      else this.markupDecl(cursor);
    }
  }

  private get offset(): number {
    return this.context.offset + this.document.index;
  }

  /** [markupdecl](https://www.w3.org/TR/xml/#NT-markupdecl) */
  private markupDecl(cursor: DtdCursor): void {
    if (cursor.take('<!ELEMENT')) elementDecl(cursor);
    else if (cursor.take('<!ATTLIST')) attlistDecl(cursor, (value) => this.checkDefault(cursor, value));
    else if (cursor.take('<!ENTITY')) this.entityDecl(cursor);
    else if (cursor.take('<!NOTATION')) notationDecl(cursor);
    else if (cursor.take('<!--')) comment(cursor);
    else if (cursor.take('<?')) instruction(cursor);
    else if (cursor.take('%')) this.peReference(cursor);
    else cursor.refuse('a declaration or "]"');
  }

  /** [PEReference](https://www.w3.org/TR/xml/#NT-PEReference) */
  private peReference(cursor: DtdCursor): void {
    const { entities, isStandalone } = this.context;
    const name = cursor.name();
    const shown = `%${shorten(name)};`;
    cursor.expect(';');
    const declaration = this.parameters.get(name);
    if (declaration === undefined && isStandalone) cursor.fail('BAD_ENTITY', `The entity ${shown} is not defined`);
    if (declaration?.kind !== 'internal') {
      this.hasUnreadParts = true;
      this.isShadowed = !isStandalone;
      return;
    }
    if (this.includedNames.has(name)) cursor.fail('BAD_ENTITY', `The entity ${shown} contains itself`);
    entities.spend(declaration.text.length, this.offset, cursor.fail);
    const inside = new DtdCursor(declaration.text, (code, reason) =>
      this.document.fail(code, words`In the entity ${shown}: ${reason}`),
    );
    this.included.push({ name, cursor: inside });
    this.includedNames.add(name);
  }

  /** [EntityDecl](https://www.w3.org/TR/xml/#NT-EntityDecl) */
  private entityDecl(cursor: DtdCursor): void {
    const start = cursor.index;
    const isParameter = cursor.takeSpace() && cursor.take('%');
    if (!isParameter) cursor.index = start;
    const name = spacedName(cursor);
    if (!isParameter && !this.context.allowsEntities) {
      cursor.fail(
        'BAD_ENTITY',
        words`The DOCTYPE declares the entity &${shorten(name)};, which is refused ${UNLESS_ALLOWED}`,
      );
    }
    const definition = this.entityDef(cursor, isParameter);
    const declaration: EntityDeclaration = this.isShadowed ? { kind: 'shadowed' } : definition;
    declarationEnd(cursor);
    if (!isParameter) this.context.entities.declare(name, declaration);
    else if (!this.parameters.has(name)) this.parameters.set(name, declaration);
  }

  /** [EntityDef](https://www.w3.org/TR/xml/#NT-EntityDef) */
  private entityDef(cursor: DtdCursor, isParameter: boolean): EntityDeclaration {
    if (cursor.isAtQuote) return { kind: 'internal', text: this.entityValue(cursor) };
    externalId(cursor);
    return { kind: !isParameter && nDataDecl(cursor) ? 'unparsed' : 'external' };
  }

  /** [EntityValue](https://www.w3.org/TR/xml/#NT-EntityValue): characters are resolved now, entities at each use. */
  private entityValue(cursor: DtdCursor): string {
    const literal = cursor === this.document ? normalizeLineEnds(cursor.quoted()) : cursor.quoted();
    if (literal.includes('%'))
      cursor.fail('MALFORMED', 'A "%" is not allowed in an entity value here; write it as &#37;');
    let text = '';
    let start = 0;
    for (let index = literal.indexOf('&'); index !== -1; index = literal.indexOf('&', start)) {
      const reference = readReference(literal, index, this.context.entities.isXml11, cursor.fail);
      text +=
        'character' in reference
          ? literal.slice(start, index) + reference.character
          : literal.slice(start, reference.end);
      start = reference.end;
    }
    return text + literal.slice(start);
  }

  /** Defaults are never applied, but a document with an ill-formed one is ill-formed. */
  private checkDefault(cursor: DtdCursor, value: string): void {
    const { entities, isStandalone } = this.context;
    if (value.includes('<')) cursor.fail('MALFORMED', 'A "<" is not allowed in an attribute value');
    for (const part of entities.split(value, (stretch) => stretch, cursor.fail)) {
      if (typeof part === 'string' || this.isShadowed) continue;
      const mayBeDeclaredElsewhere = this.hasUnreadParts && !isStandalone && entities.kindOf(part.entity) === undefined;
      if (!mayBeDeclaredElsewhere) this.expandInAttribute(part.entity, this.offset, cursor.fail);
    }
  }
}
