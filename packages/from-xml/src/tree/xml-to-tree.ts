import {
  asBytes,
  checkOptions,
  DEFAULT_DEPTH,
  FIRST_POSITION,
  theOption,
  words,
  type XmlDoctypeNode,
  type XmlElementNode,
  XmlError,
  type XmlRootNode,
} from '@bixml/core';
import { textOf } from '../bytes/byte-decoder';
import { falseUtf16LabelOf } from '../bytes/detect';
import { READ_RULES, readerSettings, type ReadOptions, type XmlInput } from '../options';
import { readDocument } from '../read/document-reader';
import type { Attributes, Handler } from '../read/events';

/** Decodes a document to an xast tree, which keeps order, white space, comments, instructions, CDATA and the DOCTYPE. */
export function xmlToTree(xml: XmlInput, options: ReadOptions = {}): XmlRootNode {
  checkOptions('xmlToTree', options, READ_RULES);
  if (options.encoding === undefined) refuseFalseUtf16(xml);
  return readDocument(textOf(xml, options.encoding), readerSettings(options, DEFAULT_DEPTH), () => new TreeBuilder())
    .root;
}

/**
 * XML 1.0 makes it an error to declare UTF-16 on 8-bit bytes. A value leaves the declaration out, so it can overlook that. A
 * tree keeps it, and overlooks only the `utf-16` that .NET writes into every string.
 */
function refuseFalseUtf16(xml: XmlInput): void {
  const bytes = asBytes(xml);
  const label = bytes && falseUtf16LabelOf(bytes);
  if (label === undefined) return;
  const reason = words`The declaration says ${label}, but the bytes are not; name their real encoding, such as utf-8, with ${theOption('encoding')}`;
  throw new XmlError('BAD_ENCODING', reason, FIRST_POSITION);
}

export class TreeBuilder implements Handler {
  readonly root: XmlRootNode = { type: 'root', children: [] };
  private children = this.root.children;
  private readonly outerChildren: XmlRootNode['children'][] = [];

  openElement(name: string, attributes: Attributes = {}): void {
    const element: XmlElementNode = { type: 'element', name, attributes, children: [] };
    this.children.push(element);
    this.outerChildren.push(this.children);
    this.children = element.children;
  }

  closeElement(): void {
    this.children = this.outerChildren.pop()!;
  }

  wantsSpace(): boolean {
    return true;
  }

  text(value: string): void {
    const last = this.children.at(-1);
    if (last?.type === 'text') last.value += value;
    else this.children.push({ type: 'text', value });
  }

  spaceOutsideRoot(value: string): void {
    this.text(value);
  }

  cdata(value: string): void {
    this.children.push({ type: 'cdata', value });
  }

  comment(value: string): void {
    this.children.push({ type: 'comment', value });
  }

  instruction(name: string, value: string): void {
    // White space before the declaration is read past, but a tree that kept it could not be written.
    if (name === 'xml') this.children.length = 0;
    this.children.push({ type: 'instruction', name, value });
  }

  doctype(node: XmlDoctypeNode): void {
    this.children.push(node);
  }
}
