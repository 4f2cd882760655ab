import { internalize } from '@bixml/core';
import { Automaton } from '../automaton/automaton';
import type { Token } from '../automaton/state';
import { groupTerm, leafTerm, ONCE, type ModelTerm } from '../automaton/terms';
import { anyName } from '../model/built-ins';
import type { Element, Name, Particle, Schema, Wildcard } from '../model/model';
import { expandedName } from '../model/names';
import { allowsNamespace } from '../model/relations';
import { keysFor } from './keys';
import { isInOrder, maskOf, maySurround, surveyTerm } from './order';
import type { ChildName, Content, Field, Leaf, SiblingSlot } from './shape';
import { WrittenNames } from './written-names';

/** Works out the keys of a content model: which are arrays, and which go into `@children`. */
export function contentOf(particle: Particle | undefined, isMixed: boolean, schema: Schema): Content {
  const builder = new TermBuilder();
  const term = particle === undefined ? groupTerm<Leaf>('sequence', [], ONCE) : builder.termOf(particle);
  return builder.finish(term, isMixed, schema);
}

/**
 * The content of a document, which is one of the roots. No element is substituted for a root. A schema that has only
 * types takes any root that names one of them in `xsi:type`.
 */
export function documentContentOf(elements: readonly Element[], schema: Schema): Content {
  if (elements.length === 0) return contentOf({ term: anyName('strict'), ...ONCE }, false, schema);
  const builder = new TermBuilder();
  const roots = elements.map((root) => leafTerm(builder.elementLeaf(root, undefined), ONCE));
  return builder.finish(groupTerm('choice', roots, ONCE), false, schema);
}

function childNameOf(content: Content, { namespace, name }: Name): ChildName {
  const field = content.fieldsByName.get(expandedName({ namespace, name }));
  return { namespace, name, field, token: tokenOf(content, field, namespace), lastState: undefined, lastStep: null };
}

/**
 * The automaton's token for a field's children. With no field, it is the token for a child in that namespace which only
 * a wildcard can take.
 */
export function tokenOf({ automaton, wildcards }: Content, field: Field | undefined, namespace: string): Token<Leaf> {
  if (field?.token !== undefined) return field.token;
  const open = wildcards.filter(({ wildcard }) => allowsNamespace(wildcard!, namespace));
  const token = automaton.tokenOf([...(field?.leaves ?? []), ...open]);
  if (field !== undefined) field.token = token;
  return token;
}

/** All leaves come from this one literal, since objects of one layout are many times quicker to read. */
function makeLeaf(position: SiblingSlot, { element, field, wildcard, documentation }: Partial<Leaf>): Leaf {
  const hasDefault = element?.default !== undefined;
  return {
    element,
    field,
    wildcard,
    position,
    hasDefault,
    constraints: element?.constraints,
    documentation,
    shape: undefined,
  };
}

class TermBuilder {
  private readonly fieldsByName = new Map<string, Field>();
  private readonly wildcards: Leaf[] = [];
  private positions = 0n;

  termOf(particle: Particle): ModelTerm<Leaf> {
    const { term, documentation } = particle;
    if (term.kind === 'wildcard') return leafTerm(this.wildcardLeaf(term), particle);
    if (term.kind !== 'element') return groupTerm(term.kind, term.particles.map(this.termOf, this), particle);
    const leaves = [term, ...(term.substitutes ?? [])]
      .filter((element) => !element.isAbstract)
      .map((element) => this.elementLeaf(element, element === term ? documentation : undefined));
    if (leaves.length === 1) return leafTerm(leaves[0]!, particle);
    return groupTerm(
      'choice',
      leaves.map((leaf) => leafTerm(leaf, ONCE)),
      particle,
    );
  }

  elementLeaf(element: Element, documentation: string | undefined): Leaf {
    const field = this.fieldsByName.get(expandedName(element)) ?? this.addField(element);
    const leaf = makeLeaf(field.position, { element, field, documentation: documentation ?? element.documentation });
    field.leaves.push(leaf);
    return leaf;
  }

  finish(term: ModelTerm<Leaf>, isMixed: boolean, schema: Schema): Content {
    const { fieldsByName, wildcards } = this;
    const fields = [...fieldsByName.values()];
    const keys = keysFor(fields, schema);
    const counts = surveyTerm(term);
    const named = maskOf(fields.map(({ position }) => position));
    fields.forEach((field, index) => {
      const { bit, leaders, followers } = field.position;
      const { min, max } = counts.get(field.position)!;
      field.key = keys[index]!;
      const namesOnBothSides = leaders & followers & named & ~bit;
      field.isOrdered = isMixed || namesOnBothSides !== 0n;
      field.isInherited = field.key in Object.prototype;
      field.repeats = max > 1;
      field.max = max;
      field.isRequired = min > 0;
    });
    const keyed = fields.filter(({ isOrdered }) => !isOrdered);
    const content: Content = {
      automaton: new Automaton(term, (leaf) => leaf.element !== undefined),
      fields: new Map(fields.map((field) => [field.key, field])),
      fieldsByName,
      wildcards,
      required: keyed.filter(({ isRequired }) => isRequired),
      hasList: wildcards.length > 0 || keyed.length < fields.length,
      mayLoseOrder: maySurround(wildcards, keyed),
      isInSchemaOrder: isInOrder(keyed),
      suitsDefaultNamespace: fields.every(({ namespace }) => namespace !== ''),
      writtenNames: new WrittenNames((name) => childNameOf(content, name)),
    };
    return content;
  }

  private wildcardLeaf(wildcard: Wildcard): Leaf {
    const leaf = makeLeaf(this.nextPosition(), { wildcard });
    this.wildcards.push(leaf);
    return leaf;
  }

  private addField({ namespace, name }: Name): Field {
    const field: Field = {
      namespace: internalize(namespace),
      name: internalize(name),
      key: name,
      index: this.fieldsByName.size,
      leaves: [],
      position: this.nextPosition(),
      isOrdered: false,
      isInherited: false,
      repeats: false,
      max: 1,
      isRequired: false,
      token: undefined,
      written: name,
      writtenUnder: 0,
    };
    this.fieldsByName.set(expandedName(field), field);
    return field;
  }

  private nextPosition(): SiblingSlot {
    return { bit: 1n << this.positions++, leaders: 0n, followers: 0n };
  }
}
