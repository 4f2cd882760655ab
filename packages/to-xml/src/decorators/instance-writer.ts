import { OrderedContent } from '../value/ordered-content';
import type { SelfWriter } from '../value/self-writer';
import type { Walk } from '../value/walk';
import { writeAttributes, writeField } from './field-writer';
import { type FieldLayout, type Layout, layoutOf } from './layout';
import { findNested, writeNested } from './nested-instances';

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
    const role = field.elementName && values.roles.roleOf(field.elementName);
    if (role !== 'children' || !Array.isArray(given[index])) return;
    values.writer.path.push(field.key);
    const value = values.source.read(instance, field.key, given[index]);
    const list = Array.isArray(value) ? value : [value];
    (ordered ??= new Map()).set(field, new OrderedContent(values, given[index], list));
    values.writer.path.pop();
  });
  return ordered;
}
