import {
  checkOptions,
  DEFAULT_DEPTH,
  INDENT,
  indentOf,
  isBlank,
  type Rules,
  type XmlElementNode,
  type XmlNode,
  type XmlTextNode,
} from '@bixml/core';
import { readerSettings } from '@bixml/from-xml';
import { hasLineBreak, preservesSpace, runsOf, textNode, textOf } from './nodes';
import { checkDocument, EDIT_RULES, type EditXmlOptions } from './options';
import type { Original } from './original';
import { Printer } from './printer';
import { readOriginal } from './recorder';

export interface FormatXmlOptions extends EditXmlOptions {
  /** A number of spaces, or a string of spaces and tabs. With 0 the root is on one line. Default: 2. */
  indent?: number | string;
}

export const FORMAT_RULES: Rules<FormatXmlOptions> = /* @__PURE__ */ Object.assign({ indent: INDENT }, EDIT_RULES);

/**
 * Lays a document out anew. Only the white space between markup changes, and none inside an element that has text.
 *
 * @example formatXml('<a><b>x</b></a>') // '<a>\n  <b>x</b>\n</a>'
 * @throws XmlError if the document is not well-formed.
 */
export function formatXml(xml: string, options: FormatXmlOptions = {}): string {
  checkDocument('formatXml', xml);
  checkOptions('formatXml', options, FORMAT_RULES);
  const original = readOriginal(xml, readerSettings(options, DEFAULT_DEPTH));
  new Formatter(original, indentOf(options.indent ?? 2)).document();
  return new Printer(original, { followsLineEnds: true }).document();
}

class Formatter {
  constructor(
    private readonly original: Original,
    private readonly step: string,
  ) {}

  /** What stands outside the root has a line each at any indentation. A last line end is neither added nor dropped. */
  document(): void {
    const { tree } = this.original;
    const lastLineEnd = hasLineBreak(tree.children.at(-1)) ? '\n' : '';
    tree.children = this.spaced(tree.children, { first: '', between: '\n', last: lastLineEnd });
    for (const node of tree.children) if (node.type === 'element') this.element(node, '');
  }

  private element(element: XmlElementNode, indent: string): void {
    const { children } = element;
    if (!this.isWrittenOut(element) || preservesSpace(element, false) || !hasOnlyLayout(children)) return;
    const inner = indent + this.step;
    const [between, last] = this.step === '' ? ['', ''] : [`\n${inner}`, `\n${indent}`];
    if (children.every((node) => this.isWrittenOut(node)))
      element.children = this.spaced(children, { first: between, between, last });
    for (const node of children) if (node.type === 'element') this.element(node, inner);
  }

  /** Gives the same nodes with new white space. Old white space that is right already stays, with its kind of line end. */
  private spaced<Node extends XmlNode>(
    nodes: readonly Node[],
    gaps: Record<'first' | 'between' | 'last', string>,
  ): (Node | XmlTextNode)[] {
    const result: (Node | XmlTextNode)[] = [];
    const addGap = (old: Node | undefined, gap: string): void => {
      if (gap !== '') result.push(old?.type === 'text' && old.value === gap ? old : textNode(gap));
    };
    const trailing = this.step === '' ? new Set<XmlNode>() : trailingCommentsOf(nodes, gaps.first === '');
    nodes.forEach((node, index) => {
      if (node.type === 'text') return;
      const old = nodes[index - 1];
      const space = old?.type === 'text' ? old.value : '';
      const isFirst = result.length === 0;
      const hasBlankLine = this.step !== '' && space.indexOf('\n') < space.lastIndexOf('\n');
      if (isFirst && gaps.first === '') addGap(old, '');
      else if (trailing.has(node)) addGap(old, space);
      else addGap(old, isFirst ? gaps.first : hasBlankLine ? `\n${gaps.between}` : gaps.between);
      result.push(node);
    });
    addGap(nodes.at(-1), gaps.last);
    return result;
  }

  /** References stay as they are written, so white space cannot be put into what one gives, nor take its place. */
  private isWrittenOut(node: XmlNode): boolean {
    const { source, origins } = this.original;
    const { tags, parts } = origins.get(node)!;
    if (tags !== undefined) return true;
    return parts.every(({ token }) => {
      const spelling = token ? token.lead + source.slice(token.start, token.end) : '&';
      return node.type === 'text' ? !spelling.includes('&') : spelling.startsWith('<');
    });
  }
}

/** The rule of `ordered`: it has children, and each run of text between them is white space with a line break. */
function hasOnlyLayout(nodes: readonly XmlNode[]): boolean {
  const runs = runsOf(nodes).map(textOf);
  const isLayout = (run: string): boolean => run === '' || (isBlank(run) && run.includes('\n') && !run.includes('\r'));
  return runs.length > 1 && runs.every(isLayout) && !nodes.some((node) => node.type === 'cdata');
}

/** The comments that end a line on which something else stands before them. The end of the document ends a line too. */
function trailingCommentsOf(nodes: readonly XmlNode[], endsDocument: boolean): Set<XmlNode> {
  const comments = new Set<XmlNode>();
  let endsLine = endsDocument;
  for (let index = nodes.length - 1; index >= 0; index--) {
    const node = nodes[index]!;
    if (node.type === 'text') endsLine ||= hasLineBreak(node);
    else if (node.type !== 'comment') endsLine = false;
    else if (endsLine && !hasLineBreak(nodes[index - 1])) comments.add(node);
  }
  return comments;
}
