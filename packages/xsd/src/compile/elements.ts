// https://www.w3.org/TR/xmlschema-1/#cElement_Declarations
import { datatypeOf } from '../datatypes/datatype';
import { childOf, failAt, flagOf, forbiddenBy, refuseVersion11, type SchemaNode, tokenOf } from '../load/node';
import { ANY_TYPE, STRING_TYPE } from '../model/built-ins';
import type { Derivation, Element, Type } from '../model/model';
import { ancestryOf, derivesFrom } from '../model/relations';
import { blockOf } from './complex-types';
import type { Context } from './context';
import { literalOf, valueConstraintOf } from './literals';
import { declaredName, isTopLevel } from './references';

/** The part of an element that needs no other component. `completeElement` adds the rest. */
export function beginElement(node: SchemaNode): Element {
  const isGlobal = isTopLevel(node);
  const forbidden = isGlobal ? ['ref', 'form', 'minOccurs', 'maxOccurs'] : ['abstract', 'substitutionGroup'];
  const misplaced = forbidden.find((attribute) => attribute in node.attributes);
  if (misplaced) failAt(node, `A ${isGlobal ? 'global' : 'local'} element cannot have the attribute ${misplaced}`);
  return {
    kind: 'element',
    ...declaredName(node),
    type: ANY_TYPE,
    isAbstract: flagOf(node, 'abstract'),
    isNillable: flagOf(node, 'nillable'),
    block: blockOf(node),
    documentation: node.documentation,
  };
}

export function completeElement(context: Context, node: SchemaNode): Element {
  return context.once(node, () => {
    const element = context.element(node);
    const headNode = headOf(context, node);
    const head = headNode && completeElement(context, headNode);
    element.type = ownTypeOf(context, node) ?? head?.type ?? ANY_TYPE;
    if (head !== undefined && !derivesFrom(element.type, head.type, forbiddenBy(headNode!, 'final') as Derivation[])) {
      failAt(node, `The type of "${element.name}" is not derived from that of "${head.name}" in a way that it allows`);
    }
    addValueConstraint(element, node);
    joinSubstitutionGroups(context, element, headNode);
    return element;
  });
}

function headOf(context: Context, node: SchemaNode): SchemaNode | undefined {
  const name = tokenOf(node, 'substitutionGroup');
  if (name?.includes(' ')) refuseVersion11(node, 'A list of substitution groups');
  return name === undefined ? undefined : context.find('element', node, name);
}

function ownTypeOf(context: Context, node: SchemaNode): Type | undefined {
  const name = tokenOf(node, 'type');
  const inline = childOf(node, 'simpleType', 'complexType');
  if (name === undefined) return inline && context.type(inline);
  return inline === undefined ? context.typeNamed(node, name) : failAt(node, `xs:element cannot have two types`);
}

function addValueConstraint(element: Element, node: SchemaNode): void {
  const constraint = valueConstraintOf(node);
  if (constraint === undefined) return;
  const { type } = element;
  const text = type.kind === 'simple' ? type : (type.text ?? (type.isMixed ? STRING_TYPE : undefined));
  if (text === undefined) failAt(node, `An element that cannot hold text cannot have the attribute ${constraint}`);
  const literal = literalOf(node, constraint, datatypeOf(text));
  element.default = literal;
  if (constraint === 'fixed') element.fixed = literal;
}

/**
 * Adds a member to the substitutes of each head above it, unless that head blocks it. See [Substitution Group
 * OK](https://www.w3.org/TR/xmlschema-1/#cos-equiv-derived-ok-rec).
 */
function joinSubstitutionGroups(context: Context, member: Element, firstHead: SchemaNode | undefined): void {
  for (let node = firstHead; node !== undefined; node = headOf(context, node)) {
    const head = context.element(node);
    const bases = ancestryOf(member.type).slice(1);
    const blockedByTypes = bases
      .slice(0, bases.indexOf(head.type) + 1)
      .flatMap((type) => (type.kind === 'complex' && type.block) || []);
    const isAllowed = derivesFrom(member.type, head.type, [...(head.block ?? []), ...blockedByTypes]);
    if (isAllowed && !forbiddenBy(node, 'block').includes('substitution')) (head.substitutes ??= []).push(member);
  }
}
