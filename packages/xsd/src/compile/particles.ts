// https://www.w3.org/TR/xmlschema-1/#cParticles
import { DEFAULT_DEPTH } from '@bixml/core';
import type { GroupKind, Occurs } from '../automaton/terms';
import { countOf, failAt, refuseVersion11, requiredTokenOf, type SchemaNode, tokenOf } from '../load/node';
import type { Group, Particle } from '../model/model';
import type { Context } from './context';
import { checkBareReference } from './references';
import { buildWildcard, dataSetWildcardOf } from './wildcards';

/** A small schema could exhaust memory: twenty groups that each use the one before twice have a million particles. */
const MOST_PARTICLES = 100_000;

/** The extent of each group with the groups that it refers to spelled out. */
const extents = new WeakMap<object, { size: number; depth: number }>();

/** `undefined` for a particle that may not occur at all. */
export function buildParticle(context: Context, node: SchemaNode): Particle | undefined {
  const occurs = occursOf(node);
  const term = termOf(context, node);
  if (occurs.max > 1 && (term.kind === 'all' || node.parent!.kind === 'all')) {
    if (term.kind === 'all') failAt(node, 'xs:all cannot repeat');
    refuseVersion11(node, 'An element that repeats in xs:all');
  }
  return occurs.max === 0 ? undefined : { term, ...occurs, documentation: node.documentation };
}

export function groupDefinedBy(context: Context, node: SchemaNode): Group {
  const body = node.children[0] ?? failAt(node, 'xs:group needs an xs:sequence, xs:choice or xs:all');
  return context.once(node, () => buildGroup(context, body));
}

export function makeGroup(kind: GroupKind, particles: Particle[], node: SchemaNode): Group {
  if (particles.some(({ term }) => term.kind === 'all')) failAt(node, 'xs:all must be the whole content of its type');
  const extent = { size: 0, depth: 1 };
  for (const { term } of particles) {
    const { size = 0, depth = 0 } = extents.get(term) ?? {};
    extent.size += 1 + size;
    extent.depth = Math.max(extent.depth, depth + 1);
  }
  if (extent.size > MOST_PARTICLES) failAt(node, `This group has more than ${MOST_PARTICLES} particles`, 'TOO_LARGE');
  if (extent.depth > DEFAULT_DEPTH) failAt(node, `Groups nest more than ${DEFAULT_DEPTH} levels deep`, 'TOO_DEEP');
  const group = { kind, particles };
  extents.set(group, extent);
  return group;
}

function occursOf(node: SchemaNode): Occurs {
  const min = countOf(node, 'minOccurs') ?? 1;
  const max = tokenOf(node, 'maxOccurs') === 'unbounded' ? Infinity : (countOf(node, 'maxOccurs') ?? 1);
  return min <= max ? { min, max } : failAt(node, `minOccurs is ${min}, which is above maxOccurs`);
}

function termOf(context: Context, node: SchemaNode): Particle['term'] {
  const ofDataSet = dataSetWildcardOf(context, node);
  if (ofDataSet !== undefined) return ofDataSet;
  if (node.kind === 'any') return buildWildcard(node);
  if (node.kind !== 'element' && node.kind !== 'group') return buildGroup(context, node);
  if (node.kind === 'element' && !('ref' in node.attributes)) return context.element(node);
  const definition = context.find(node.kind, node, requiredTokenOf(node, 'ref'));
  checkBareReference(node);
  return node.kind === 'element' ? context.element(definition) : groupDefinedBy(context, definition);
}

function buildGroup(context: Context, node: SchemaNode): Group {
  // Going through `once` bounds the depth of this recursion.
  return context.once(node, () => {
    const particles = node.children.flatMap((child) => buildParticle(context, child) ?? []);
    return makeGroup(node.kind as GroupKind, particles, node);
  });
}
