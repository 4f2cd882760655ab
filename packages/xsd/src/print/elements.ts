import { ANY_TYPE } from '../model/built-ins';
import type { Element, Type } from '../model/model';
import { isAbstract, mayStandFor } from '../model/relations';
import { TEXT, XSI_NIL, XSI_TYPE } from '../shape/keys';
import type { Field } from '../shape/shape';
import type { Shapes } from '../shape/shapes';
import { referToSimple, type SimplePrinting } from './simple-types';
import { printKey, printString } from './source-text';

export interface Printing extends SimplePrinting {
  shapes: Shapes;
  /**
   * The unions of the types that `xsi:type` can choose from: the name of each, by its members on lines of their own.
   */
  unions: Map<string, string>;
}

/** The members of the TypeScript union for one child. */
export function referToField(printing: Printing, { leaves }: Field): string[] {
  return [...new Set(leaves.flatMap(({ element }) => referToElement(printing, element!)))];
}

function referToElement(printing: Printing, element: Element): string[] {
  const { type, isNillable, fixed } = element;
  const hasDefault = element.default !== undefined;
  const nil = isNillable ? ['null'] : [];
  if (type === ANY_TYPE) return ['AnyContent', ...nil];
  const { isScalar, text, attributes } = printing.shapes.of(type);
  const isText = type.kind === 'simple' && fixed === undefined && text!.form === 'string' && !text!.facets.enumeration;
  const empty = hasDefault && isScalar && !(isText && text!.members === undefined) ? ["''"] : [];
  if (type.kind === 'simple') return [...referToSimple(printing, type, fixed), ...empty, ...nil];
  const own = printing.names.of(type, element.name);
  const members = [withDerivedTypes(printing, element, own), ...empty, ...nil];
  if (isScalar) return members;
  // An element that is nil or takes its default has its attributes, but not the content that its type asks for.
  const onlyAttributes = `Pick<${own}, keyof ${own} & \`@\${string}\`>`;
  const withoutText = text === undefined ? onlyAttributes : `Omit<${own}, '${TEXT}'>`;
  const hasAttributes = attributes.byKey.size > 0 || attributes.wildcard !== undefined;
  if (isNillable && hasAttributes) members.push(`(${withoutText} & { '${XSI_NIL}': true })`);
  if (hasDefault && text !== undefined && text.form !== 'string') members.push(`(${withoutText} & { '${TEXT}': '' })`);
  return members;
}

/** The name of the element's own type, or that of a union whose members `@xsi:type` tells apart. */
function withDerivedTypes(printing: Printing, element: Element, own: string): string {
  const { shapes, names, unions } = printing;
  const choices = [...shapes.typeKeys(element.type)].filter(
    ([type]) => !isAbstract(type) && mayStandFor(type, element),
  );
  if (choices.every(([type]) => type === element.type)) return own;
  const members = choices.flatMap(([type, key]) => tagged(printing, type, key, type === element.type)).join('\n');
  if (!unions.has(members)) unions.set(members, names.claim(`Any${own}`));
  return unions.get(members)!;
}

function tagged({ shapes, names }: Printing, type: Type, key: string, isDeclared: boolean): string[] {
  const name = names.of(type);
  const tag = (mark: string): string => `${printKey(XSI_TYPE)}${mark}: ${printString(key)}`;
  if (!shapes.of(type).isScalar) return [`(${name} & { ${tag(isDeclared ? '?' : '')} })`];
  return [...(isDeclared ? [name] : []), `{ ${tag('')}; '${TEXT}': ${name} }`];
}
