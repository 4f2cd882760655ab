import { setOwn } from '@bixml/core';
import { datatypeOf } from '../datatypes/datatype';
import type { Decimals } from '../datatypes/values';
import type { Schema, Type } from '../model/model';
import { textTypeOf } from '../outline/outline';
import { contentPropertiesOf, type Property } from '../outline/properties';
import { kindsOf } from '../outline/simple-values';
import type { JsonObject, Shape } from '../shape/shape';
import { described, JsonDefinitions } from './definitions';
import { schemaOfField } from './elements';
import { elementObjectOf, type Member, objectOf, ONE_KEY, referToAnyElement } from './objects';
import { anyOf, schemaOfKinds } from './simple-types';

/** A JSON Schema that every value of a valid document passes. It does not state the order and the choices of a content model. */
export function jsonSchemaOf(schema: Schema, { decimals }: { decimals?: Decimals } = {}): JsonObject {
  const definitions = new JsonDefinitions(schema, decimals);
  const { document } = definitions.shapes;
  const top =
    schema.roots.length === 0 ? referToAnyElement(definitions) : objectOf(contentOf(definitions, document), ONE_KEY);
  const $defs: Record<string, JsonObject> = {};
  // The map grows while it is walked, as each type brings those that it uses.
  for (const [type, name] of definitions.names.used)
    setOwn($defs, name, described(schemaOfType(definitions, type), type.documentation));
  const whole = {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    ...top,
    $defs: { ...$defs, ...definitions.others },
  };
  // The copy shares no object with this module, so the caller may change it.
  return JSON.parse(JSON.stringify(whole)) as JsonObject;
}

/** For use inside another JSON Schema, where only an `$id` makes its references lead to its own `$defs`. */
export function withOwnId({ $schema: _, ...schema }: JsonObject): JsonObject {
  let hash = 0;
  for (const character of JSON.stringify(schema)) hash = (Math.imul(hash, 31) + character.charCodeAt(0)) >>> 0;
  return { $id: `urn:bixml:xsd:${hash.toString(16)}`, ...schema };
}

function schemaOfType(definitions: JsonDefinitions, type: Type): JsonObject {
  if (type.kind === 'simple') return schemaOfKinds(kindsOf(datatypeOf(type), definitions.decimals));
  const shape = definitions.shapes.of(type);
  return shape.isScalar
    ? definitions.referToSimple(type.text!)
    : elementObjectOf(definitions, shape, contentOf(definitions, shape));
}

function contentOf(definitions: JsonDefinitions, shape: Shape): Member[] {
  return contentPropertiesOf(shape).map((property) => {
    const { key, isRequired, documentation } = property;
    return { key, isRequired, schema: described(schemaOfProperty(definitions, shape, property), documentation) };
  });
}

function schemaOfProperty(definitions: JsonDefinitions, shape: Shape, property: Property): JsonObject {
  const least = property.isRequired && { minItems: 1 };
  if (property.kind === 'child') {
    const { repeats, max } = property.field;
    const items = schemaOfField(definitions, property.field);
    return repeats ? { type: 'array', items, ...least, ...(Number.isSafeInteger(max) && { maxItems: max }) } : items;
  }
  if (property.kind === 'list') {
    const members = property.fields.map((field) => ({
      key: field.key,
      isRequired: false,
      schema: described(schemaOfField(definitions, field), field.leaves[0]!.documentation),
    }));
    const entries = [
      ...(shape.isMixed ? [{ type: 'string' }] : []),
      ...(members.length > 0 ? [objectOf(members, ONE_KEY)] : []),
      ...(shape.content.wildcards.length > 0 ? [anyElementBeside(definitions, members)] : []),
    ];
    return { type: 'array', items: anyOf(entries), ...least };
  }
  if (property.kind === 'order') return { type: 'array', items: { type: 'string' } };
  const text = textTypeOf(shape.type);
  return text === undefined ? { type: 'string' } : definitions.referToSimple(text);
}

/** The element of a wildcard never has the key of a declared one, so it is no way around that one's type. */
function anyElementBeside(definitions: JsonDefinitions, declared: readonly Member[]): JsonObject {
  const names = declared.length > 0 && {
    type: 'object',
    propertyNames: { not: { enum: declared.map(({ key }) => key) } },
  };
  return { ...names, ...referToAnyElement(definitions) };
}
