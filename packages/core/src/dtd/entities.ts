import { shorten } from '../describe';
import { getOwn } from '../objects';
import { BUILT_IN_ENTITIES, readReference } from '../references';
import { theOption, words } from '../wording';
import type { Fail } from '../xml-error';

/** What a DOCTYPE says of an entity. Only an internal one has text. */
export type EntityDeclaration = { kind: 'internal'; text: string } | { kind: 'external' | 'unparsed' | 'shadowed' };

/** A reference to another entity, among the parts of an entity's text. */
export interface EntityLink {
  entity: string;
}

export interface EntityOptions {
  entities?: Readonly<Record<string, string>>;
  maxEntityExpansion?: number;
}

const LEAST_EXPANSION_LIMIT = 1_000_000;
const EXPANSION_PER_CHARACTER_READ = 10;

const WHY_UNREADABLE = {
  undeclared:
    "is not defined in the document. XML has only &amp; &lt; &gt; &quot; and &apos;, not HTML's names, and bixml opens no external DTD",
  external: 'is external, and bixml never opens another file',
  unparsed: 'names unparsed data, which has no text',
  shadowed: 'is declared after a reference to an external file, which could override it and which bixml never opens',
};

/** The general entities of one document, and how much text they have produced. */
export class Entities {
  isXml11 = false;
  /** Characters produced so far. */
  expanded = 0;
  /** Changes whenever the declarations are forgotten, which makes all that was expanded from them stale. */
  edition = 0;
  private readonly declarations = new Map<string, EntityDeclaration>();

  constructor(private readonly options: EntityOptions) {}

  /** Starts the next document of the same input. What the earlier ones produced still counts against the limit. */
  reset(): void {
    this.isXml11 = false;
    if (this.declarations.size === 0) return;
    this.declarations.clear();
    this.edition++;
  }

  /** The first declaration of a name is the one that binds. */
  declare(name: string, declaration: EntityDeclaration): void {
    if (!this.declarations.has(name)) this.declarations.set(name, declaration);
  }

  kindOf(name: string): EntityDeclaration['kind'] | undefined {
    return this.declarations.get(name)?.kind;
  }

  /** The entity's replacement text, which may hold references and markup. */
  replacementOf(name: string, fail: Fail): string {
    const declaration = this.declarations.get(name);
    if (declaration?.kind === 'internal') return declaration.text;
    const given = getOwn(this.options.entities ?? {}, name);
    // Text from the option `entities` must never be read as markup, so its special characters are written as
    // references.
    if (given !== undefined) return given.replace(/[&<>\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
    const why = WHY_UNREADABLE[declaration?.kind ?? 'undeclared'];
    return fail('BAD_ENTITY', words`The entity &${shorten(name)}; ${why}; give its text with ${theOption('entities')}`);
  }

  /** Splits text without markup at its entity references. `literal` sees the stretches between all references. */
  split(text: string, literal: (stretch: string) => string, fail: Fail): (string | EntityLink)[] {
    const parts: (string | EntityLink)[] = [];
    let start = 0;
    for (let index = text.indexOf('&'); index !== -1; index = text.indexOf('&', start)) {
      const reference = readReference(text, index, this.isXml11, fail);
      const part =
        'character' in reference
          ? reference.character
          : (BUILT_IN_ENTITIES.get(reference.name) ?? { entity: reference.name });
      parts.push(literal(text.slice(start, index)), part);
      start = reference.end;
    }
    parts.push(literal(text.slice(start)));
    return parts;
  }

  /** Refuses `size` more characters of expansion if, at this offset of the input, they would pass the limit. */
  checkRoom(size: number, offset: number, fail: Fail): void {
    const limit =
      this.options.maxEntityExpansion ?? Math.max(LEAST_EXPANSION_LIMIT, EXPANSION_PER_CHARACTER_READ * offset);
    if (this.expanded + size > limit) {
      fail(
        'TOO_LARGE',
        words`Entities expand to more than ${limit} characters; raise ${theOption('maxEntityExpansion')} if you trust the document`,
      );
    }
  }

  spend(size: number, offset: number, fail: Fail): void {
    this.checkRoom(size, offset, fail);
    this.expanded += size;
  }
}
