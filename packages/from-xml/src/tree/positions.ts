import type { XmlDoctypeNode, XmlNode, XmlPoint } from '@bixml/core';
import type { Attributes, Place } from '../read/events';
import { spanOfText } from './text-span';
import { TreeBuilder } from './tree-builder';

/** Gives each node its [position](https://github.com/syntax-tree/unist#position). One out of an entity has that of the reference. */
export class PositionedTreeBuilder extends TreeBuilder {
  private readonly lineStarts = [0];
  /** The index of the line that was found last. The next point is seldom far from it. */
  private line = 0;
  private lastEnd = 0;

  constructor(
    private readonly source: string,
    private readonly place: Place,
  ) {
    super();
    for (const match of source.matchAll(/\r\n?|\n/g)) this.lineStarts.push(match.index + match[0].length);
    this.root.position = { start: this.pointAt(0), end: this.pointAt(source.length) };
  }

  override openElement(name: string, attributes?: Attributes): void {
    const siblings = this.children;
    super.openElement(name, attributes);
    this.locate(siblings.at(-1));
  }

  override closeElement(): void {
    super.closeElement();
    this.locate();
  }

  override text(value: string): void {
    super.text(value);
    this.locate(undefined, ...spanOfText(this.source, this.place, this.lastEnd));
  }

  override cdata(value: string): void {
    super.cdata(value);
    this.locate();
  }

  override comment(value: string): void {
    super.comment(value);
    this.locate();
  }

  override instruction(name: string, value: string): void {
    super.instruction(name, value);
    this.locate();
  }

  override doctype(node: XmlDoctypeNode): void {
    super.doctype(node);
    this.locate();
  }

  /** A node starts with its first token and ends with its last. */
  private locate(node: XmlNode = this.children.at(-1)!, start = this.place.tokenStart, end = this.place.offset): void {
    node.position = { start: node.position?.start ?? this.pointAt(start), end: this.pointAt(end) };
    this.lastEnd = end;
  }

  private pointAt(offset: number): XmlPoint {
    const { lineStarts } = this;
    while (lineStarts[this.line]! > offset) this.line--;
    while ((lineStarts[this.line + 1] ?? Infinity) <= offset) this.line++;
    return { line: this.line + 1, column: offset - lineStarts[this.line]! + 1, offset };
  }
}
