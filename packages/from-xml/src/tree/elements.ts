import { Ancestors, describe, isRecord, type XmlElementNode, XmlError, type XmlNode } from '@bixml/core';

/** A node of any xast tree, such as one that has the types of `@types/xast`. */
interface XastNode {
  type: string;
  children?: readonly XastNode[];
}

/** The type of the elements in a tree whose nodes have this type. */
type ElementsBelow<Node> = Node extends { children: readonly (infer Child)[] }
  ? Extract<Child, { type: 'element' }>
  : never;

/** Yields the elements below a node, in document order. */
export function elements(node: XmlNode): Generator<XmlElementNode, void, undefined>;
export function elements<Node extends XastNode>(node: Node): Generator<ElementsBelow<Node>, void, undefined>;
// The plain form stands again at the end, because `ReturnType` and `Parameters` take the last overload.
export function elements(node: XmlNode): Generator<XmlElementNode, void, undefined>;
export function elements(node: XastNode): Generator<XastNode, void, undefined> {
  if (!isRecord(node) || typeof node.type !== 'string') {
    throw new XmlError('BAD_VALUE', `elements takes a node of a tree, such as xmlToTree gives, not ${describe(node)}`);
  }
  return descend(node);
}

function* descend(top: XastNode): Generator<XastNode, void, undefined> {
  const open = [{ node: top, next: 0 }];
  const ancestors = new Ancestors();
  ancestors.enter(top);
  for (let parent = open.at(-1); parent !== undefined; parent = open.at(-1)) {
    const { children } = parent.node;
    if (!Array.isArray(children) || parent.next >= children.length) {
      open.pop();
      ancestors.leave();
      continue;
    }
    const child = children[parent.next++] as XmlNode | undefined;
    if (child?.type !== 'element') continue;
    if (ancestors.has(child)) throw new XmlError('CYCLE', `The element ${describe(child.name)} contains itself`);
    yield child;
    open.push({ node: child, next: 0 });
    ancestors.enter(child);
  }
}
