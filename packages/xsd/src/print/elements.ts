import { ANY_SIMPLE_TYPE, ANY_TYPE } from '../model/built-ins';
import type { Element, Type } from '../model/model';
import { type Outline, textTypeOf } from '../outline/outline';
import { TEXT, XSI_NIL, XSI_TYPE } from '../shape/keys';
import type { Field } from '../shape/shape';
import type { TypeChoices } from '../shape/shapes';
import { referToSimple, spellSimple } from './simple-types';
import { printKey, printString } from './source-text';

export interface Printing extends Outline {
  /** The unions of the types that `xsi:type` can choose from. A key lists the members, and its value is the name. */
  unions: Map<string, string>;
  /** The same names by the choices, which many elements can share. */
  unionNames: Map<TypeChoices, string>;
}

/** The members of the TypeScript union for one child. */
export function referToField(printing: Printing, field: Field): string[] {
  const isRoot = printing.shapes.document.content.fields.get(field.key) === field;
  return [...new Set(field.leaves.flatMap(({ element }) => referToElement(printing, element!, isRoot)))];
}

export function referToElement(printing: Printing, element: Element, isRoot = false): string[] {
  const nil = element.isNillable ? ['null'] : [];
  if (element.type === ANY_TYPE) return ['AnyContent', ...nil];
  const refer = printing.shapes.of(element.type).isScalar ? referToScalar : referToObject;
  return [...refer(printing, element, isRoot), ...nil];
}

/** An element whose type has simple content and no attributes, so that its value is normally the text alone. */
function referToScalar(printing: Printing, element: Element, isRoot: boolean): string[] {
  const { type, fixed } = element;
  const empty = needsEmptyText(printing, element) ? ["''"] : [];
  const own = type.kind === 'simple' ? referToSimple(printing, type, fixed) : [printing.names.of(type, element.name)];
  const union = type.kind === 'complex' ? unionOfDerivedTypes(printing, element) : undefined;
  // Any element may have an attribute of `xsi` or `xmlns`. To say so on every string would make the types useless,
  // so they say it only where documents commonly have one.
  const expectsAttributes =
    isRoot || element.isNillable || type === ANY_SIMPLE_TYPE || printing.shapes.of(type).text!.hasQNames;
  // Under `anySimpleType`, an `xsi:type` can make the text a value of any kind.
  const text = type === ANY_SIMPLE_TYPE ? 'unknown' : [...own, ...empty].join(' | ');
  const asObject = expectsAttributes ? [`SimpleElement<${text}>`] : [];
  return [...(union === undefined ? own : [union]), ...empty, ...asObject];
}

function referToObject(printing: Printing, element: Element, isRoot: boolean): string[] {
  const own = printing.names.of(element.type, element.name);
  const name = unionOfDerivedTypes(printing, element) ?? own;
  const { byKey, wildcard } = printing.shapes.of(element.type).attributes;
  const expectsAttributes = isRoot || name !== own || byKey.size > 0 || wildcard !== undefined;
  // An element that is nil or takes its default has its attributes, but not the content that its type asks for.
  return [
    name,
    ...(element.isNillable && expectsAttributes ? [`(AttributesOf<${name}> & { '${XSI_NIL}': true })`] : []),
    ...(needsEmptyText(printing, element) ? [`(AttributesOf<${name}> & { '${TEXT}': '' })`] : []),
  ];
}

/** An empty element that has a default is `''`. This tells whether the type of its text leaves that value out. */
function needsEmptyText(printing: Printing, { type, default: preset, fixed }: Element): boolean {
  const text = textTypeOf(type);
  if (preset === undefined || text === undefined) return false;
  return (type === text && fixed !== undefined) || !spellSimple(printing, text).includes('string');
}

/** The name of a union whose members `@xsi:type` tells apart, unless the element can only have its own type. */
function unionOfDerivedTypes(printing: Printing, element: Element): string | undefined {
  const { names, unions, unionNames } = printing;
  const choices = printing.choicesOf(element);
  if (choices === undefined || unionNames.has(choices)) return choices && unionNames.get(choices);
  const members = choices.flatMap(([type, key]) => tagged(printing, type, key, type === element.type)).join('\n');
  if (!unions.has(members)) unions.set(members, names.claim(`Any${names.of(element.type)}`));
  unionNames.set(choices, unions.get(members)!);
  return unions.get(members)!;
}

/** A type with the `@xsi:type` that names it. The type that the element is declared with can do without. */
function tagged({ shapes, names }: Printing, type: Type, key: string, isDeclared: boolean): string[] {
  const name = names.of(type);
  const tag = (mark: string): string => `{ ${printKey(XSI_TYPE)}${mark}: ${printString(key)} }`;
  if (!shapes.of(type).isScalar) return [`(${name} & ${tag(isDeclared ? '?' : '')})`];
  return [...(isDeclared ? [name] : []), `(SimpleElement<${name}> & ${tag('')})`];
}
