import type { XmlDoctypeNode, XmlElementNode, XmlRootNode } from '@bixml/core';
import type { Attributes, Handler } from '../read/events';

export class TreeBuilder implements Handler {
  readonly root: XmlRootNode = { type: 'root', children: [] };
  protected children = this.root.children;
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
