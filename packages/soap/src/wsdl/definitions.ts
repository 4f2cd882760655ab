import { describe, groupBy } from '@bixml/core';
import { failAt, localNameOf, prefixOf, remembered, type SchemaNode, tokenOf } from '@bixml/xsd/engine';

export function childrenOf(node: SchemaNode | undefined, kind: string): SchemaNode[] {
  return node?.children.filter((child) => child.kind === kind) ?? [];
}

/** The elements of one local name in the binding of either version of SOAP. A MIME binding puts them further in. */
export function extensionsOf(node: SchemaNode | undefined, name: string): SchemaNode[] {
  return (node?.children ?? []).flatMap((child) => {
    if (child.kind === `soap:${name}` || child.kind === `soap12:${name}`) return child;
    return child.kind.startsWith('mime:') ? extensionsOf(child, name) : [];
  });
}

export function requiredOf(node: SchemaNode, attribute: string): string {
  return tokenOf(node, attribute) ?? failAt(node, `${node.kind} needs the attribute ${attribute}`);
}

export function byName(nodes: readonly SchemaNode[]): Map<string | undefined, SchemaNode[]> {
  return groupBy(nodes, (node) => tokenOf(node, 'name'));
}

/** The top-level elements of a WSDL and of all that it imports. */
export class WsdlDefinitions {
  private readonly indexOf = remembered((kind: string) => byName(this.all(kind)));

  constructor(private readonly roots: readonly SchemaNode[]) {}

  all(kind: string): SchemaNode[] {
    return this.roots.flatMap((root) => childrenOf(root, kind));
  }

  /** What an attribute names. Its prefix is often missing or wrong, so the namespace only decides between namesakes. */
  find(kind: string, from: SchemaNode, attribute: string): SchemaNode | undefined {
    const text = tokenOf(from, attribute) ?? '';
    const namesakes = this.indexOf(kind).get(localNameOf(text)) ?? [];
    const namespace = from.prefixes.get(prefixOf(text));
    return namesakes.find(({ document }) => document.namespace === namespace) ?? namesakes[0];
  }

  require(kind: string, from: SchemaNode, attribute: string): SchemaNode {
    return (
      this.find(kind, from, attribute) ?? failAt(from, `There is no ${kind} ${describe(requiredOf(from, attribute))}`)
    );
  }
}
