import {
  createAttributeExpander,
  DEFAULT_DEPTH,
  Entities,
  type Expansion,
  type Fail,
  getOwn,
  sizeOfExpansion,
  whyTooDeep,
} from '@bixml/core';
import { createContentExpander, type EntityToken } from '@bixml/from-xml';
import type { RepairOptions } from '../options';

/**
 * Judges the references to entities that the document or the caller defines. They stay in the output as they are, so they
 * are expanded here, with the reader's own code, only to learn whether the reader will accept them.
 */
export class EntityUses {
  readonly entities: Entities;
  private expandInContent: ReturnType<typeof createContentExpander> | undefined;
  private expandInAttribute: ReturnType<typeof createAttributeExpander> | undefined;

  constructor(private readonly options: RepairOptions) {
    this.entities = new Entities(options);
  }

  /** Each of several documents has entities of its own. */
  forget(): void {
    this.entities.reset();
    this.expandInContent = this.expandInAttribute = undefined;
  }

  isDefined(name: string): boolean {
    return this.entities.kindOf(name) !== undefined || getOwn(this.options.entities ?? {}, name) !== undefined;
  }

  /** `offset` is where the reference ends in the output, on which the limit of expansion depends. */
  checkInAttribute(name: string, offset: number, fail: Fail): void {
    this.expandInAttribute ??= createAttributeExpander(this.entities);
    this.entities.spend(this.expandInAttribute(name, offset, fail).length, offset, fail);
  }

  /** `depth` counts the elements that are open at the reference. */
  checkInContent(name: string, offset: number, depth: number, fail: Fail): void {
    this.expandInContent ??= createContentExpander(this.entities);
    const expansion = this.expandInContent(name, offset, fail);
    this.entities.spend(sizeOfExpansion(expansion), offset, fail);
    checkDepth(depth + depthOf(expansion), this.options, fail);
  }
}

/** `depth` counts the open elements, with the root. */
export function checkDepth(depth: number, { maxDepth = DEFAULT_DEPTH }: RepairOptions, fail: Fail): void {
  if (depth - 1 > maxDepth) fail('TOO_DEEP', whyTooDeep(maxDepth));
}

/** How deeply the elements of an expansion nest. Entities nest without limit, so this uses a stack and not recursion. */
function depthOf(expansion: Expansion<EntityToken>): number {
  let depth = 0;
  let deepest = 0;
  const upcoming = [expansion];
  for (let piece = upcoming.pop(); piece !== undefined; piece = upcoming.pop()) {
    if (typeof piece === 'string') continue;
    if (!('kind' in piece)) for (const inner of piece.pieces.toReversed()) upcoming.push(inner);
    else if (piece.kind === 'open') deepest = Math.max(deepest, ++depth);
    else if (piece.kind === 'close') depth--;
  }
  return deepest;
}
