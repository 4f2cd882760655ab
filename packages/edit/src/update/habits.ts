import type { Fields, Original } from '../original';
import { attributeSpellingsOf, type TagStyle } from '../start-tag';
import type { Outline } from './outline';

/** How a document spells what it could spell in several ways, so that new markup can look like the old. */
export class Habits {
  /** For each element that is new or has a new attribute. */
  readonly tagStyles = new Map<Fields, TagStyle>();
  private readonly votesByParent = new Map<Outline, Votes>();
  private documentVotes: Votes | undefined = undefined;
  private documentStep: string | undefined = undefined;

  constructor(private readonly original: Original) {}

  /** Spells a tag like that of `model`. What that does not show is learnt from the children of `parent`, or else from all tags. */
  imitate(element: Fields, model: Outline | undefined, parent: Outline): void {
    const own = this.votesOf(model ? [model.element] : []);
    const siblings = this.votesByParent.get(parent) ?? this.votesOf(parent.children.map((child) => child.element));
    this.votesByParent.set(parent, siblings);
    const isFor = (choice: keyof Votes): boolean =>
      (own[choice] || siblings[choice] || (this.documentVotes ??= this.votesOf(this.original.origins.keys()))[choice]) >
      0;
    const gaps = (model ? this.spellingsOf(model.element) : []).map(({ gap }) => (/[\r\n]/.test(gap) ? gap : ' '));
    this.tagStyles.set(element, {
      quote: isFor('apostrophe') ? "'" : '"',
      gaps,
      beforeSlash: isFor('space') ? ' ' : '',
    });
  }

  /** One step of indentation: the nearest that there is on the way from this element to the root. */
  stepAt(outline: Outline): string {
    const { parent, children } = outline;
    const step = stepInto(children[0]) || stepInto(outline);
    if (step) return step;
    if (parent !== undefined) return this.stepAt(parent);
    return (this.documentStep ??=
      /[\r\n]([ \t]+)<[^!/]/.exec(this.original.source)?.[1] ?? (children.length > 0 ? '' : '  '));
  }

  get hasLines(): boolean {
    return /[\r\n]/.test(this.original.source);
  }

  private votesOf(elements: Iterable<Fields>): Votes {
    const votes = { apostrophe: 0, space: 0 };
    for (const element of elements) {
      const tag = this.original.origins.get(element)?.tags?.startTag ?? '';
      for (const { quoted } of this.spellingsOf(element)) votes.apostrophe += quoted[0] === "'" ? 1 : -1;
      if (tag.endsWith('/>')) votes.space += /\s/.test(tag.at(-3)!) ? 1 : -1;
    }
    return votes;
  }

  private spellingsOf(element: Fields): ReturnType<typeof attributeSpellingsOf> {
    const startTag = this.original.origins.get(element)?.tags?.startTag;
    return startTag === undefined ? [] : attributeSpellingsOf(startTag, element.name!);
  }
}

/** By how many tags single quotes, and a space before `/>`, are ahead. */
interface Votes {
  apostrophe: number;
  space: number;
}

/** How much further than its parent an element is indented, if both start a line. */
export function stepInto(outline: Outline | undefined): string | undefined {
  const [outer, inner] = [outline?.parent?.indent, outline?.indent];
  return outer !== undefined && inner?.startsWith(outer) ? inner.slice(outer.length) : undefined;
}
