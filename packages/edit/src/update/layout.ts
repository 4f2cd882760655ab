// Chooses the white space that comes with a new child of an element, and that goes with a removed one.
import type { XmlContentNode, XmlElementNode } from '@bixml/core';
import { hasLineBreak, indentAfter, isText, textNode } from '../nodes';
import type { Arrangement } from './arrangement';
import type { Habits } from './habits';
import { Lines } from './lines';
import { type Addition, NewNodes } from './new-nodes';
import { ElementOutline } from './outline';

/** For content whose white space is data, so that none is added or taken away. */
export function arrangeInText(
  parent: ElementOutline,
  wanted: ElementOutline,
  { first, slots }: Arrangement,
  habits: Habits,
): XmlContentNode[] {
  const newNodes = new NewNodes(parent, habits);
  const nodeFor = (entry: Addition | XmlElementNode): XmlContentNode =>
    entry instanceof ElementOutline ? newNodes.nodeFor(entry) : entry;
  const nodes = parent.element.children.flatMap((node) => {
    const slot = slots.get(node);
    return slot ? [...slot.before, ...(slot.occupant ? [slot.occupant] : []), ...slot.after].map(nodeFor) : [node];
  });
  const followsText = slots.size === 0 && isText(wanted.element.children[0]);
  return followsText ? [...nodes, ...first.map(nodeFor)] : [...first.map(nodeFor), ...nodes];
}

/** For content whose text is all white space. */
export function arrangeInLines(parent: ElementOutline, arrangement: Arrangement, habits: Habits): XmlContentNode[] {
  const newNodes = new NewNodes(parent, habits);
  if (arrangement.slots.size === 0) return withFirstChildren(parent, arrangement.first, newNodes, habits);
  return new Lines(parent, newNodes).arrange(arrangement);
}

function withFirstChildren(
  parent: ElementOutline,
  additions: Addition[],
  newNodes: NewNodes,
  habits: Habits,
): XmlContentNode[] {
  const nodes = parent.element.children;
  const last = nodes.at(-1);
  const ownIndent = parent.parent?.hasText || !habits.hasLines ? undefined : parent.indent;
  const outer = indentAfter(last) ?? ownIndent;
  // White space around comments alone would be the element's text.
  if (outer === undefined || !additions.some((addition) => addition instanceof ElementOutline))
    return [...nodes, ...additions.map((addition) => newNodes.nodeFor(addition))];
  const commentIndent = indentAfter(nodes[0]) ?? '';
  const indent = commentIndent.length > outer.length ? commentIndent : (parent.indent ?? outer) + habits.stepAt(parent);
  return [
    ...(last?.type === 'text' ? nodes.slice(0, -1) : nodes),
    ...additions.flatMap((addition) => [textNode(`\n${indent}`), newNodes.nodeFor(addition, indent)]),
    hasLineBreak(last) ? last : textNode(`\n${outer}`),
  ];
}
