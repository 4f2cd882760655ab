// https://www.w3.org/TR/xmlschema-1/#Complex_Type_Definitions
import { ONCE } from '../automaton/terms';
import { childOf, failAt, flagOf, forbiddenBy, requiredTokenOf, type SchemaNode } from '../load/node';
import { isFacet } from '../load/syntax';
import { ANY_TYPE, STRING_TYPE } from '../model/built-ins';
import type { ComplexType, Derivation, Particle, SimpleType, Type } from '../model/model';
import { expandedName } from '../model/names';
import { addAttribute, attributesIn } from './attributes';
import type { Context } from './context';
import { restrict } from './facets';
import { buildParticle, makeGroup } from './particles';
import { combineWildcards } from './wildcards';

const MODEL_GROUPS = ['group', 'all', 'choice', 'sequence'];

type TypeContent = Pick<ComplexType, 'text' | 'particle' | 'isMixed'>;

export function buildComplexType(context: Context, node: SchemaNode): ComplexType {
  const wrapper = childOf(node, 'simpleContent', 'complexContent');
  if (wrapper !== undefined && node.children.length > 1) {
    failAt(node.children[1]!, `Nothing can follow xs:${wrapper.kind}; it belongs inside the derivation`);
  }
  const body = wrapper && (wrapper.children[0] ?? failAt(wrapper, `xs:${wrapper.kind} needs a derivation`));
  const base = body === undefined ? ANY_TYPE : context.typeNamed(body, requiredTokenOf(body, 'base'), body.kind);
  const isMixed = (wrapper && flagOf(wrapper, 'mixed')) ?? flagOf(node, 'mixed') ?? false;
  return {
    kind: 'complex',
    base,
    isExtension: body?.kind === 'extension',
    isAbstract: flagOf(node, 'abstract'),
    block: blockOf(node),
    ...(wrapper?.kind === 'simpleContent'
      ? { text: simpleContentOf(context, body!, base) }
      : complexContentOf(context, body ?? node, base, isMixed)),
    ...attributesOf(context, body ?? node, base),
  };
}

export function blockOf(node: SchemaNode): Derivation[] | undefined {
  const block = forbiddenBy(node, 'block').filter((word) => word === 'extension' || word === 'restriction');
  return block.length === 0 ? undefined : block;
}

function simpleContentOf(context: Context, body: SchemaNode, base: Type): SimpleType {
  const group = childOf(body, ...MODEL_GROUPS);
  if (group !== undefined) failAt(group, `xs:${group.kind} cannot stand in simple content`);
  if (body.kind === 'extension') {
    return base.kind === 'simple' ? base : (base.text ?? failAt(body, 'The base of simple content must be simple too'));
  }
  if (base.kind === 'simple' || (base.text === undefined && !base.isMixed)) {
    failAt(body, 'Simple content can restrict only a complex type that has simple or mixed content');
  }
  const inline = childOf(body, 'simpleType');
  const text = inline === undefined ? (base.text ?? STRING_TYPE) : (context.type(inline) as SimpleType);
  return body.children.some(isFacet) ? restrict(text, body) : text;
}

function complexContentOf(context: Context, body: SchemaNode, base: Type, isMixed: boolean): TypeContent {
  if (base.kind === 'simple') failAt(body, 'The base of complex content must be a complex type');
  const stray = body.children.find((child) => child.kind === 'simpleType' || isFacet(child));
  if (stray !== undefined) failAt(stray, `xs:${stray.kind} cannot stand in complex content`);
  const own = ownParticleOf(context, body);
  if (body.kind !== 'extension') return { particle: own, isMixed };
  if (own === undefined) return { text: base.text, particle: base.particle, isMixed: base.isMixed || isMixed };
  if (base.text !== undefined) failAt(body, 'A type with simple content cannot be extended by elements');
  if (base.particle === undefined) return { particle: own, isMixed };
  return { particle: { term: makeGroup('sequence', [base.particle, own], body), ...ONCE }, isMixed };
}

/** A group with nothing in it makes the content empty, except for a required choice, which nothing can satisfy. */
function ownParticleOf(context: Context, body: SchemaNode): Particle | undefined {
  const node = childOf(body, ...MODEL_GROUPS);
  const particle = node && buildParticle(context, node);
  if (particle === undefined || node!.kind === 'group' || node!.children.length > 0) return particle;
  return node!.kind === 'choice' && particle.min > 0 ? particle : undefined;
}

function attributesOf(
  context: Context,
  body: SchemaNode,
  base: Type,
): Pick<ComplexType, 'attributes' | 'anyAttribute'> {
  const own = attributesIn(context, body);
  const inherited = base.kind === 'complex' ? base : undefined;
  const attributes = new Map(inherited?.attributes.map((attribute) => [expandedName(attribute), attribute]));
  if (body.kind === 'extension') {
    for (const attribute of own.attributes.values()) addAttribute(attributes, attribute, body);
    const anyAttribute = combineWildcards(own.wildcard, inherited?.anyAttribute, 'either');
    return { attributes: [...attributes.values()], anyAttribute };
  }
  for (const name of own.prohibited) attributes.delete(name);
  return { attributes: [...new Map([...attributes, ...own.attributes]).values()], anyAttribute: own.wildcard };
}
