// Picks the mapping for each of zod's kinds of schema.

import type { z } from 'zod';
import { discriminatedUnionMapping } from './discriminated-unions';
import { intersectionMapping } from './intersections';
import { listMapping } from './lists';
import { type Compile, type Mapping, type SchemaPlace, type ZodSchema } from './mapping';
import { objectMapping } from './objects';
import { recordMapping } from './records';
import { choiceMapping, scalarMapping } from './scalars';
import { exclusiveUnionMapping, unionMapping } from './unions';
import { catchMapping, nullableMapping, optionalMapping } from './wrappers';
import { copyOf, definitionOf, innerOfLazy, standIn, unmapped, withChecks } from './zod-internals';

/** For the schemas that hold others in the same place. */
export function wrapperMapping(
  anySchema: ZodSchema,
  place: SchemaPlace,
  inner: (schema: ZodSchema) => Mapping,
): Mapping | undefined {
  const def = definitionOf(anySchema);
  // TypeScript does not narrow a schema by the type of its definition.
  const schema = anySchema as never;
  switch (def.type) {
    case 'optional':
    case 'default':
    case 'prefault':
      return optionalMapping(schema, inner(def.innerType));
    case 'nullable':
      return nullableMapping(schema, inner(def.innerType), place);
    case 'catch':
      return catchMapping(schema, inner(def.innerType));
    case 'nonoptional':
    case 'readonly':
      return unmapped(copyOf(schema, { innerType: standIn(inner(def.innerType)) }));
    case 'pipe':
      return unmapped(copyOf(schema, { in: standIn(inner(def.in)) }));
    case 'lazy':
      return withChecks(schema, inner(innerOfLazy(anySchema)));
    case 'intersection':
      return intersectionMapping(schema, inner(def.left), inner(def.right));
    case 'union': {
      const options = def.options.map((option, index) => ({ index, schema: option, mapping: inner(option) }));
      if ('discriminator' in def) return withChecks(schema, discriminatedUnionMapping(schema, options, place));
      return withChecks(
        schema,
        (def.inclusive === false ? exclusiveUnionMapping : unionMapping)(schema, options, place),
      );
    }
    default:
      return undefined;
  }
}

/** For the schemas that say what an element, an attribute or a text is. `undefined` for a kind that we do not translate. */
export function leafMapping(schema: ZodSchema, place: SchemaPlace, compile: Compile): Mapping | undefined {
  const def = definitionOf(schema);
  switch (def.type) {
    case 'object':
      return objectMapping(schema as z.core.$ZodObject, place, compile);
    case 'record':
      return recordMapping(schema as z.core.$ZodRecord, place, compile);
    case 'array':
    case 'tuple':
      return listMapping(schema as z.core.$ZodArray | z.core.$ZodTuple, place, compile);
    case 'string':
    case 'number':
    case 'bigint':
    case 'boolean':
    case 'date':
      return scalarMapping(schema, def.type);
    case 'template_literal':
      return scalarMapping(schema, 'string');
    case 'nan':
      return scalarMapping(schema, 'number');
    case 'literal':
    case 'enum':
    case 'null':
      return choiceMapping(schema, place);
    default:
      return undefined;
  }
}
