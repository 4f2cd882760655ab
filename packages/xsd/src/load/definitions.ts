import { expandedName, isNCName } from '../model/names';
import { failAt, failForValue, requiredTokenOf, type SchemaNode } from './node';

/** Names are unique within each of these. */
export type SymbolSpace = 'type' | 'element' | 'attribute' | 'group' | 'attributeGroup' | 'notation';

export function symbolSpaceOf({ kind }: SchemaNode): SymbolSpace {
  return (kind.endsWith('Type') ? 'type' : kind) as SymbolSpace;
}

export function nameOf(node: SchemaNode): string {
  const name = requiredTokenOf(node, 'name');
  return isNCName(name) ? name : failForValue(node, 'name', 'a name without a prefix');
}

function keyOf(node: SchemaNode): string {
  return symbolSpaceOf(node) + expandedName({ namespace: node.document.namespace, name: nameOf(node) });
}

/** The top-level nodes of all the documents of a schema, by name. */
export class Definitions {
  /** For each node inside an `xs:redefine`, the one that it has replaced. */
  readonly originals = new Map<SchemaNode, SchemaNode>();
  private readonly entries = new Map<string, { node: SchemaNode; origin: object }>();

  get nodes(): SchemaNode[] {
    return [...this.entries.values()].map(({ node }) => node);
  }

  find(space: SymbolSpace, namespace: string, name: string): SchemaNode | undefined {
    return this.entries.get(space + expandedName({ namespace, name }))?.node;
  }

  /**
   * `origin` stands for the import that has led to the node. Large families import one namespace from several copies of
   * its file, so a name that comes again by another import is no fault, and the first counts.
   */
  add(node: SchemaNode, origin: object): void {
    const key = keyOf(node);
    const earlier = this.entries.get(key);
    if (earlier === undefined) this.entries.set(key, { node, origin });
    else if (earlier.origin === origin) {
      const { file } = earlier.node.document;
      const where = earlier.node.document === node.document || file === undefined ? '' : `, first in ${file}`;
      failAt(node, `The ${symbolSpaceOf(node)} "${nameOf(node)}" is defined twice${where}`);
    }
  }

  redefine(node: SchemaNode): void {
    const entry = this.entries.get(keyOf(node));
    if (entry === undefined) failAt(node, `There is no ${symbolSpaceOf(node)} "${nameOf(node)}" to redefine`);
    this.originals.set(node, entry.node);
    entry.node = node;
  }
}
