// Unlike the TypeScript types, a JSON Schema must take every value that reading gives. So it has the rare forms too, such
// as a string that an `xsi:type` has made an object.
import { datatypeOf } from '../datatypes/datatype';
import { ANY_TYPE } from '../model/built-ins';
import type { Element, Type } from '../model/model';
import { blockedFor, isAbstract } from '../model/relations';
import { textTypeOf } from '../outline/outline';
import { kindsOf } from '../outline/simple-values';
import { TEXT, XSI_NIL, XSI_TYPE } from '../shape/keys';
import type { Field, JsonObject } from '../shape/shape';
import { described, type JsonDefinitions } from './definitions';
import { elementObjectOf, type Member, referToAnyContent } from './objects';
import { anyOf, jsonTypeOf } from './simple-types';

const NIL: Member = { key: XSI_NIL, isRequired: true, schema: { const: true } };
const EMPTY = { const: '' };

export function schemaOfField(definitions: JsonDefinitions, { leaves }: Field): JsonObject {
  return anyOf(leaves.map(({ element }) => schemaOfElement(definitions, element!)));
}

function schemaOfElement(definitions: JsonDefinitions, element: Element): JsonObject {
  const { shapes, names } = definitions;
  const { type, isNillable = false, fixed } = element;
  if (type === ANY_TYPE) return anyOf([referToAnyContent(definitions), ...(isNillable ? [{ type: 'null' }] : [])]);
  const { isScalar, text } = shapes.of(type);
  const mayBeEmpty = element.default !== undefined;
  const hasChoices = definitions.choicesOf(element) !== undefined;
  if (!isScalar && !hasChoices && !isNillable && !(mayBeEmpty && text))
    return definitions.referToType(type, element.name);
  const name = (): string => names.claim(`${type.name ?? element.name}Element`);
  const variant = JSON.stringify([blockedFor(element), isNillable, mayBeEmpty, fixed]);
  return definitions.share(type, variant, name, () => anyOf(formsOf(definitions, element)));
}

function formsOf(definitions: JsonDefinitions, element: Element): JsonObject[] {
  const { shapes } = definitions;
  const { type, isNillable, fixed } = element;
  const empty = element.default === undefined ? [] : [EMPTY];
  const choices = shapes.typeChoices(element);
  const others = choices.filter(([other]) => other !== type);
  const scalars = others.filter(([other]) => shapes.of(other).isScalar);
  const forms: JsonObject[] = isNillable ? [{ type: 'null' }] : [];

  /** The objects for one type: with its content, with no content since it is nil, and empty since it has a default. */
  const objectsOf = (chosen: Type, text?: JsonObject): JsonObject[] => {
    const shape = shapes.of(chosen);
    const withText = (schema: JsonObject): JsonObject =>
      elementObjectOf(definitions, shape, [{ key: TEXT, isRequired: true, schema }]);
    return [
      text === undefined ? definitions.referToType(chosen, element.name) : withText(anyOf([text, ...empty])),
      ...(isNillable ? [elementObjectOf(definitions, shape, [NIL])] : []),
      ...(text === undefined && shape.text !== undefined ? empty.map(withText) : []),
    ];
  };

  if (!isAbstract(type)) {
    const own =
      type.kind === 'simple'
        ? described(definitions.referToSimple(type, fixed), type.name ? undefined : type.documentation)
        : definitions.referToType(type, element.name);
    const objects = objectsOf(type, shapes.of(type).isScalar ? own : undefined);
    const keys = choices.filter(([other]) => other === type).map(([, key]) => key);
    if (shapes.of(type).isScalar) forms.unshift(own, ...empty);
    forms.push(others.length === 0 ? anyOf(objects) : tagged(keys, false, objects));
  }
  // Many simple types can be derived from one. They share a form, whose text may be that of any of them.
  if (scalars.length > 0) {
    const texts = scalars.flatMap(([other]) => looseSchemasOf(definitions, other));
    forms.push(
      tagged(
        scalars.map(([, key]) => key),
        true,
        objectsOf(scalars[0]![0], anyOf(texts)),
      ),
    );
  }
  for (const [other, key] of others) if (!shapes.of(other).isScalar) forms.push(tagged([key], true, objectsOf(other)));
  return forms;
}

/** The kinds of values that a type's text has, without its facets. */
function looseSchemasOf({ decimals }: JsonDefinitions, type: Type): JsonObject[] {
  return kindsOf(datatypeOf(textTypeOf(type)!), decimals).map((kind) => ({ type: jsonTypeOf(kind) }));
}

/** The tag comes first, so that a validator need not look into the content of a type that is not meant. */
function tagged(keys: readonly string[], isRequired: boolean, objects: readonly JsonObject[]): JsonObject {
  const tag = {
    type: 'object',
    properties: { [XSI_TYPE]: keys.length > 0 && { enum: keys } },
    ...(isRequired && { required: [XSI_TYPE] }),
  };
  return { allOf: [tag, anyOf(objects)] };
}
