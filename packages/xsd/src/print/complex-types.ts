import type { ComplexType } from '../model/model';
import { ATTRIBUTES, CHILDREN, TEXT } from '../shape/keys';
import { type AttributeField, type Field, hasChildList, hasTextKey, type Shape } from '../shape/shape';
import { type Printing, referToField } from './elements';
import { referToSimple } from './simple-types';
import { printArray, printComment, printKey, printUnion } from './source-text';

const INDENT = '  ';

export function printComplexType(printing: Printing, type: ComplexType, name: string): string {
  const shape = printing.shapes.of(type);
  if (shape.isScalar) return printUnion(`export type ${name} =`, referToSimple(printing, type.text!), '');
  const text = type.text === undefined ? ['string'] : referToSimple(printing, type.text);
  const properties = [
    printAttributes(printing, shape),
    hasTextKey(shape) ? printProperty(TEXT, type.text !== undefined, text) : '',
    printKeyedChildren(printing, shape),
    hasChildList(shape) ? printChildList(printing, shape) : '',
  ].join('');
  return `export interface ${name} extends CommonAttributes {${properties && `\n${properties}`}}\n`;
}

export function printKeyedChildren(printing: Printing, { content }: Shape): string {
  const printField = (field: Field): string => {
    const members = referToField(printing, field);
    const comment = printComment(field.leaves[0]!.documentation, INDENT);
    return comment + printProperty(field.key, field.isRequired, field.repeats ? [printArray(members)] : members);
  };
  return [...content.fields.values()]
    .filter((field) => !field.isOrdered)
    .map(printField)
    .join('');
}

function printProperty(key: string, isRequired: boolean, members: readonly string[], indent = INDENT): string {
  return printUnion(`${printKey(key)}${isRequired ? '' : '?'}:`, members, indent);
}

function printAttributes(printing: Printing, { attributes }: Shape): string {
  const print = ({ attribute, key, isReserved }: AttributeField): string => {
    const { type, fixed, isRequired = false, documentation } = attribute;
    const indent = isReserved ? INDENT + INDENT : INDENT;
    const members = referToSimple(printing, type, fixed);
    return (
      printComment(documentation, indent) + printProperty(isReserved ? key.slice(1) : key, isRequired, members, indent)
    );
  };
  const fields = [...attributes.byKey.values()];
  const reserved = fields.filter((field) => field.isReserved);
  const isNeeded = reserved.some(({ isRequired }) => isRequired);
  return [
    ...fields.filter((field) => !field.isReserved).map(print),
    reserved.length === 0 ? '' : printProperty(ATTRIBUTES, isNeeded, [`{\n${reserved.map(print).join('')}${INDENT}}`]),
    attributes.wildcard === undefined ? '' : `${INDENT}[attribute: \`@\${string}\`]: unknown;\n`,
  ].join('');
}

function printChildList(printing: Printing, { content, isMixed }: Shape): string {
  const fields = [...content.fields.values()].filter((field) => field.isOrdered);
  const members = [
    ...(isMixed ? ['string'] : []),
    ...fields.map((field) => `{ ${printKey(field.key)}: ${referToField(printing, field).join(' | ')} }`),
    ...(content.wildcards.length > 0 ? ['AnyElement'] : []),
  ];
  const isRequired = fields.some((field) => field.isRequired);
  const isShort = members.length < 4;
  const lines = members.map((member) => `${INDENT}${INDENT}| ${member}\n`).join('');
  return printProperty(CHILDREN, isRequired, [isShort ? printArray(members) : `(\n${lines}${INDENT})[]`]);
}
