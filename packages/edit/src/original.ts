import { type Declaration, readDeclaration, type XmlNode, type XmlRootNode } from '@bixml/core';

/** A node's fields, of whichever type it is. An edit may have left out those that a tree can do without. */
export interface NodeFields {
  type: string;
  name?: string;
  value?: string;
  attributes?: Readonly<Record<string, string | null | undefined>> | null;
  children?: readonly NodeFields[] | null;
  public?: string;
  system?: string;
  internalSubset?: string;
}

/** A stretch of the document that can be copied only as a whole: a run of text, a comment, or one use of an entity. */
export interface SourceToken {
  /** What stands before it and left no node, such as a reference to an empty entity. */
  lead: string;
  start: number;
  end: number;
  /** What it was read as. Only a use of an entity can have more than one. */
  parts: Part[];
}

/** A node, or some of a text node: text beside an entity and text at the edge of its expansion are one node. */
export interface Part {
  node: NodeFields;
  /** For some of a text node, that text. */
  text?: string;
  token?: SourceToken;
}

/** The tags of an element that stands in the document itself, and not in an entity. */
interface Tags {
  lead: string;
  /** Where the whole element starts and ends. */
  start: number;
  end: number;
  startTag: string;
  /** What stands before the end tag and left no node. */
  trail: string;
  /** Empty for an empty-element tag. */
  endTag: string;
}

export interface NodeOrigin {
  /** The node as it was read. */
  before: NodeFields;
  parts: Part[];
  tags?: Tags;
}

export const BYTE_ORDER_MARK = '\ufeff';

const SCALAR_FIELDS = ['type', 'name', 'value', 'public', 'system', 'internalSubset'] as const;

/** A document as it was before the edit, and where each node of its tree was written. */
export class Original {
  /** The encoding that it declared. */
  readonly encoding: string | undefined;
  private readonly prolog: string;

  constructor(
    readonly source: string,
    readonly tree: XmlRootNode,
    readonly origins: ReadonlyMap<NodeFields, NodeOrigin>,
  ) {
    this.encoding = declarationOf(tree)?.encoding;
    this.prolog = describeProlog(tree);
  }

  /** Whether the declaration or the DOCTYPE has changed, which decide how all else is read. */
  hasPrologChanged(): boolean {
    return describeProlog(this.tree) !== this.prolog;
  }

  /** Whether a node and all inside it are as they were read. */
  isUnchanged(node: NodeFields): boolean {
    const before = this.origins.get(node)?.before;
    if (before === undefined || SCALAR_FIELDS.some((field) => node[field] !== before[field])) return false;
    if (node.type !== 'element') return true;
    const children = node.children ?? [];
    return (
      hasSameAttributes(node, before) &&
      children.length === before.children!.length &&
      children.every((child, index) => child === before.children![index] && this.isUnchanged(child))
    );
  }
}

/** Those that are set, in their order. */
export function attributesOf(element: NodeFields): [name: string, value: string][] {
  return Object.entries(element.attributes ?? {}).filter(
    (entry): entry is [string, string] => typeof entry[1] === 'string',
  );
}

export function hasSameAttributes(element: NodeFields, before: NodeFields): boolean {
  const [present, former] = [attributesOf(element), attributesOf(before)];
  return (
    present.length === former.length &&
    present.every(([name, value], index) => name === former[index]![0] && value === former[index]![1])
  );
}

export function isDeclaration(node: NodeFields | undefined): boolean {
  return node?.type === 'instruction' && node.name === 'xml';
}

export function spellDeclaration(node: NodeFields): string {
  return `<?xml ${node.value}?>`;
}

export function declarationOf({ children: [first] }: XmlRootNode): Declaration | undefined {
  return isDeclaration(first) ? readDeclaration(spellDeclaration(first!), 0) : undefined;
}

function describeProlog(tree: XmlRootNode): string {
  const nodes = tree.children.filter((node: XmlNode) => node.type === 'doctype' || isDeclaration(node));
  return JSON.stringify(nodes, [...SCALAR_FIELDS]);
}
