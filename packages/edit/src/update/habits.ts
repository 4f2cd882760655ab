import type { NodeFields, Original } from '../original';
import { attributeSpellingsOf, type TagStyle } from '../start-tag';
import type { ElementOutline } from './outline';

/** Tells of one start tag whether it speaks for a habit (1), against it (-1) or neither (0). */
type Vote = (startTag: string, name: string) => number;

const SINGLE_QUOTES: Vote = (tag, name) =>
  Math.sign(attributeSpellingsOf(tag, name).reduce((sum, { quoted }) => sum + (quoted[0] === "'" ? 1 : -1), 0));
const SPACE_BEFORE_SLASH: Vote = (tag) => (!tag.endsWith('/>') ? 0 : /\s/.test(tag.at(-3)!) ? 1 : -1);

/** Once one side is ahead by this many tags, the rest need not be counted. */
const CLEAR_LEAD = 20;

/** How a document spells what it could spell in several ways, so that new markup can look like the old. */
export class Habits {
  /** For each element that is new or has a new attribute. */
  readonly tagStyles = new Map<NodeFields, TagStyle>();
  /** The counts so far, among the children of an outline or in the whole original. */
  private readonly leads = new Map<ElementOutline | Original, Map<Vote, number>>();
  private readonly documentStep: string | undefined;
  readonly hasLines: boolean;

  constructor(private readonly original: Original) {
    this.documentStep = /[\r\n]([ \t]+)<[^!/]/.exec(original.source)?.[1];
    this.hasLines = /[\r\n]/.test(original.source);
  }

  /** Spells a tag like that of `model`. What that does not show is learnt from the children of `parent`, or else from all tags. */
  imitate(element: NodeFields, model: ElementOutline | undefined, parent: ElementOutline): void {
    const { original } = this;
    const isHabit = (vote: Vote): boolean =>
      (this.count(vote, model ? [model.element] : []) ||
        this.countOnce(vote, parent, () => parent.children.map((child) => child.element)) ||
        this.countOnce(vote, original, () => original.origins.keys())) > 0;
    const startTag = model && this.startTagOf(model.element);
    const spellings = startTag ? attributeSpellingsOf(startTag, model.name) : [];
    this.tagStyles.set(element, {
      quote: isHabit(SINGLE_QUOTES) ? "'" : '"',
      gaps: spellings.map(({ gap }) => (/[\r\n]/.test(gap) ? gap : ' ')),
      beforeSlash: isHabit(SPACE_BEFORE_SLASH) ? ' ' : '',
    });
  }

  /** One step of indentation: the nearest that there is on the way from this element to the root. */
  stepAt(outline: ElementOutline): string {
    const { parent, children } = outline;
    const step = stepInto(children[0]) || stepInto(outline);
    if (step) return step;
    if (parent !== undefined) return this.stepAt(parent);
    return this.documentStep ?? (children.length > 0 ? '' : '  ');
  }

  private countOnce(vote: Vote, scope: ElementOutline | Original, elements: () => Iterable<NodeFields>): number {
    const leads = this.leads.get(scope) ?? new Map<Vote, number>();
    const lead = leads.get(vote) ?? this.count(vote, elements());
    this.leads.set(scope, leads.set(vote, lead));
    return lead;
  }

  private count(vote: Vote, elements: Iterable<NodeFields>): number {
    let lead = 0;
    for (const element of elements) {
      const startTag = this.startTagOf(element);
      if (startTag !== undefined) lead += vote(startTag, element.name!);
      if (Math.abs(lead) === CLEAR_LEAD) break;
    }
    return lead;
  }

  private startTagOf(element: NodeFields): string | undefined {
    return this.original.origins.get(element)?.tags?.startTag;
  }
}

/** How much further than its parent an element is indented, if both start a line. */
export function stepInto(outline: ElementOutline | undefined): string | undefined {
  const [outer, inner] = [outline?.parent?.indent, outline?.indent];
  return outer !== undefined && inner?.startsWith(outer) ? inner.slice(outer.length) : undefined;
}
