import { describe, isRecord, type XmlElementNode, XmlError, type XmlNode } from '@bixml/core';

/** Yields the elements below a node, in document order. */
export function elements(node: XmlNode): Generator<XmlElementNode, void, undefined> {
  if (!isRecord(node) || typeof node.type !== 'string') {
    throw new XmlError('BAD_VALUE', `elements takes a node of a tree, such as xmlToTree gives, not ${describe(node)}`);
  }
  return descend(node);
}

function* descend(top: XmlNode): Generator<XmlElementNode, void, undefined> {
  const open = [{ node: top, next: 0 }];
  const ancestors = new Set([top]);
  for (let parent = open.at(-1); parent !== undefined; parent = open.at(-1)) {
    const children = 'children' in parent.node && Array.isArray(parent.node.children) ? parent.node.children : [];
    if (parent.next >= children.length) {
      ancestors.delete(open.pop()!.node);
      continue;
    }
    const child = children[parent.next++];
    if (child?.type !== 'element') continue;
    if (ancestors.has(child)) throw new XmlError('CYCLE', `The element ${describe(child.name)} contains itself`);
    yield child;
    open.push({ node: child, next: 0 });
    ancestors.add(child);
  }
}
