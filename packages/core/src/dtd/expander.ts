import { shorten } from '../describe';
import { words } from '../wording';
import type { Fail } from '../xml-error';
import type { Entities, EntityLink } from './entities';

/** Text that holds markup, with the number of characters that it stands for. */
export interface SizedMarkup {
  readonly size: number;
}

/** Several expansions in a row, of which at least one is markup. */
export interface Sequence<Piece extends SizedMarkup> extends SizedMarkup {
  readonly pieces: readonly Expansion<Piece>[];
}

export type Expansion<Piece extends SizedMarkup> = string | Piece | Sequence<Piece>;

export type EntityParser<Piece> = (text: string, offset: number, fail: Fail) => (string | EntityLink | Piece)[];

interface Pending<Piece extends SizedMarkup> {
  name: string;
  parts: (string | EntityLink | Piece)[];
  next: number;
  pieces: Expansion<Piece>[];
  size: number;
}

export function sizeOfExpansion(expansion: string | SizedMarkup): number {
  return typeof expansion === 'string' ? expansion.length : expansion.size;
}

/**
 * Works out what entities expand to. Each is parsed once and shared by those that refer to it, so the size of an
 * expansion is known, and can be refused, long before it is spelled out. A loop stands in for recursion, since a chain of
 * entities can be as long as the document.
 */
export class Expander<Piece extends SizedMarkup> {
  private readonly finished = new Map<string, Expansion<Piece>>();

  constructor(
    private readonly entities: Entities,
    private readonly parse: EntityParser<Piece>,
  ) {}

  expand(name: string, offset: number, fail: Fail): Expansion<Piece> {
    const known = this.finished.get(name);
    if (known !== undefined) return known;
    const stack = [this.begin(name, offset, fail)];
    const begun = new Set([name]);
    for (let entity = stack.at(-1); entity !== undefined; entity = stack.at(-1)) {
      const missing = this.gather(entity, offset, fail);
      if (missing === undefined) {
        this.finished.set(entity.name, join(entity));
        stack.pop();
      } else {
        if (begun.has(missing)) fail('BAD_ENTITY', `The entity &${shorten(missing)}; contains itself`);
        begun.add(missing);
        stack.push(this.begin(missing, offset, fail));
      }
    }
    return this.finished.get(name)!;
  }

  private begin(name: string, offset: number, fail: Fail): Pending<Piece> {
    const failInside: Fail = (code, reason) => fail(code, words`In the entity &${shorten(name)};: ${reason}`);
    const parts = this.parse(this.entities.replacementOf(name, fail), offset, failInside);
    return { name, parts, next: 0, pieces: [], size: 0 };
  }

  /** Takes the entity's parts up to the first one that is not expanded yet, and returns that one's name. */
  private gather(entity: Pending<Piece>, offset: number, fail: Fail): string | undefined {
    const { parts, pieces } = entity;
    for (; entity.next < parts.length; entity.next++) {
      const part = parts[entity.next]!;
      const piece = isLink(part) ? this.finished.get(part.entity) : part;
      if (piece === undefined) return (part as EntityLink).entity;
      entity.size += sizeOfExpansion(piece);
      this.entities.checkRoom(entity.size, offset, fail);
      const last = pieces.at(-1);
      if (typeof piece === 'string' && typeof last === 'string') pieces[pieces.length - 1] = last + piece;
      else if (piece !== '') pieces.push(piece);
    }
    return undefined;
  }
}

function isLink(part: string | object): part is EntityLink {
  return typeof part !== 'string' && 'entity' in part;
}

/**
 * An entity with only one piece is that piece itself. Otherwise a long chain of entities that each wrap the next would
 * have to be walked at every use, however little text it gives.
 */
function join<Piece extends SizedMarkup>({ pieces, size }: Pending<Piece>): Expansion<Piece> {
  return pieces.length > 1 ? { pieces, size } : (pieces[0] ?? '');
}

/** Expands entities as [an attribute value](https://www.w3.org/TR/xml/#AVNormalize) does: to text alone. */
export function createAttributeExpander(entities: Entities): (name: string, offset: number, fail: Fail) => string {
  const expander = new Expander<never>(entities, (text, _offset, fail) => {
    if (text.includes('<')) fail('MALFORMED', 'A "<" is not allowed in an attribute value');
    return entities.split(text, (stretch) => stretch.replace(/[\t\n\r]/g, ' '), fail);
  });
  return (name, offset, fail) => expander.expand(name, offset, fail) as string;
}
