import {
  createAttributeExpander,
  type Entities,
  Expander,
  type Expansion,
  type Fail,
  sizeOfExpansion,
  whyTooDeep,
} from '@bixml/core';
import { type EntityToken, parseEntityContent } from './entity-content';
import type { Attributes, Handler } from './events';
import { type EntityUse, SaxesTokenizer, type TokenSink } from './saxes-tokenizer';
import type { SourceText } from './source-text';

export interface SaxesReaderSetup {
  source: SourceText;
  handler: Handler;
  entities: Entities;
  maxDepth: number;
  /** The elements that are open where saxes takes over. */
  openNames: string[];
  primer: string;
  failAt(offset: number): Fail;
}

/** The reference path: reads all of XML through saxes, expands entities, and guards the depth. */
export class SaxesReader implements TokenSink {
  readonly tokenizer: SaxesTokenizer;
  readonly openNames: string[];
  /** The reference whose markup is being played back. */
  entityUse: EntityUse | undefined;
  contentInEntity: string | undefined;
  private readonly handler: Handler;
  private readonly expandAttributeEntity: ReturnType<typeof createAttributeExpander>;
  private readonly contentExpander: Expander<EntityToken>;

  constructor(private readonly setup: SaxesReaderSetup) {
    const { entities } = setup;
    this.handler = setup.handler;
    this.openNames = setup.openNames;
    this.tokenizer = new SaxesTokenizer(setup.source, this, entities.isXml11, setup.primer);
    this.expandAttributeEntity = createAttributeExpander(entities);
    this.contentExpander = new Expander(entities, (text, offset, fail) =>
      parseEntityContent(text, entities, (name) => this.expandAttributeEntity(name, offset, fail), fail),
    );
  }

  get isInRoot(): boolean {
    return this.openNames.length > 0;
  }

  /** Where the token in hand starts, or the reference to the entity that holds it. */
  get tokenStart(): number {
    return this.entityUse?.start ?? this.tokenizer.tokenStart;
  }

  get tokenEnd(): number {
    return this.entityUse?.end ?? this.tokenizer.tokenEnd;
  }

  failAt(offset: number): Fail {
    return this.setup.failAt(offset);
  }

  expandInAttribute(use: EntityUse): string {
    const fail = this.failAt(use.start);
    const text = this.expandAttributeEntity(use.entity, use.end, fail);
    this.setup.entities.spend(text.length, use.end, fail);
    return text;
  }

  openElement(name: string, attributes: Attributes | undefined): void {
    const { maxDepth } = this.setup;
    this.openNames.push(name);
    if (this.openNames.length - 1 > maxDepth) {
      this.failAt(this.tokenStart)('TOO_DEEP', whyTooDeep(maxDepth));
    }
    this.handler.openElement(name, attributes, false);
  }

  closeElement(): void {
    this.handler.closeElement();
    this.openNames.pop();
  }

  text(parts: (string | EntityUse)[]): void {
    for (const part of parts) {
      if (part === '') continue;
      if (!this.isInRoot) this.handler.spaceOutsideRoot?.(part as string);
      else if (typeof part === 'string') this.handler.text(part);
      else this.expandInContent(part);
    }
  }

  cdata(value: string): void {
    this.handler.cdata(value);
  }

  comment(value: string): void {
    this.handler.comment?.(value);
  }

  instruction(name: string, value: string): void {
    this.handler.instruction?.(name, value);
  }

  private expandInContent(use: EntityUse): void {
    const fail = this.failAt(use.start);
    const expansion = this.contentExpander.expand(use.entity, use.end, fail);
    this.setup.entities.spend(sizeOfExpansion(expansion), use.end, fail);
    this.entityUse = use;
    const upcoming: Expansion<EntityToken>[] = [expansion];
    for (let piece = upcoming.pop(); piece !== undefined; piece = upcoming.pop()) {
      if (typeof piece === 'string') this.text([piece]);
      else if ('kind' in piece) this.play(piece);
      else for (let index = piece.pieces.length - 1; index >= 0; index--) upcoming.push(piece.pieces[index]!);
    }
    this.entityUse = this.contentInEntity = undefined;
  }

  private play(token: EntityToken): void {
    if (token.kind === 'open') {
      this.contentInEntity = token.content;
      this.openElement(token.name, token.attributes && { ...token.attributes });
    } else if (token.kind === 'close') this.closeElement();
    else if (token.kind === 'instruction') this.instruction(token.name, token.value);
    else this[token.kind](token.value);
  }
}
