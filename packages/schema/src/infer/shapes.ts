// Turns what has been seen into the shapes of a schema.

import type { SeenElement, SeenText } from './observations';
import { mergeOrders } from './order';
import { namesACode, type TextType } from './text-types';

/** The keys of one `z.object`. Shapes may refer to each other in circles. */
export interface Shape {
  /** The names of the elements that have it. */
  names: string[];
  fields: Field[];
}

export interface Field {
  key: string;
  /** A list of fields is the entries of `@children`. Among those, the key `''` stands for text. */
  type: TextType | Shape | Field[];
  isNullable?: boolean;
  occurs?: 'optional' | 'repeated';
}

/** As `@name`, these would mean something else. */
const RESERVED_ATTRIBUTES = ['text', 'cdata', 'comment', 'attributes'];

export class Shapes {
  private readonly known = new Map<SeenElement, Shape>();

  /** `isWrittenBack` says that a codec will write in the schema's order, so samples in different orders need `@children`. */
  constructor(private readonly isWrittenBack: boolean) {}

  /** The field for one element. */
  fieldOf(element: SeenElement): Field {
    const { name, text, attributes, children } = element;
    const isNullable = element.nilCount > 0 && !element.hasNilWithContent;
    const total = element.count + (isNullable ? 0 : element.nilCount);
    if (attributes.size === 0 && children.size === 0)
      return { key: name, type: text.count === total ? typeOf(text, name) : 'string', isNullable };
    let shape = this.known.get(element);
    if (shape === undefined) {
      this.known.set(element, (shape = { names: [name], fields: [] }));
      const content = this.contentOf(element, total);
      const isOrdered = content.some(({ key }) => key === '@children');
      shape.fields = [...attributeFields(element, total, isOrdered), ...content];
    }
    return { key: name, type: shape, isNullable };
  }

  private contentOf(element: SeenElement, total: number): Field[] {
    const { text, children, isMixed } = element;
    const one = (name: string): Field => this.fieldOf(children.get(name)!.element);
    const keyed = (name: string): Field => {
      const { repeats, parentCount } = children.get(name)!;
      return { ...one(name), occurs: repeats ? 'repeated' : parentCount < total ? 'optional' : undefined };
    };
    if (isMixed) return [{ key: '@children', type: [{ key: '', type: 'string' }, ...[...children.keys()].map(one)] }];
    const { before, unordered, after } = mergeOrders(children);
    const losesOrder = unordered.some((name) => this.isWrittenBack || children.get(name)!.returns);
    const middle = losesOrder ? [{ key: '@children', type: unordered.map(one) }] : unordered.map(keyed);
    const own = text.count > 0 ? [textField('@text', text, element.name, total)] : [];
    return [...before.map(keyed), ...middle, ...after.map(keyed), ...own];
  }
}

function attributeFields({ attributes }: SeenElement, total: number, isOrdered: boolean): Field[] {
  const fields = [...attributes].map(([name, seen]) => textField(name, seen, name, total));
  const needsLongForm =
    RESERVED_ATTRIBUTES.some((name) => attributes.has(name)) || (isOrdered && attributes.has('children'));
  if (needsLongForm) return [{ key: '@attributes', type: { names: ['attributes'], fields } }];
  return fields.map((field) => ({ ...field, key: `@${field.key}` }));
}

function textField(key: string, seen: SeenText, name: string, total: number): Field {
  return { key, type: typeOf(seen, name), occurs: seen.count < total ? 'optional' : undefined };
}

function typeOf({ type = 'string' }: SeenText, name: string): TextType {
  return type === 'number' && namesACode(name) ? 'string' : type;
}
