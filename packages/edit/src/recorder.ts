import type { XmlDoctypeNode } from '@bixml/core';
import {
  type Attributes,
  type Place,
  readDocument,
  type readerSettings,
  spanOfText,
  TreeBuilder,
} from '@bixml/from-xml';
import {
  BYTE_ORDER_MARK,
  type NodeFields,
  isDeclaration,
  type NodeOrigin,
  Original,
  type Part,
  type SourceToken,
} from './original';

export function readOriginal(source: string, settings: ReturnType<typeof readerSettings>): Original {
  const { root, origins } = readDocument(source, settings, (place) => new Recorder(source, place));
  for (const [node, origin] of origins) {
    const { attributes, children } = node;
    origin.before = children ? { ...node, attributes: { ...attributes }, children: [...children] } : { ...node };
  }
  return new Original(source, root, origins);
}

/** Builds the tree, and notes where each of its nodes is written. */
class Recorder extends TreeBuilder {
  readonly origins = new Map<NodeFields, NodeOrigin>();
  private readonly open: NodeFields[] = [this.root];
  /** How many of the open elements come out of an entity. */
  private depthInEntity = 0;
  private readonly firstOffset: number;
  /** Where the last token or tag has ended. */
  private offset: number;
  private lastToken: SourceToken | undefined = undefined;

  constructor(
    private readonly source: string,
    private readonly place: Place,
  ) {
    super();
    this.offset = this.firstOffset = source.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  }

  override openElement(name: string, attributes?: Attributes): void {
    super.openElement(name, attributes);
    const element = this.lastNode();
    if (this.source[this.place.tokenStart] === '&') {
      this.addPart({ node: element });
      this.depthInEntity++;
    } else {
      const lead = this.takeGap();
      const { tokenStart: start, offset: end } = this.place;
      this.originOf(element).tags = { lead, start, end, startTag: this.takeTag(), trail: '', endTag: '' };
    }
    this.open.push(element);
  }

  override closeElement(): void {
    super.closeElement();
    const { tags } = this.originOf(this.open.pop()!);
    if (tags === undefined) this.depthInEntity--;
    // An empty-element tag causes both events, and has been taken at the first.
    else if (this.place.offset > this.offset) {
      tags.trail = this.takeGap();
      tags.endTag = this.takeTag();
      tags.end = this.offset;
    }
  }

  override text(text: string): void {
    super.text(text);
    this.addPart({ node: this.lastNode(), text }, ...spanOfText(this.source, this.place, this.offset));
  }

  override cdata(value: string): void {
    super.cdata(value);
    this.addPart({ node: this.lastNode() });
  }

  override comment(value: string): void {
    super.comment(value);
    this.addPart({ node: this.lastNode() });
  }

  override instruction(name: string, value: string): void {
    super.instruction(name, value);
    // White space before the declaration is not in the tree, so it becomes the declaration's lead.
    if (isDeclaration(this.lastNode())) this.offset = this.firstOffset;
    this.addPart({ node: this.lastNode() });
  }

  override doctype(node: XmlDoctypeNode): void {
    super.doctype(node);
    this.addPart({ node });
  }

  private lastNode(): NodeFields {
    return this.open.at(-1)!.children!.at(-1)!;
  }

  private originOf(node: NodeFields): NodeOrigin {
    let origin = this.origins.get(node);
    if (origin === undefined) this.origins.set(node, (origin = { before: node, parts: [] }));
    return origin;
  }

  /** All that one use of an entity gives has the same place, and so joins one token. */
  private addPart(part: Part, start = this.place.tokenStart, end = this.place.offset): void {
    this.originOf(part.node).parts.push(part);
    if (this.depthInEntity > 0) return;
    if (start >= this.offset) this.lastToken = { lead: this.takeGap(start), start, end, parts: [] };
    part.token = this.lastToken!;
    part.token.parts.push(part);
    this.offset = end;
  }

  private takeGap(end = this.place.tokenStart): string {
    return this.source.slice(this.offset, (this.offset = end));
  }

  private takeTag(): string {
    return this.source.slice(this.offset, (this.offset = this.place.offset));
  }
}
