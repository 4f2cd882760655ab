import { DEFAULT_DEPTH } from '@bixml/core';
import { failAt, type SchemaNode } from '../load/node';

const MODEL_GROUP = /^(sequence|choice|all)$/;

/** Bounds how many definitions of one kind build on each other, in whatever order the schema has them. */
export class Chains {
  /** For each node that is built, the length of the longest chain that ends in it. */
  private readonly lengths = new Map<SchemaNode, number>();
  /** For each kind, one entry for each node that is being built: the longest chain that it builds on so far. */
  private readonly open = new Map<string, number[]>();

  begin(node: SchemaNode): void {
    this.check(node, 1);
    this.openFor(node).push(0);
  }

  end(node: SchemaNode): void {
    this.lengths.set(node, this.openFor(node).pop()! + 1);
  }

  /** Notes that the nodes which are being built depend on one that is finished. */
  use(node: SchemaNode): void {
    const open = this.openFor(node);
    const length = this.lengths.get(node)!;
    this.check(node, length);
    if (open.length > 0) open.push(Math.max(open.pop()!, length));
  }

  private check(node: SchemaNode, length: number): void {
    if (this.openFor(node).length + length <= DEFAULT_DEPTH) return;
    failAt(node, `More than ${DEFAULT_DEPTH} definitions build on each other`, 'TOO_DEEP');
  }

  private openFor({ kind }: SchemaNode): number[] {
    const chain = MODEL_GROUP.test(kind) ? 'modelGroup' : kind;
    if (!this.open.has(chain)) this.open.set(chain, []);
    return this.open.get(chain)!;
  }
}
