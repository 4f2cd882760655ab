import {
  ADVICE_TO_REPAIR,
  createAttributeExpander,
  type Expansion,
  type Fail,
  sizeOfExpansion,
  words,
} from '@bixml/core';
import type { Reading } from '../read/reading';
import { createContentExpander, type EntityToken } from './entity-content';
import type { EntityUse, TextPart } from './text-parts';

interface Expanders {
  inAttribute: ReturnType<typeof createAttributeExpander>;
  inContent: ReturnType<typeof createContentExpander>;
  /** Which of the input's documents they have worked for. Each document has entities of its own. */
  edition: number;
}

/** Expands the entities in a token that the body reader has checked, and counts what they produce against the limit. */
export class EntityReader {
  private known: Expanders | undefined = undefined;

  constructor(private readonly reading: Reading) {}

  attributeValue(parts: readonly TextPart[]): string {
    let value = '';
    for (const part of parts) {
      if (typeof part === 'string') value += part;
      else {
        const fail = this.failAt(part);
        const text = this.expanders.inAttribute(part.entity, part.tokenEnd, fail);
        this.reading.entities.spend(text.length, part.tokenEnd, fail);
        value += text;
      }
    }
    return value;
  }

  /** Sends the handler a run of text, with the text and markup of its entities. `depth` counts the open elements. */
  reportText(parts: readonly TextPart[], depth: number): void {
    const { reading } = this;
    for (const part of parts) {
      if (typeof part === 'string') this.play(part, depth);
      else {
        const fail = this.failAt(part);
        const expansion = this.expanders.inContent(part.entity, part.tokenEnd, fail);
        reading.entities.spend(sizeOfExpansion(expansion), part.tokenEnd, fail);
        reading.span = part;
        this.play(expansion, depth);
        reading.span = reading.contentInEntity = undefined;
      }
    }
  }

  /** Entities nest without limit, so what is still to come waits on a stack of our own. */
  private play(expansion: Expansion<EntityToken>, depth: number): void {
    if (typeof expansion === 'string') return expansion === '' ? undefined : this.reading.handler.text(expansion);
    const upcoming: Expansion<EntityToken>[] = [expansion];
    for (let piece = upcoming.pop(); piece !== undefined; piece = upcoming.pop()) {
      if (piece === '') continue;
      if (typeof piece === 'string') this.reading.handler.text(piece);
      else if ('kind' in piece) this.playToken(piece, depth);
      else for (let index = piece.pieces.length - 1; index >= 0; index--) upcoming.push(piece.pieces[index]!);
    }
  }

  private playToken(token: EntityToken, depth: number): void {
    const { reading } = this;
    const { handler, namesInEntity } = reading;
    if (token.kind === 'open') {
      reading.checkDepth(depth + namesInEntity.push(token.name));
      reading.contentInEntity = token.content;
      handler.openElement(token.name, token.attributes && { ...token.attributes }, false);
    } else if (token.kind === 'close') {
      handler.closeElement();
      namesInEntity.pop();
    } else if (token.kind === 'instruction') handler.instruction?.(token.name, token.value);
    else handler[token.kind]?.(token.value);
  }

  private get expanders(): Expanders {
    const { entities } = this.reading;
    if (this.known?.edition === entities.edition) return this.known;
    const inAttribute = createAttributeExpander(entities);
    const inContent = createContentExpander(entities);
    return (this.known = { inAttribute, inContent, edition: entities.edition });
  }

  private failAt({ entity, tokenStart }: EntityUse): Fail {
    const { reading } = this;
    return (code, reason) => {
      const isUndeclared = code === 'BAD_ENTITY' && reading.entities.kindOf(entity) === undefined;
      return reading.failAt(tokenStart)(code, isUndeclared ? words`${reason}${ADVICE_TO_REPAIR}` : reason);
    };
  }
}
