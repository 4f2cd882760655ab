import { hasMethod } from '@bixml/core';
import { OrderedContent } from '../value/ordered-content';
import { type Content, isList, SELF_WRITER } from '../value/resolved';
import { type SelfWriter, selfWriterOf } from '../value/self-writer';
import type { Walk } from '../value/walk';
import { type FieldLayout, type Layout, layoutOf, type Marks } from './layout';

export const INSTANCE_WRITER: SelfWriter = {
  elementName: (instance) => layoutOf(instance).elementName,

  members: (instance) => layoutOf(instance).fields.map((field) => [field.key, field.read(instance)]),

  write(instance, values) {
    const layout = layoutOf(instance);
    const { fields } = layout;
    const { writer } = values;
    const given = fields.map((field) => field.read(instance));
    let hasText = false;
    writeAttributes(values, layout, instance, undefined);
    fields.forEach((field, index) => {
      if (field.elementName !== undefined || given[index] === undefined) return;
      hasText ||= field.text !== undefined;
      writer.path.push(field.key);
      writeAttributes(values, field, instance, given[index]);
      writer.path.pop();
    });
    const ordered = readOrdered(values, layout, instance, given);
    values.endAttributes(hasText);
    for (const comment of layout.comments) writer.comment(comment);

    const nested = findNested(instance, layout);
    writeNested(values, instance, nested?.get(undefined));
    values.agenda.each(fields, (field, index) => {
      writer.path.push(field.key);
      if (ordered?.has(field)) ordered.get(field)!.write();
      else if (given[index] !== undefined) writeField(values, field, instance, given[index]);
      writer.path.pop();
      writeNested(values, instance, nested?.get(field));
    });
  },
};

/** The fields that are named for ordered content, as by `@XmlElement('@children')`, and that hold an array. */
function readOrdered(
  values: Walk,
  { fields }: Layout,
  instance: object,
  given: unknown[],
): Map<FieldLayout, OrderedContent> | undefined {
  let ordered: Map<FieldLayout, OrderedContent> | undefined;
  fields.forEach((field, index) => {
    if (
      field.elementName === undefined ||
      values.roles.roleOf(field.elementName) !== 'children' ||
      !Array.isArray(given[index])
    )
      return;
    values.writer.path.push(field.key);
    const value = values.source.read(instance, field.key, given[index]);
    const list = Array.isArray(value) ? value : [value];
    (ordered ??= new Map()).set(field, new OrderedContent(values, given[index], list));
    values.writer.path.pop();
  });
  return ordered;
}

/** The element of a field that has more decorators than `@XmlElement`. */
class MarkedElement {
  constructor(
    readonly field: FieldLayout,
    readonly holder: object,
    readonly given: unknown,
    readonly value: Content,
  ) {}

  get [SELF_WRITER](): SelfWriter {
    return MARKED_ELEMENT_WRITER;
  }
}

const MARKED_ELEMENT_WRITER: SelfWriter = {
  elementName: () => undefined,

  write(element, values) {
    const { field, holder, given, value } = element as MarkedElement;
    const { writer } = values;
    writeAttributes(values, field, holder, given);
    // The value may bring attributes of its own, which must come before the comments.
    if (field.comments.length > 0)
      values.afterAttributes = () => field.comments.forEach((comment) => writer.comment(comment));
    if (field.text !== 'cdata' || typeof value !== 'string') return values.content(given, value);
    values.endAttributes(true);
    writer.cdata(value);
  },
};

function writeAttributes(values: Walk, marks: Marks, holder: object, given: unknown): void {
  if (marks.attributes.size === 0) return;
  for (const [name, fixedValue] of marks.attributes) {
    const text = values.source.readScalar(holder, name, fixedValue ?? given, "An attribute's value");
    if (text !== undefined) values.attribute(name, text);
  }
}

function writeField(values: Walk, field: FieldLayout, instance: object, given: unknown): void {
  if (field.elementName !== undefined) return writeElements(values, field, field.elementName, instance, given);
  for (const comment of field.comments) values.writer.comment(comment);
  if (field.text === undefined) return writeInstances(values, instance, field.key, given);
  const text = values.source.readScalar(instance, field.key, given, 'Text');
  if (text === undefined) return;
  if (field.text === 'cdata') values.writer.cdata(text);
  else values.text(text);
}

function writeElements(values: Walk, field: FieldLayout, key: string, instance: object, given: unknown): void {
  const value = values.source.readContent(instance, field.key, given);
  if (values.isLeftOut(value)) return;
  const name = values.writer.nameOf(values.renamed(key));
  if (field.attributes.size === 0 && field.comments.length === 0 && field.text !== 'cdata')
    return values.child(name, given, value);
  const writeMarked = (entry: unknown, content: Content): void => {
    if (!values.isLeftOut(content))
      values.child(name, undefined, new MarkedElement(field, instance, entry, content) as never);
  };
  if (!isList(value)) return writeMarked(given, value);
  values.agenda.each(value, (entry, index, list) => writeMarked(entry, values.source.readContent(list, index, entry)));
}

/** The undecorated fields that may hold decorated instances, by the decorated field that comes before them. */
function findNested(instance: object, layout: Layout): Map<FieldLayout | undefined, string[]> | undefined {
  let nested: Map<FieldLayout | undefined, string[]> | undefined;
  let previous: FieldLayout | undefined;
  for (const key of Object.keys(instance)) {
    const field = layout.fieldsByKey.get(key);
    if (field !== undefined) previous = field;
    else if (typeof (instance as Record<string, unknown>)[key] === 'object') {
      nested ??= new Map();
      nested.set(previous, [...(nested.get(previous) ?? []), key]);
    }
  }
  return nested;
}

function writeNested(values: Walk, instance: object, keys: string[] | undefined): void {
  if (keys === undefined) return;
  values.agenda.each(keys, (key) => {
    values.writer.path.push(key);
    writeInstances(values, instance, key, (instance as Record<string, unknown>)[key]);
    values.writer.path.pop();
  });
}

/** Writes the decorated instances in a field that names no element, each under its class's name. */
function writeInstances(values: Walk, holder: object, key: string, given: unknown): void {
  const isCollection =
    Array.isArray(given) || (hasMethod(given, 'has') && hasMethod(given, 'add') && hasMethod(given, Symbol.iterator));
  const entries = isCollection ? [...(given as Iterable<unknown>)] : [given];
  values.agenda.each(entries, (entry, index) => {
    if (typeof entry !== 'object' || entry === null || selfWriterOf(entry) === undefined) return;
    const name = values.writer.nameOf(selfWriterOf(entry)!.elementName(entry) ?? (entry.constructor.name || key));
    if (isCollection) return values.entry(name, entries, index, entry);
    const value = values.source.read(holder, key, entry);
    if (!values.isLeftOut(value)) values.child(name, entry, value);
  });
}
