import { internalize, XSI_NAMESPACE } from '@bixml/core';
import { datatypeOf } from '../datatypes/datatype';
import type { Attribute, ComplexType, Name, Schema } from '../model/model';
import { expandedName } from '../model/names';
import { isReserved, keysFor } from './keys';
import type { AttributeField, AttributeFields } from './shape';
import { WrittenNames } from './written-names';

export function attributeFieldsOf(type: ComplexType | undefined, schema: Schema): AttributeFields {
  const attributes = type?.attributes.filter(({ namespace }) => namespace !== XSI_NAMESPACE) ?? [];
  const keys = keysFor(attributes, schema);
  const fields = attributes.map((attribute, index) => attributeFieldOf(attribute, `@${keys[index]}`, index));
  const byName = new Map(fields.map((field) => [lookupNameOf(field.attribute), field]));
  return {
    byKey: new Map(fields.map((field) => [field.key, field])),
    byName,
    writtenNames: new WrittenNames((name) => ({
      name,
      expanded: expandedName(name),
      field: byName.get(expandedName(name)),
    })),
    required: fields.filter(({ isRequired }) => isRequired),
    withDefault: fields.filter(({ attribute }) => attribute.default !== undefined),
    wildcard: type?.anyAttribute,
  };
}

export function attributeFieldOf(attribute: Attribute, key: string, index = 0): AttributeField {
  const datatype = datatypeOf(attribute.type);
  const fixed = attribute.fixed === undefined ? undefined : datatype.checkForOneOf([attribute.fixed]);
  return {
    attribute,
    name: { namespace: attribute.namespace, name: internalize(attribute.name) },
    index,
    key: internalize(key),
    isReserved: isReserved(key),
    isRequired: attribute.isRequired === true,
    datatype,
    fixed,
  };
}

/** Most attributes are in no namespace. Those are found by the name as it is written, with no other work. */
export function lookupNameOf(name: Name): string {
  return name.namespace === '' ? internalize(name.name) : expandedName(name);
}
