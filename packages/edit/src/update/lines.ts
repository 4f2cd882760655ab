import type { XmlContentNode } from '@bixml/core';
import { hasLineBreak, isSpaces, textNode } from '../nodes';
import type { Arrangement, Slot } from './arrangement';
import type { Addition, NewNodes } from './new-nodes';
import { ElementOutline } from './outline';
import { withoutRemoved } from './removal';

/** Copies the nodes of an element that has children, and puts each addition on a line of its own if its neighbour has one. */
export class Lines {
  private readonly nodes: XmlContentNode[];
  /** A removed element leaves `undefined` here, so that the additions can still go by the white space around it. */
  private readonly result: (XmlContentNode | undefined)[] = [];
  private next = 0;
  /** The last child so far that starts a line, or else the first that does. */
  private lineStarter: ElementOutline | undefined;

  constructor(
    parent: ElementOutline,
    private readonly newNodes: NewNodes,
  ) {
    this.nodes = [...parent.element.children];
    this.lineStarter = parent.children.find((child) => child.indent !== undefined);
  }

  arrange({ first, slots }: Arrangement): XmlContentNode[] {
    this.addAfter(first, undefined);
    while (this.next < this.nodes.length) {
      const node = this.nodes[this.next++]!;
      const slot = slots.get(node);
      if (slot === undefined) this.result.push(node);
      else this.fill(slot);
    }
    return withoutRemoved(this.result);
  }

  private fill({ old, before, occupant, after }: Slot): void {
    const { indent } = old;
    if (indent !== undefined) this.lineStarter = old;
    for (const addition of before)
      this.result.push(
        this.newNodes.nodeFor(addition, indent, old),
        ...(indent === undefined ? this.gapAt(old) : [this.lineBreak()]),
      );
    this.result.push(occupant instanceof ElementOutline ? this.newNodes.nodeFor(occupant, indent, old) : occupant);
    this.addAfter(after, old);
  }

  /** Without a neighbour, they follow the start tag. */
  private addAfter(additions: readonly Addition[], neighbour: ElementOutline | undefined): void {
    if (additions.length === 0) return;
    const indent = this.lineStarter !== undefined && this.finishLine() ? this.lineStarter.indent : undefined;
    additions.forEach((addition, index) => {
      // Where the old ones of its name share a line with the element before them, so does a new one.
      const model = this.newNodes.modelFor(addition, neighbour);
      const sharer = indent !== undefined && index > 0 && model?.indent === undefined ? model : undefined;
      if (indent !== undefined && sharer === undefined)
        this.result.push(this.lineBreak(), this.newNodes.nodeFor(addition, indent, neighbour));
      else this.result.push(...this.gapAt(sharer ?? neighbour), this.newNodes.nodeFor(addition, undefined, neighbour));
    });
  }

  /** Copies the comments and spaces up to the end of the line. It fails, and copies nothing, if an element comes first. */
  private finishLine(): boolean {
    const { nodes, result } = this;
    let end = this.next;
    while (end < nodes.length && nodes[end]!.type !== 'element' && !hasLineBreak(nodes[end])) end++;
    const last = nodes[end];
    if (last?.type === 'element') return false;
    while (this.next < end) result.push(nodes[this.next++]);
    if (hasLineBreak(last) && !last.value.startsWith('\n')) {
      const lineEnd = last.value.indexOf('\n');
      result.push(textNode(last.value.slice(0, lineEnd)));
      nodes[end] = textNode(last.value.slice(lineEnd));
    }
    return true;
  }

  /** An old node is used again where it can be, since it keeps its own kind of line end. */
  private lineBreak(): XmlContentNode {
    const { previous, indent } = this.lineStarter!;
    return previous?.type === 'text' && previous.value === `\n${indent}` ? previous : textNode(`\n${indent}`);
  }

  /** The spaces between siblings on one line: those before this one, or else those that come next. */
  private gapAt(neighbour: ElementOutline | undefined): XmlContentNode[] {
    const [next, afterNext] = [this.nodes[this.next], this.nodes[this.next + 1]];
    const gap = [neighbour?.previous, afterNext?.type === 'element' ? next : undefined].find(isSpaces);
    return gap?.type === 'text' ? [gap] : [];
  }
}
