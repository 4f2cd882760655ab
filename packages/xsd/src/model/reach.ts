import { indexDerivedTypes } from './derived-types';
import type { Attribute, Element, Group, Schema, Type, Wildcard } from './model';
import { allowsNamespace } from './relations';

type Component = Element | Attribute | Wildcard | Group | Type;

/** The schema without the global components that no document with one of its roots can call for. */
export function pruneSchema(schema: Schema): Schema {
  const derivedTypes = indexDerivedTypes(schema);
  const admittedBy = (wildcard: Wildcard | undefined, kind: 'element' | 'attribute'): Component[] => {
    if (wildcard === undefined || wildcard.process === 'skip') return [];
    // An element with no declaration can name any type in `xsi:type`.
    return schema.globals.filter((global) =>
      global.kind === 'simple' || global.kind === 'complex'
        ? kind === 'element'
        : global.kind === kind && allowsNamespace(wildcard, global.namespace),
    );
  };
  // Many elements can have one type, from which many are derived.
  const usedTypes = new Set<Type>();
  const isFirstUse = (type: Type): boolean => usedTypes.size < usedTypes.add(type).size;
  const partsOf = (component: Component): (Component | undefined)[] => {
    switch (component.kind) {
      case 'element':
        return [
          component.type,
          ...(isFirstUse(component.type) ? derivedTypes(component.type) : []),
          ...(component.substitutes ?? []),
        ];
      case 'complex':
        return [component.particle?.term, ...admittedBy(component.anyAttribute, 'attribute')];
      case 'wildcard':
        return admittedBy(component, 'element');
      case 'simple':
      case 'attribute':
        return [];
      default:
        return component.particles.map(({ term }) => term);
    }
  };
  const reached = new Set<Component>(schema.roots);
  // The set grows while it is walked.
  for (const component of reached) for (const part of partsOf(component)) if (part !== undefined) reached.add(part);
  return { ...schema, globals: schema.globals.filter((global) => reached.has(global)) };
}
