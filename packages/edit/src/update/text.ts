// Changes the text of an element, and leaves its other nodes where they are.
import { isBlank, skipSpace, trimSpace, type XmlContentNode } from '@bixml/core';
import { isText, runsOf, type TextNode, textNode, textOf } from '../nodes';
import type { ElementOutline } from './outline';

/** Whether these nodes already read as the text of the value. With `isExact`, reading does not trim. */
export function hasSameText(nodes: readonly XmlContentNode[], wanted: ElementOutline, isExact: boolean): boolean {
  const [present, given] = [textOf(nodes), wanted.text];
  if (given === present) return true;
  if (wanted.children.length > 0 && !wanted.hasText) return isBlank(present);
  if (isExact) return false;
  // The option `cdata` of `fromXml` trims only outside the section.
  if (hasCdata(nodes)) return trimSpace(given) === trimSpace(present) && present.includes(given);
  return given === trimSpace(present);
}

/** A value does not tell how its text is divided around such a child. */
export function hasChildInsideText(nodes: readonly XmlContentNode[]): boolean {
  return runsOf(nodes).filter((run) => !isBlank(textOf(run))).length > 1;
}

export function withText(nodes: readonly XmlContentNode[], wanted: ElementOutline, isExact: boolean): XmlContentNode[] {
  const [present, given] = [textOf(nodes), wanted.text];
  const becomesCdata = hasCdata(wanted.element.children) && !hasCdata(nodes);
  const write = (text: string): XmlContentNode[] => rewritten(nodes, text, becomesCdata ? 'cdata' : 'text');
  if (isExact || given !== trimSpace(given)) return write(given);
  if (isBlank(present)) {
    // The text follows the last child or comment. With none, there is no layout to keep.
    const end = nodes.map((node) => node.type !== 'text').lastIndexOf(true) + 1;
    return write(end === 0 ? given : textOf(nodes.slice(0, end)) + given + textOf(nodes.slice(end)));
  }
  if (becomesCdata) return write(given);
  const start = skipSpace(present, 0);
  return write(present.slice(0, start) + given + present.slice(start + trimSpace(present).length));
}

/** Taking `<b/>` out of `]]<b/>>` would leave `]]>`. A copy of a node is written anew, with a reference for its `>`. */
export function withoutCdataEnd(nodes: readonly XmlContentNode[]): XmlContentNode[] {
  return nodes.map((node, index) => {
    const previous = nodes[index - 1];
    const mayEnd = node.type === 'text' && previous?.type === 'text' && previous.value.endsWith(']');
    return mayEnd && /^]?>/.test(node.value) ? textNode(node.value) : node;
  });
}

/** Makes the joined text `text`. The nodes at both ends that still fit stay, and one of the others takes all the rest. */
function rewritten(nodes: readonly XmlContentNode[], text: string, newType: TextNode['type']): XmlContentNode[] {
  const valueAt = (index: number): string => textOf([nodes[index]!]);
  let [from, to, start, end] = [0, nodes.length, 0, text.length];
  while (from < to && text.startsWith(valueAt(from), start)) start += valueAt(from++).length;
  while (from < to && text.slice(start, end).endsWith(valueAt(to - 1))) end -= valueAt(--to).length;
  // Text that only grows is added to the node that has it.
  if (!nodes.slice(from, to).some(holdsText) && start < end) {
    if (nodes.slice(0, from).some(holdsText)) while (!holdsText(nodes[from])) start -= valueAt(--from).length;
    else if (nodes.slice(to).some(holdsText)) while (!holdsText(nodes[to - 1])) end += valueAt(to++).length;
  }
  const changed = nodes.slice(from, to);
  const host = changed.find((node) => node.type === 'cdata') ?? changed.find(holdsText);
  const written: TextNode = { type: host?.type === 'cdata' ? 'cdata' : newType, value: text.slice(start, end) };
  const middle = host === undefined ? [written, ...changed] : changed.map((node) => (node === host ? written : node));
  const isKept = (node: XmlContentNode): boolean =>
    node === written ? written.value !== '' || written.type === 'cdata' : !isText(node);
  return [...nodes.slice(0, from), ...middle.filter(isKept), ...nodes.slice(to)];
}

function holdsText(node: XmlContentNode | undefined): boolean {
  return node?.type === 'cdata' || (node?.type === 'text' && !isBlank(node.value));
}

function hasCdata(nodes: readonly XmlContentNode[]): boolean {
  return nodes.some((node) => node.type === 'cdata');
}
