import { nameOf, type SymbolSpace } from '../load/definitions';
import type { LoadedSchema } from '../load/load';
import { failAt, forbiddenBy, type SchemaNode, tokenOf } from '../load/node';
import { BUILT_IN_TYPES } from '../model/built-ins';
import type { Element, Name, Schema, SimpleType, Type } from '../model/model';
import { XSD_NAMESPACE } from '../model/names';
import { attributeDeclaredBy, attributeGroupDefinedBy } from './attributes';
import { Chains } from './chains';
import { buildComplexType } from './complex-types';
import type { Context } from './context';
import { beginElement, completeElement } from './elements';
import { addKeyConstraints } from './key-constraints';
import { groupDefinedBy } from './particles';
import { findDefinition, isTopLevel, referredName } from './references';
import { buildSimpleType } from './simple-types';

/** Makes the components of all definitions, used or not, so that a schema's faults do not depend on its roots. */
export function compileGlobals(loaded: LoadedSchema): Pick<Schema, 'globals' | 'keysFault'> {
  return new Compiler(loaded).compile();
}

class Compiler implements Context {
  private readonly components = new Map<SchemaNode, unknown>();
  private readonly elements = new Map<SchemaNode, Element>();
  private readonly underway = new Set<SchemaNode>();
  private readonly chains = new Chains();
  private readonly replaced: ReadonlySet<SchemaNode>;

  constructor(private readonly loaded: LoadedSchema) {
    this.replaced = new Set(loaded.definitions.originals.values());
  }

  compile(): Pick<Schema, 'globals' | 'keysFault'> {
    const globals: Schema['globals'] = [];
    for (const node of this.loaded.definitions.nodes) {
      if (node.kind === 'element') globals.push(this.element(node));
      else if (node.kind === 'attribute') globals.push(attributeDeclaredBy(this, node));
      else if (node.kind === 'attributeGroup') attributeGroupDefinedBy(this, node);
      else if (node.kind === 'group') groupDefinedBy(this, node);
      else if (node.kind !== 'notation' && !builtInType(node.document.namespace, nameOf(node))) {
        globals.push(this.type(node));
      }
    }
    // The map grows while it is walked, as anonymous types bring more elements.
    for (const node of this.elements.keys()) completeElement(this, node);
    return { globals, keysFault: addKeyConstraints(this.elements) };
  }

  find(space: SymbolSpace, from: SchemaNode, name: string): SchemaNode {
    return findDefinition(this.loaded, space, from, name);
  }

  has(space: SymbolSpace, { namespace, name }: Name): boolean {
    return this.loaded.definitions.find(space, namespace, name) !== undefined;
  }

  once<Component>(node: SchemaNode, build: () => Component): Component {
    const { components, underway, chains } = this;
    if (!components.has(node)) {
      if (underway.has(node)) {
        failAt(node, `The ${node.kind} "${tokenOf(node, 'name')}" is defined by way of itself`, 'CYCLE');
      }
      underway.add(node);
      chains.begin(node);
      components.set(node, build());
      chains.end(node);
      underway.delete(node);
    }
    chains.use(node);
    return components.get(node) as Component;
  }

  type(node: SchemaNode): Type {
    return this.once(node, () => {
      if (!isTopLevel(node) && 'name' in node.attributes) failAt(node, 'A type inside another component has no name');
      const type = node.kind === 'simpleType' ? buildSimpleType(this, node) : buildComplexType(this, node);
      const isNamed = isTopLevel(node) && !this.replaced.has(node);
      const name = isNamed ? { namespace: node.document.namespace, name: nameOf(node) } : {};
      return { ...name, ...type, documentation: node.documentation };
    });
  }

  typeNamed(from: SchemaNode, text: string, use?: string): Type {
    const { namespace, name } = referredName(from, text);
    const builtIn = builtInType(namespace, name);
    if (builtIn !== undefined) return builtIn;
    const node = this.find('type', from, text);
    // In XML Schema 1.0, a simple type cannot forbid that it is given attributes.
    const isAlwaysAllowed =
      use === undefined || this.replaced.has(node) || (use === 'extension' && node.kind === 'simpleType');
    if (!isAlwaysAllowed && forbiddenBy(node, 'final').includes(use)) {
      failAt(from, `The type "${name}" is final, and allows no ${use}`);
    }
    return this.type(node);
  }

  simpleTypeNamed(from: SchemaNode, name: string, use?: string): SimpleType {
    const type = this.typeNamed(from, name, use);
    return type.kind === 'simple' ? type : failAt(from, `A simple type is needed here, but "${name}" is complex`);
  }

  element(node: SchemaNode): Element {
    let element = this.elements.get(node);
    if (element === undefined) this.elements.set(node, (element = beginElement(node)));
    return element;
  }
}

function builtInType(namespace: string, name: string): Type | undefined {
  return namespace === XSD_NAMESPACE ? BUILT_IN_TYPES.get(name) : undefined;
}
