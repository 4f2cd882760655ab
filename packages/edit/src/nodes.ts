// What the content of an element is made of: text, the white space of its layout, and all else.
import {
  isBlank,
  trimSpace,
  type XmlCdataNode,
  type XmlCommentNode,
  type XmlElementNode,
  type XmlInstructionNode,
  type XmlNode,
  type XmlTextNode,
} from '@bixml/core';

export type TextNode = XmlTextNode | XmlCdataNode;

export function isText(node: XmlNode | undefined): node is TextNode {
  return node?.type === 'text' || node?.type === 'cdata';
}

/** A node that is neither text nor an element. A value has those only if it has been given them. */
export type Note = XmlCommentNode | XmlInstructionNode;

export function isNote(node: XmlNode): node is Note {
  return node.type === 'comment' || node.type === 'instruction';
}

export function textNode(value: string): XmlTextNode {
  return { type: 'text', value };
}

/** All the text among these nodes, joined. */
export function textOf(nodes: readonly XmlNode[]): string {
  let text = '';
  for (const node of nodes) if (isText(node)) text += node.value;
  return text;
}

/** What stands before the first element, between each two, and after the last. */
export function runsOf<Node extends XmlNode>(nodes: readonly Node[]): Node[][] {
  const runs: Node[][] = [[]];
  for (const node of nodes) {
    if (node.type === 'element') runs.push([]);
    else runs.at(-1)!.push(node);
  }
  return runs;
}

export function hasLineBreak(node: XmlNode | undefined): node is XmlTextNode & { value: `${string}\n${string}` } {
  return node?.type === 'text' && node.value.includes('\n');
}

/** White space within one line. */
export function isSpaces(node: XmlNode | undefined): boolean {
  return node?.type === 'text' && isBlank(node.value) && !hasLineBreak(node);
}

/** The indentation that this node gives to the next, if that then starts a line. */
export function indentAfter(node: XmlNode | undefined): string | undefined {
  const lastLine = hasLineBreak(node) ? node.value.slice(node.value.lastIndexOf('\n') + 1) : undefined;
  return lastLine !== undefined && isBlank(lastLine) ? lastLine : undefined;
}

/** Whether `xml:space="preserve"` holds inside an element, given whether it holds around it. */
export function preservesSpace({ attributes }: XmlElementNode, isPreservedAround: boolean): boolean {
  const space = trimSpace(attributes['xml:space'] ?? '');
  return space === 'preserve' || (isPreservedAround && space !== 'default');
}
