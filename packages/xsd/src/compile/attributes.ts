// https://www.w3.org/TR/xmlschema-1/#cAttribute_Declarations
import { datatypeOf } from '../datatypes/datatype';
import { childOf, choiceOf, failAt, requiredTokenOf, type SchemaNode, tokenOf } from '../load/node';
import { ANY_SIMPLE_TYPE } from '../model/built-ins';
import type { Attribute, Wildcard } from '../model/model';
import { expandedName } from '../model/names';
import type { Context } from './context';
import { literalOf, valueConstraintOf } from './literals';
import { checkBareReference, declaredName } from './references';
import { simpleTypeIn } from './simple-types';
import { buildWildcard, combineWildcards } from './wildcards';

export interface AttributeUses {
  /** By expanded name. */
  attributes: Map<string, Attribute>;
  /** The expanded names that a restriction takes away from its base. One that a group prohibits does not count. */
  prohibited: Set<string>;
  wildcard: Wildcard | undefined;
}

export function attributeDeclaredBy(context: Context, node: SchemaNode): Attribute {
  return context.once(node, () => {
    const name = declaredName(node);
    if (name.name === 'xmlns') failAt(node, 'An attribute cannot be named xmlns');
    return withUse({ kind: 'attribute', ...name, type: simpleTypeIn(context, node, 'type') ?? ANY_SIMPLE_TYPE }, node);
  });
}

export function attributeGroupDefinedBy(context: Context, node: SchemaNode): AttributeUses {
  return context.once(node, () => attributesIn(context, node));
}

/** The attributes that the children of a node declare or refer to. */
export function attributesIn(context: Context, parent: SchemaNode): AttributeUses {
  const anyAttribute = childOf(parent, 'anyAttribute');
  const wildcard = anyAttribute && buildWildcard(anyAttribute);
  const uses: AttributeUses = { attributes: new Map(), prohibited: new Set(), wildcard };
  for (const node of parent.children) {
    if (node.kind === 'attribute') {
      const attribute = attributeUsedBy(context, node);
      if (tokenOf(node, 'use') === 'prohibited') uses.prohibited.add(expandedName(attribute));
      else addAttribute(uses.attributes, attribute, node);
    } else if (node.kind === 'attributeGroup') {
      const group = attributeGroupDefinedBy(
        context,
        context.find('attributeGroup', node, requiredTokenOf(node, 'ref')),
      );
      checkBareReference(node);
      for (const attribute of group.attributes.values()) addAttribute(uses.attributes, attribute, node);
      uses.wildcard = combineWildcards(uses.wildcard, group.wildcard, 'both');
    }
  }
  return uses;
}

/** One declaration may arrive twice, as through two groups, but two declarations may not share a name. */
export function addAttribute(attributes: Map<string, Attribute>, attribute: Attribute, node: SchemaNode): void {
  const earlier = attributes.get(expandedName(attribute));
  if (earlier !== undefined && earlier.type !== attribute.type) {
    failAt(node, `The attribute "${attribute.name}" is declared twice in one type`);
  }
  attributes.set(expandedName(attribute), attribute);
}

function attributeUsedBy(context: Context, node: SchemaNode): Attribute {
  const reference = tokenOf(node, 'ref');
  if (reference === undefined) return attributeDeclaredBy(context, node);
  checkBareReference(node);
  return withUse(attributeDeclaredBy(context, context.find('attribute', node, reference)), node);
}

function withUse(declared: Attribute, node: SchemaNode): Attribute {
  const isRequired = choiceOf(node, 'use', ['optional', 'required', 'prohibited']) === 'required';
  const constraint = valueConstraintOf(node);
  if (constraint === 'default' && isRequired) failAt(node, 'An attribute that is required cannot have a default');
  const literal = constraint && literalOf(node, constraint, datatypeOf(declared.type));
  const fixed = constraint === 'fixed' ? literal : declared.fixed;
  return {
    ...declared,
    isRequired,
    default: literal ?? declared.default,
    fixed,
    documentation: node.documentation ?? declared.documentation,
  };
}
