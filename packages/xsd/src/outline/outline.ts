import type { Decimals } from '../datatypes/values';
import { namedTypesOf } from '../model/derived-types';
import type { Element, Schema, SimpleType, Type } from '../model/model';
import { pruneSchema } from '../model/reach';
import { Shapes, type TypeChoices } from '../shape/shapes';
import { TypeNames } from './type-names';

/** What the printers of TypeScript and of JSON Schema start from: the types that the roots reach, and their names. */
export class Outline {
  readonly shapes: Shapes;
  readonly names: TypeNames;

  constructor(
    whole: Schema,
    readonly decimals: Decimals = 'string',
  ) {
    const schema = whole.roots.length === 0 ? whole : pruneSchema(whole);
    this.shapes = new Shapes(schema);
    this.names = new TypeNames(namedTypesOf(schema));
  }

  /** The types that `xsi:type` can choose from, unless the element can only have its own. */
  choicesOf(element: Element): TypeChoices | undefined {
    const choices = this.shapes.typeChoices(element);
    return choices.every(([type]) => type === element.type) ? undefined : choices;
  }
}

export function textTypeOf(type: Type): SimpleType | undefined {
  return type.kind === 'simple' ? type : type.text;
}
