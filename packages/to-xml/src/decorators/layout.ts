import { annotationsOf, type AnnotatedField, type Mark, registry } from './annotations';

/**
 * The combined effect of the decorators on a class or on one field. A later one overrides an earlier one of its kind
 * and name.
 */
export interface Marks {
  elementName: string | undefined;
  /** `undefined` for an attribute that takes the field's value. */
  attributes: Map<string, unknown>;
  comments: string[];
  text: 'text' | 'cdata' | undefined;
}

export interface FieldLayout extends Marks, AnnotatedField {}

export interface Layout extends Marks {
  fields: FieldLayout[];
  fieldsByKey: Map<string, FieldLayout>;
}

const layouts = new WeakMap<object, { revision: number; layout: Layout }>();

export function layoutOf(instance: object): Layout {
  const prototype = Object.getPrototypeOf(instance) as object;
  const { revision } = registry;
  const known = layouts.get(prototype);
  if (known?.revision === revision) return known.layout;
  const layout = createLayout(prototype);
  layouts.set(prototype, { revision, layout });
  return layout;
}

function createLayout(prototype: object): Layout {
  const own = noMarks();
  const fieldsByKey = new Map<string, FieldLayout>();
  for (const { mark, target } of annotationsOf(prototype)) {
    if (typeof target === 'string') {
      addMark(own, mark, target);
      continue;
    }
    const field = fieldsByKey.get(target.key) ?? { ...noMarks(), ...target };
    fieldsByKey.set(target.key, field);
    addMark(field, mark, target.key.replace(/^#/, ''));
  }
  return { ...own, fields: [...fieldsByKey.values()], fieldsByKey };
}

function noMarks(): Marks {
  return { elementName: undefined, attributes: new Map(), comments: [], text: undefined };
}

function addMark(marks: Marks, mark: Mark, defaultName: string): void {
  if (mark.kind === 'element') marks.elementName = mark.name ?? defaultName;
  else if (mark.kind === 'attribute') marks.attributes.set(mark.name ?? defaultName, mark.fixedValue ?? undefined);
  else if (mark.kind === 'comment') marks.comments.push(mark.text);
  else marks.text = mark.kind;
}
