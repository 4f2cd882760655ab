// Which keys the value of a complex type has. The TypeScript types and the JSON Schema both spell out what is decided here.
import { ATTRIBUTES, CHILDREN, ORDER, TEXT } from '../shape/keys';
import type { AttributeField, Field, Shape } from '../shape/shape';

export type Property = { key: string; isRequired: boolean; documentation?: string } & (
  | { kind: 'attribute'; field: AttributeField }
  | { kind: 'reserved'; properties: Property[] }
  | { kind: 'text' | 'order' }
  | { kind: 'child'; field: Field }
  | { kind: 'list'; fields: Field[] }
);

export function attributePropertiesOf({ attributes }: Shape): Property[] {
  const propertyOf = (field: AttributeField): Property => ({
    kind: 'attribute',
    key: field.isReserved ? field.key.slice(1) : field.key,
    isRequired: field.isRequired,
    documentation: field.attribute.documentation,
    field,
  });
  const fields = [...attributes.byKey.values()];
  const own = fields.filter(({ isReserved }) => !isReserved).map(propertyOf);
  const properties = fields.filter(({ isReserved }) => isReserved).map(propertyOf);
  if (properties.length === 0) return own;
  return [
    ...own,
    { kind: 'reserved', key: ATTRIBUTES, isRequired: properties.some(({ isRequired }) => isRequired), properties },
  ];
}

export function contentPropertiesOf({ content, text, hasTextKey }: Shape): Property[] {
  const all = [...content.fields.values()];
  const fields = all.filter(({ isOrdered }) => isOrdered);
  const properties: Property[] = hasTextKey ? [{ kind: 'text', key: TEXT, isRequired: text !== undefined }] : [];
  for (const field of all.filter(({ isOrdered }) => !isOrdered)) {
    const { key, isRequired, leaves } = field;
    properties.push({ kind: 'child', key, isRequired, documentation: leaves[0]!.documentation, field });
  }
  if (content.hasList)
    properties.push({ kind: 'list', key: CHILDREN, isRequired: fields.some(({ isRequired }) => isRequired), fields });
  if (content.mayLoseOrder) properties.push({ kind: 'order', key: ORDER, isRequired: false });
  return properties;
}
