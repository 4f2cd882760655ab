import type { ComplexType, Type } from '../model/model';
import { attributePropertiesOf, contentPropertiesOf, type Property } from '../outline/properties';
import type { Field, Shape } from '../shape/shape';
import { type Printing, referToField } from './elements';
import { anonymousTextOf, referToSimple, withFacets } from './simple-types';
import { printArray, printComment, printKey, printUnion } from './source-text';

const INDENT = '  ';

export function printComplexType(printing: Printing, type: ComplexType, name: string): string {
  const shape = printing.shapes.of(type);
  if (shape.isScalar) return printUnion(`export type ${name} =`, referToSimple(printing, type.text!), '');
  const properties = [
    printProperties(printing, shape, attributePropertiesOf(shape)),
    shape.attributes.wildcard === undefined ? '' : `${INDENT}[attribute: \`@\${string}\`]: unknown;\n`,
    printProperties(printing, shape, contentPropertiesOf(shape)),
  ].join('');
  return `export interface ${name} extends CommonAttributes {${properties && `\n${properties}`}}\n`;
}

export function printProperties(
  printing: Printing,
  shape: Shape,
  properties: readonly Property[],
  indent = INDENT,
): string {
  const print = (property: Property): string => {
    const { key, isRequired, documentation } = property;
    const type = typeOf(shape, property);
    const comment = printComment(withFacets(printing, documentation, type && anonymousTextOf(type)), indent);
    return (
      comment + printUnion(`${printKey(key)}${isRequired ? '' : '?'}:`, membersOf(printing, shape, property), indent)
    );
  };
  return properties.map(print).join('');
}

function typeOf(shape: Shape, property: Property): Type | undefined {
  if (property.kind === 'attribute') return property.field.attribute.type;
  if (property.kind === 'text') return shape.type;
  const type = property.kind === 'child' ? property.field.leaves[0]!.element!.type : undefined;
  return type?.kind === 'simple' ? type : undefined;
}

function membersOf(printing: Printing, shape: Shape, property: Property): string[] {
  switch (property.kind) {
    case 'attribute':
      return referToSimple(printing, property.field.attribute.type, property.field.attribute.fixed);
    case 'reserved':
      return [`{\n${printProperties(printing, shape, property.properties, INDENT + INDENT)}${INDENT}}`];
    case 'text':
      return shape.text === undefined ? ['string'] : referToSimple(printing, (shape.type as ComplexType).text!);
    case 'child': {
      const members = referToField(printing, property.field);
      return property.field.repeats ? [printArray(members)] : members;
    }
    case 'list':
      return [printChildList(printing, shape, property.fields)];
    case 'order':
      return ['string[]'];
  }
}

function printChildList(printing: Printing, { content, isMixed }: Shape, fields: readonly Field[]): string {
  const members = [
    ...(isMixed ? ['string'] : []),
    ...fields.map((field) => `{ ${printKey(field.key)}: ${referToField(printing, field).join(' | ')} }`),
    ...(content.wildcards.length > 0 ? ['AnyElement'] : []),
  ];
  if (members.length < 4) return printArray(members);
  return `(\n${members.map((member) => `${INDENT}${INDENT}| ${member}\n`).join('')}${INDENT})[]`;
}
