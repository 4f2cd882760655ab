import { groupBy, isBlank, type XmlElementNode, type XmlNode } from '@bixml/core';
import { indentAfter, textOf } from '../nodes';

/** An element as a value sees it. The document and the value each become one of these, so that they can be compared. */
export class ElementOutline {
  readonly children: ElementOutline[] = [];
  /** All its own text, joined and not trimmed. */
  text = '';
  /** In the value: whether it has `@children`. */
  isOrdered = false;
  /** In the value: the keys and indexes that lead here from the parent. */
  steps: readonly (string | number)[] = [];
  /** In the document: the node before it. */
  previous: XmlNode | undefined = undefined;
  /** The number that `Fingerprints` has given it. */
  fingerprint: number | undefined = undefined;
  /** In the value: the element of the document that it has been found to be a plain copy of. */
  twin: ElementOutline | undefined = undefined;
  private isTextBlank: boolean | undefined = undefined;
  private groups: Map<string, ElementOutline[]> | undefined = undefined;

  constructor(
    readonly element: XmlElementNode,
    readonly parent: ElementOutline | undefined,
  ) {}

  get name(): string {
    return this.element.name;
  }

  get hasText(): boolean {
    return !(this.isTextBlank ??= isBlank(this.text));
  }

  /** Its indentation, if it starts a line. */
  get indent(): string | undefined {
    return indentAfter(this.previous) ?? (this.parent === undefined ? '' : undefined);
  }

  get path(): (string | number)[] {
    return [...(this.parent?.path ?? []), ...this.steps];
  }

  get childrenByName(): ReadonlyMap<string, readonly ElementOutline[]> {
    return (this.groups ??= groupBy(this.children, (child) => child.name));
  }
}

export function outlineOfElement(
  element: XmlElementNode,
  previous: XmlNode | undefined,
  parent?: ElementOutline,
): ElementOutline {
  const outline = new ElementOutline(element, parent);
  outline.previous = previous;
  outline.text = textOf(element.children);
  let last: XmlNode | undefined;
  for (const node of element.children) {
    if (node.type === 'element') outline.children.push(outlineOfElement(node, last, outline));
    last = node;
  }
  return outline;
}
