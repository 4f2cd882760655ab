// https://www.w3.org/TR/xmlschema-1/#Simple_Type_Definitions
import { datatypeOf } from '../datatypes/datatype';
import { splitList } from '../datatypes/white-space';
import { childOf, failAt, type SchemaNode, tokenOf } from '../load/node';
import { isFacet } from '../load/syntax';
import { ANY_SIMPLE_TYPE } from '../model/built-ins';
import type { SimpleType } from '../model/model';
import type { Context } from './context';
import { restrict } from './facets';

/** The members of inner unions count too, since twenty unions that each name the one before twice have a million. */
const MOST_MEMBERS = 1000;

export function buildSimpleType(context: Context, node: SchemaNode): SimpleType {
  const body = node.children[0] ?? failAt(node, 'xs:simpleType needs an xs:restriction, xs:list or xs:union');
  if (body.kind === 'union') return buildUnion(context, body);
  const attribute = body.kind === 'list' ? 'itemType' : 'base';
  const part =
    simpleTypeIn(context, body, attribute, body.kind) ??
    failAt(body, `xs:${body.kind} needs the attribute ${attribute}, or an xs:simpleType`);
  if (body.kind === 'list') {
    if (datatypeOf(part).item !== undefined) failAt(body, 'The items of a list cannot be lists');
    return { kind: 'simple', base: ANY_SIMPLE_TYPE, item: part };
  }
  const stray = body.children.find((child) => child.kind !== 'simpleType' && !isFacet(child));
  return stray === undefined ? restrict(part, body) : failAt(stray, `xs:${stray.kind} cannot stand in a simple type`);
}

/** The simple type that a node names in an attribute, or defines inside itself. */
export function simpleTypeIn(
  context: Context,
  node: SchemaNode,
  attribute: string,
  use?: string,
): SimpleType | undefined {
  const name = tokenOf(node, attribute);
  const inline = childOf(node, 'simpleType');
  if (name === undefined) return inline && (context.type(inline) as SimpleType);
  if (inline !== undefined) failAt(node, `xs:${node.kind} cannot have both ${attribute} and an xs:simpleType`);
  return context.simpleTypeNamed(node, name, use);
}

function buildUnion(context: Context, union: SchemaNode): SimpleType {
  const members = [
    ...splitList(tokenOf(union, 'memberTypes') ?? '').map((name) => context.simpleTypeNamed(union, name, 'union')),
    ...union.children.map((child) => context.type(child) as SimpleType),
  ];
  if (members.length === 0) failAt(union, 'xs:union needs at least one member type');
  const type: SimpleType = { kind: 'simple', base: ANY_SIMPLE_TYPE, members };
  if (datatypeOf(type).size > MOST_MEMBERS) {
    failAt(union, `This union has more than ${MOST_MEMBERS} members`, 'TOO_LARGE');
  }
  return type;
}
