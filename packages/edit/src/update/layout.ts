// Chooses the white space that comes with a new child of an element, and that goes with a removed one.
import type { XmlContentNode, XmlElementNode } from '@bixml/core';
import { hasLineBreak, indentAfter, isText, textNode } from '../nodes';
import type { Habits } from './habits';
import { type Addition, NewNodes } from './new-nodes';
import { Outline } from './outline';
import { withoutRemoved } from './removal';

/** What becomes of the place of one old child. */
export interface Slot {
  before: Addition[];
  /** An old element that stays or moves here, a new one, or nothing. */
  occupant: XmlElementNode | Outline | undefined;
  after: Addition[];
}

/** What becomes of the children of one element. */
export interface Arrangement {
  /** What goes before all old children. */
  first: Addition[];
  slots: ReadonlyMap<XmlContentNode, Slot & { old: Outline }>;
}

/** For content whose white space is data, so that none is added or taken away. */
export function arrangeInText(
  parent: Outline,
  wanted: Outline,
  { first, slots }: Arrangement,
  habits: Habits,
): XmlContentNode[] {
  const newNodes = new NewNodes(parent, habits);
  const nodeFor = (entry: Addition | XmlElementNode): XmlContentNode =>
    entry instanceof Outline ? newNodes.nodeFor(entry) : entry;
  const nodes = parent.element.children.flatMap((node) => {
    const slot = slots.get(node);
    return slot ? [...slot.before, ...(slot.occupant ? [slot.occupant] : []), ...slot.after].map(nodeFor) : [node];
  });
  const followsText = slots.size === 0 && isText(wanted.element.children[0]);
  return followsText ? [...nodes, ...first.map(nodeFor)] : [...first.map(nodeFor), ...nodes];
}

/** For content whose text is all white space. */
export function arrangeInLines(parent: Outline, arrangement: Arrangement, habits: Habits): XmlContentNode[] {
  const newNodes = new NewNodes(parent, habits);
  if (arrangement.slots.size === 0) return withFirstChildren(parent, arrangement.first, newNodes, habits);
  return new Lines(parent, newNodes).arrange(arrangement);
}

function withFirstChildren(
  parent: Outline,
  additions: Addition[],
  newNodes: NewNodes,
  habits: Habits,
): XmlContentNode[] {
  const nodes = parent.element.children;
  const last = nodes.at(-1);
  const ownIndent = parent.parent?.hasText || !habits.hasLines ? undefined : parent.indent;
  const outer = indentAfter(last) ?? ownIndent;
  // White space around comments alone would be the element's text.
  if (outer === undefined || !additions.some((addition) => addition instanceof Outline))
    return [...nodes, ...additions.map((addition) => newNodes.nodeFor(addition))];
  const indent = (parent.indent ?? outer) + habits.stepAt(parent);
  return [
    ...(last?.type === 'text' ? nodes.slice(0, -1) : nodes),
    ...additions.flatMap((addition) => [textNode(`\n${indent}`), newNodes.nodeFor(addition, indent)]),
    hasLineBreak(last) ? last : textNode(`\n${outer}`),
  ];
}

/** Copies the nodes of an element that has children, and puts each addition on a line of its own if its neighbour has one. */
class Lines {
  private readonly nodes: XmlContentNode[];
  /** A removed element leaves `undefined` here, so that the additions can still go by the white space around it. */
  private readonly result: (XmlContentNode | undefined)[] = [];
  private next = 0;
  /** The last child so far that starts a line, or else the first that does. */
  private lineStarter: Outline | undefined;

  constructor(
    parent: Outline,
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
      else this.fill(slot, slot.old);
    }
    return withoutRemoved(this.result);
  }

  private fill({ before, occupant, after }: Slot, old: Outline): void {
    const { indent } = old;
    if (indent !== undefined) this.lineStarter = old;
    for (const addition of before)
      this.result.push(
        this.newNodes.nodeFor(addition, indent, old),
        ...(indent === undefined ? this.gapAt(old) : [this.lineBreak()]),
      );
    this.result.push(occupant instanceof Outline ? this.newNodes.nodeFor(occupant, indent, old) : occupant);
    this.addAfter(after, old);
  }

  /** Without a neighbour, they follow the start tag. */
  private addAfter(additions: readonly Addition[], neighbour: Outline | undefined): void {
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
  private gapAt(neighbour: Outline | undefined): XmlContentNode[] {
    const [next, afterNext] = [this.nodes[this.next], this.nodes[this.next + 1]];
    const gap = [neighbour?.previous, afterNext?.type === 'element' ? next : undefined].find(
      (node) => node?.type === 'text' && !hasLineBreak(node),
    );
    return gap?.type === 'text' ? [gap] : [];
  }
}
