// Turns what has been seen into the shapes of a schema.

import type { SeenChild, SeenElement, SeenText } from './observations';
import { type MergedOrder, mergeOrders } from './order';
import { namesACode, type TextType } from './text-types';

/** The keys of one `z.object`. Shapes may refer to each other in circles. */
export interface InferredShape {
  /** The names of the elements that have it. */
  names: string[];
  fields: InferredField[];
  /** Whether the samples have its children in different orders, each of which is to be kept. */
  hasAnyOrder?: boolean;
}

export interface InferredField {
  key: string;
  /** A list of fields is the entries of `@children`. Among those, the key `''` stands for text, or with a record for any child. */
  type: TextType | 'record' | InferredShape | InferredField[];
  isNullable?: boolean;
  occurs?: 'optional' | 'repeated';
}

/** As `@name`, these would mean something else. */
const RESERVED_ATTRIBUTES = ['text', 'cdata', 'comment', 'attributes'];
/** An element with more names than this among its children may be a map, such as the properties of a POM. */
const MOST_NAMES_OF_AN_OBJECT = 30;
/** It is one if its average occurrence has less than this share of those names. */
const SHARE_OF_NAMES_IN_A_MAP = 0.1;

export class InferredShapes {
  private readonly known = new Map<SeenElement, InferredShape>();

  /** `isWrittenBack` says that a codec will write in the schema's order, so the order of the samples matters. Records are only read. */
  constructor(private readonly isWrittenBack: boolean) {}

  /** The field for one element. */
  fieldOf(element: SeenElement): InferredField {
    const { name, text, attributes, children } = element;
    const isNullable = element.nilCount > 0 && !element.hasNilWithContent;
    const total = element.count + (isNullable ? 0 : element.nilCount);
    if (attributes.size === 0 && children.size === 0)
      return { key: name, type: text.count === total ? typeOf(text, name) : 'string', isNullable };
    if (isMap(element) && ![...children.values()].some(({ repeats }) => repeats))
      return { key: name, type: 'record', isNullable };
    let shape = this.known.get(element);
    if (shape === undefined) {
      this.known.set(element, (shape = { names: [name], fields: [] }));
      const order = mergeOrders(children);
      const content = this.contentOf(element, order, total);
      const isOrdered = content.some(({ key }) => key === '@children');
      shape.hasAnyOrder = this.isWrittenBack && !isOrdered && order.unordered.length > 0;
      shape.fields = [...attributeFields(element, total, isOrdered), ...content];
    }
    return { key: name, type: shape, isNullable };
  }

  private contentOf(element: SeenElement, { before, unordered, after }: MergedOrder, total: number): InferredField[] {
    const { text, children, isMixed } = element;
    const one = (name: string): InferredField => this.fieldOf(children.get(name)!.element);
    const keyed = (name: string): InferredField => {
      const { repeats, parentCount } = children.get(name)!;
      return { ...one(name), occurs: repeats ? 'repeated' : parentCount < total ? 'optional' : undefined };
    };
    if (isMixed) return [{ key: '@children', type: [{ key: '', type: 'string' }, ...[...children.keys()].map(one)] }];
    if (isMap(element)) return [{ key: '@children', type: [{ key: '', type: 'record' }] }];
    const losesOrder = this.isWrittenBack && unordered.some((name) => children.get(name)!.returns);
    const middle = losesOrder ? [{ key: '@children', type: unordered.map(one) }] : unordered.map(keyed);
    const own = text.count > 0 ? [textField('@text', text, element.name, total)] : [];
    return [...before.map(keyed), ...middle, ...after.map(keyed), ...own];
  }
}

/** Whether the names of the children are data, so that the next document is likely to bring new ones. */
export function isMap({ children, attributes, text, count }: SeenElement): boolean {
  if (children.size <= MOST_NAMES_OF_AN_OBJECT || attributes.size > 0 || text.count > 0) return false;
  const seen = [...children.values()];
  const isText = ({ element }: SeenChild): boolean =>
    element.children.size + element.attributes.size + element.nilCount === 0;
  const namesInAverage = seen.reduce((sum, { parentCount }) => sum + parentCount, 0) / count;
  return seen.every(isText) && namesInAverage < children.size * SHARE_OF_NAMES_IN_A_MAP;
}

function attributeFields({ attributes }: SeenElement, total: number, isOrdered: boolean): InferredField[] {
  const fields = [...attributes].map(([name, seen]) => textField(name, seen, name, total));
  const needsLongForm =
    RESERVED_ATTRIBUTES.some((name) => attributes.has(name)) || (isOrdered && attributes.has('children'));
  if (needsLongForm) return [{ key: '@attributes', type: { names: ['attributes'], fields } }];
  return fields.map((field) => ({ ...field, key: `@${field.key}` }));
}

function textField(key: string, seen: SeenText, name: string, total: number): InferredField {
  return { key, type: typeOf(seen, name), occurs: seen.count < total ? 'optional' : undefined };
}

function typeOf({ type = 'string', hasEmpty }: SeenText, name: string): TextType {
  if (type === 'decimal' || hasEmpty) return 'string';
  return type === 'number' && namesACode(name) ? 'string' : type;
}
