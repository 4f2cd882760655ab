import { setOwn } from '@bixml/core';
import { attributePropertiesOf, type Property } from '../outline/properties';
import { ATTRIBUTES, CHILDREN, XSI_NIL } from '../shape/keys';
import type { JsonObject, Shape } from '../shape/shape';
import { described, type JsonDefinitions } from './definitions';

/** One key of an object. */
export interface Member {
  key: string;
  isRequired: boolean;
  schema: JsonObject;
}

export const ONE_KEY = { minProperties: 1, maxProperties: 1 };
const COMMON_ATTRIBUTES = '^@(xmlns(:.+)?|xsi:(type|schemaLocation|noNamespaceSchemaLocation))$';
/** The keys that the attributes of a wildcard can have. */
const ANY_ATTRIBUTE = '^@(?!(text|children)$)';

export function objectOf(members: readonly Member[], more: JsonObject = {}): JsonObject {
  const properties: Record<string, JsonObject> = {};
  for (const { key, schema } of members) setOwn(properties, key, schema);
  const required = members.filter(({ isRequired }) => isRequired).map(({ key }) => key);
  return { type: 'object', properties, ...(required.length > 0 && { required }), additionalProperties: false, ...more };
}

/** The object for an element: the attributes of its type, those that any element may have, and these other keys. */
export function elementObjectOf(definitions: JsonDefinitions, shape: Shape, content: readonly Member[]): JsonObject {
  const isOpen = shape.attributes.wildcard !== undefined;
  const memberOf = (property: Property): Member => {
    const { key, isRequired, documentation } = property;
    if (property.kind === 'reserved') {
      return { key, isRequired, schema: objectOf(property.properties.map(memberOf), { additionalProperties: isOpen }) };
    }
    const { type, fixed } = (property as Extract<Property, { kind: 'attribute' }>).field.attribute;
    return { key, isRequired, schema: described(definitions.referToSimple(type, fixed), documentation) };
  };
  const notNil = content.some(({ key }) => key === XSI_NIL)
    ? []
    : [{ key: XSI_NIL, isRequired: false, schema: { const: false } }];
  const members = [...attributePropertiesOf(shape).map(memberOf), ...content, ...notNil];
  const patternProperties = { [COMMON_ATTRIBUTES]: { type: 'string' } };
  if (!isOpen) return objectOf(members, { patternProperties });
  const propertyNames = { anyOf: [{ pattern: ANY_ATTRIBUTE }, { enum: members.map(({ key }) => key) }] };
  return objectOf(members, { patternProperties, additionalProperties: true, propertyNames });
}

/** An element that no type describes. */
export function referToAnyContent(definitions: JsonDefinitions): JsonObject {
  return definitions.share(
    'any',
    'content',
    () => 'AnyContent',
    () => ({
      description: 'The text of an element that the schema does not describe, or its attributes and content.',
      anyOf: [
        { type: 'string' },
        {
          type: 'object',
          properties: {
            [ATTRIBUTES]: { type: 'object', additionalProperties: { type: 'string' } },
            [CHILDREN]: { type: 'array', items: { anyOf: [{ type: 'string' }, referToAnyElement(definitions)] } },
          },
          patternProperties: { '^@(?!(attributes|children)$)': { type: 'string' } },
          additionalProperties: false,
        },
      ],
    }),
  );
}

export function referToAnyElement(definitions: JsonDefinitions): JsonObject {
  return definitions.share(
    'any',
    'element',
    () => 'AnyElement',
    () => ({
      description: 'An element that the schema does not describe. Its one key is its name as written.',
      type: 'object',
      additionalProperties: referToAnyContent(definitions),
      ...ONE_KEY,
    }),
  );
}
