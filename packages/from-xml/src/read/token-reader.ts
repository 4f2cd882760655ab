import {
  createAttributeExpander,
  type Entities,
  Expander,
  type Expansion,
  type Fail,
  sizeOfExpansion,
  whyTooDeep,
} from '@bixml/core';
import {
  attributesOf,
  type EntityUse,
  type PlainToken,
  type TextPart,
  type Token,
  type Tokenizer,
  type TokenizerClass,
  type TokenizerSetup,
  type TokenSink,
} from '../tokenize/tokens';
import { type EntityToken, parseEntityContent } from './entity-content';
import type { Attributes, Handler } from './events';

export interface TokenReaderSetup extends TokenizerSetup {
  Tokenizer: TokenizerClass;
  handler: Handler;
  entities: Entities;
  maxDepth: number;
  /** The state in which the scanner has left the document. */
  openNames: string[];
  hasRoot: boolean;
  failAt: (offset: number) => Fail;
}

/** The reference path: reads all of XML through a tokenizer, expands entities, and guards the depth. */
export class TokenReader implements TokenSink {
  readonly tokenizer: Tokenizer;
  readonly openNames: string[];
  hasRoot: boolean;
  readonly failAt: (offset: number) => Fail;
  contentInEntity: string | undefined;
  /** The reference whose markup is being played back. */
  private entityUse: EntityUse | undefined;
  private readonly expandAttributeEntity: ReturnType<typeof createAttributeExpander>;
  private readonly contentExpander: Expander<EntityToken>;

  constructor(private readonly setup: TokenReaderSetup) {
    const { entities, Tokenizer } = setup;
    this.openNames = setup.openNames;
    this.hasRoot = setup.hasRoot;
    this.failAt = setup.failAt;
    this.tokenizer = new Tokenizer(setup, this);
    this.expandAttributeEntity = createAttributeExpander(entities);
    this.contentExpander = new Expander(entities, (text, offset, fail) =>
      parseEntityContent(text, entities, Tokenizer, (name) => this.expandAttributeEntity(name, offset, fail), fail),
    );
  }

  /** Where the token in hand starts, or the reference to the entity that holds it. */
  get tokenStart(): number {
    return this.entityUse?.start ?? this.tokenizer.tokenStart;
  }

  get tokenEnd(): number {
    return this.entityUse?.end ?? this.tokenizer.tokenEnd;
  }

  receive(token: Token): void {
    if (token.kind === 'text') for (const part of token.parts) this.text(part);
    else if (token.kind === 'open') this.openElement(token.name, attributesOf(token, this.expandInAttribute));
    else this.passOn(token);
  }

  private readonly expandInAttribute = (use: EntityUse): string => {
    const fail = this.failAt(use.start);
    const text = this.expandAttributeEntity(use.entity, use.end, fail);
    this.setup.entities.spend(text.length, use.end, fail);
    return text;
  };

  private openElement(name: string, attributes: Attributes | undefined): void {
    const { handler, maxDepth } = this.setup;
    this.hasRoot = true;
    if (this.openNames.push(name) - 1 > maxDepth) this.failAt(this.tokenStart)('TOO_DEEP', whyTooDeep(maxDepth));
    handler.openElement(name, attributes, false);
  }

  private passOn(token: PlainToken): void {
    const { handler } = this.setup;
    if (token.kind === 'instruction') handler.instruction?.(token.name, token.value);
    else if (token.kind !== 'close') handler[token.kind]?.(token.value);
    else {
      handler.closeElement();
      this.openNames.pop();
    }
  }

  private text(part: TextPart): void {
    const { handler } = this.setup;
    if (part === '') return;
    if (typeof part !== 'string') this.expandInContent(part);
    else if (this.openNames.length > 0) handler.text(part);
    else handler.spaceOutsideRoot?.(part);
  }

  private expandInContent(use: EntityUse): void {
    const fail = this.failAt(use.start);
    const expansion = this.contentExpander.expand(use.entity, use.end, fail);
    this.setup.entities.spend(sizeOfExpansion(expansion), use.end, fail);
    this.entityUse = use;
    const upcoming: Expansion<EntityToken>[] = [expansion];
    for (let piece = upcoming.pop(); piece !== undefined; piece = upcoming.pop()) {
      if (typeof piece === 'string') this.text(piece);
      else if (!('kind' in piece))
        for (let index = piece.pieces.length - 1; index >= 0; index--) upcoming.push(piece.pieces[index]!);
      else if (piece.kind !== 'open') this.passOn(piece);
      else {
        this.contentInEntity = piece.content;
        this.openElement(piece.name, piece.attributes && { ...piece.attributes });
      }
    }
    this.entityUse = this.contentInEntity = undefined;
  }
}
