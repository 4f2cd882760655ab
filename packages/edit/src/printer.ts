import { ENTITY_USE } from '@bixml/from-xml';
import { NewMarkup } from './new-markup';
import {
  BYTE_ORDER_MARK,
  type NodeFields,
  hasSameAttributes,
  type NodeOrigin,
  type Original,
  type Part,
} from './original';
import { mendStartTag, type TagStyle, withoutSlash } from './start-tag';

/** Characters and references that XML 1.0 and 1.1 read differently. */
const DEPENDS_ON_VERSION = /[\x7f-\x9f\u2028]|&#(?:x0*1?[\da-fA-F]|0*[1-3]?\d);/;

/** What a new element is written as a change of. */
const BLANK_ELEMENT: Required<NodeOrigin> = {
  before: { type: 'element', name: '' },
  parts: [],
  tags: { lead: '', start: 0, end: 0, startTag: '</>', trail: '', endTag: '' },
};

/** A part in the edited tree, with the index of its node among its siblings. */
interface PlacedPart {
  part: Part;
  index: number;
}

interface PrinterSettings {
  /** Copy nothing whose meaning depends on the declaration or the DOCTYPE. */
  distrustsProlog?: boolean;
  /** End a new line like the line before it, and not like the document's first. Some files have both kinds. */
  followsLineEnds?: boolean;
  /** Elements that are known to be as they were read, and so are copied in one piece. */
  untouched?: ReadonlySet<NodeFields>;
  newMarkup?: NewMarkup;
  tagStyles?: ReadonlyMap<NodeFields, TagStyle>;
}

/** Writes the edited tree, which must have been checked. It copies from the original all that is still true. */
export class Printer {
  private readonly pieces: string[] = [];
  private readonly newMarkup: NewMarkup;

  constructor(
    private readonly original: Original,
    private readonly settings: PrinterSettings = {},
  ) {
    this.newMarkup = settings.newMarkup ?? new NewMarkup(original);
  }

  document(): string {
    const { source, tree } = this.original;
    if (source.startsWith(BYTE_ORDER_MARK)) this.addGap(BYTE_ORDER_MARK, true);
    this.children(tree.children, true);
    return this.pieces.join('');
  }

  private children(children: readonly NodeFields[], isOutsideRoot: boolean): void {
    const { path } = this.newMarkup;
    const placed = this.partsOf(children);
    for (let next = 0; next < placed.length; next++) {
      const { part, index } = placed[next]!;
      const spelling = this.spellingAt(placed, next, isOutsideRoot);
      if (part.token?.parts[0] === part) this.addGap(part.token.lead, isOutsideRoot);
      path.push('children', index);
      if (spelling !== undefined) {
        this.add(spelling);
        next += part.token!.parts.length - 1;
      } else if (part.node.type === 'element') this.element(part.node, isOutsideRoot);
      else this.leaf(part.text === undefined ? part.node : { type: 'text', value: part.text }, isOutsideRoot);
      path.length -= 2;
    }
  }

  /** A node that is new or changed is one part, which belongs to no token. So is an element with tags of its own. */
  private partsOf(children: readonly NodeFields[]): PlacedPart[] {
    const placed: PlacedPart[] = [];
    children.forEach((node, index) => {
      const parts = this.original.origins.get(node)?.parts;
      const isAsRead = parts?.[0]?.token !== undefined && this.original.isUnchanged(node);
      for (const part of isAsRead ? parts : [{ node }]) placed.push({ part, index });
    });
    return placed;
  }

  /** The text of the token whose parts all follow from `first` on, if there is one and it can stand here. */
  private spellingAt(placed: PlacedPart[], first: number, isOutsideRoot: boolean): string | undefined {
    const { token } = placed[first]!.part;
    if (!token?.parts.every((part, offset) => placed[first + offset]?.part === part)) return undefined;
    const spelling = this.original.source.slice(token.start, token.end);
    // Inside a comment, an instruction or the DOCTYPE, a "&" can stand anywhere.
    return this.canCopy(spelling, isOutsideRoot && !spelling.startsWith('<')) ? spelling : undefined;
  }

  private leaf(node: NodeFields, isOutsideRoot: boolean): void {
    this.add(
      this.newMarkup.leaf(node, isOutsideRoot, this.settings.followsLineEnds ? () => this.lastLineEnd() : undefined),
    );
  }

  private lastLineEnd(): string | undefined {
    for (let index = this.pieces.length - 1; index >= 0; index--) {
      const lineEnds = this.pieces[index]!.match(/\r\n?|\n/g);
      if (lineEnds !== null) return lineEnds.at(-1);
    }
    return undefined;
  }

  private element(element: NodeFields, isRoot: boolean): void {
    const origin = this.original.origins.get(element);
    if (origin?.tags !== undefined && this.settings.untouched?.has(element))
      return this.add(origin.tags.lead + this.original.source.slice(origin.tags.start, origin.tags.end));
    const children = element.children ?? [];
    const isEmpty = children.every((child) => child.type === 'text' && child.value === '');
    const canKeepTags = origin?.tags !== undefined && this.keepsMeaning(origin.tags.startTag + origin.tags.endTag);
    const { before, tags } = canKeepTags ? (origin as Required<NodeOrigin>) : BLANK_ELEMENT;
    const isRenamed = element.name !== before.name;
    const isSameTag = !isRenamed && hasSameAttributes(element, before) && this.newMarkup.fitsEncoding(tags.startTag);
    const startTag = isSameTag
      ? tags.startTag
      : mendStartTag(element, before, tags.startTag, this.newMarkup, this.settings.tagStyles?.get(element));
    this.addGap(tags.lead, isRoot);
    if (tags.endTag === '' && isEmpty) return this.add(startTag);
    this.add(tags.endTag === '' ? withoutSlash(startTag) : startTag);
    this.children(children, false);
    this.addGap(tags.trail, false);
    const end = tags.endTag.slice(`</${before.name}`.length);
    this.add(`</${element.name}${end !== '' && this.newMarkup.fitsEncoding(end) ? end : '>'}`);
  }

  /** A reference may stand only inside the root. */
  private canCopy(spelling: string, isOutsideRoot: boolean): boolean {
    return (
      !(isOutsideRoot && spelling.includes('&')) && this.keepsMeaning(spelling) && this.newMarkup.fitsEncoding(spelling)
    );
  }

  private keepsMeaning(spelling: string): boolean {
    return !(this.settings.distrustsProlog && (ENTITY_USE.test(spelling) || DEPENDS_ON_VERSION.test(spelling)));
  }

  private addGap(gap: string, isOutsideRoot: boolean): void {
    if (this.canCopy(gap, isOutsideRoot)) this.add(gap);
  }

  private add(piece: string): void {
    if (piece === '') return;
    // Two line ends that an edit has brought together must not be read as one.
    const startsWithLineFeed = piece[0] === '\n' || (piece[0] === '\x85' && this.newMarkup.isXml11);
    if (startsWithLineFeed && this.pieces.at(-1)?.endsWith('\r')) this.pieces.push('\n');
    this.pieces.push(piece);
  }
}
