import { OrderedContent } from '../value/ordered-content';
import type { SelfWriter } from '../value/self-writer';
import type { ValueWalk } from '../value/walk';
import { writeAttributes, writeField } from './field-writer';
import { type FieldLayout, type Layout, layoutOf } from './layout';
import { findNested, writeNested } from './nested-instances';

export const INSTANCE_WRITER: SelfWriter = {
  elementName: (instance) => layoutOf(instance).elementName,
  members: (instance) => layoutOf(instance).fields.map((field) => [field.key, field.read(instance)]),
  write: (instance, values) => new InstanceContent(values, instance).write(),
};

/** Writes a decorated instance into the open element: attributes in a first pass, all else in the fields' order in a second. */
class InstanceContent {
  private readonly layout: Layout;
  /** What each field holds. No field is read twice, since it may be a getter. */
  private readonly given: unknown[] = [];
  private readonly nested: ReturnType<typeof findNested>;
  private ordered: Map<FieldLayout, OrderedContent> | undefined = undefined;

  constructor(
    private readonly values: ValueWalk,
    private readonly instance: object,
  ) {
    this.layout = layoutOf(instance);
    for (const field of this.layout.fields) this.given.push(field.read(instance));
    this.nested = findNested(instance, this.layout);
  }

  write(): void {
    const { values, instance, layout } = this;
    const { writer } = values;
    let hasText = false;
    writeAttributes(values, layout, instance, undefined);
    for (let index = 0; index < layout.fields.length; index++) {
      const field = layout.fields[index]!;
      const given = this.given[index];
      if (field.elementName === undefined && given !== undefined) {
        hasText ||= field.text !== undefined;
        writer.path.push(field.key);
        writeAttributes(values, field, instance, given);
        writer.path.pop();
      } else if (Array.isArray(given) && values.roles.roleOf(field.elementName!) === 'children')
        this.readOrdered(field, given);
    }
    values.endAttributes(hasText);
    for (const comment of layout.comments) writer.comment(comment);
    writeNested(values, instance, this.nested?.get(undefined));
    this.writeFields(0);
  }

  /** For a field that is named for ordered content, as by `@XmlElement('@children')`. */
  private readOrdered(field: FieldLayout, given: unknown[]): void {
    const { values } = this;
    values.writer.path.push(field.key);
    const value = values.source.read(this.instance, field.key, given);
    (this.ordered ??= new Map()).set(field, new OrderedContent(values, given, Array.isArray(value) ? value : [value]));
    values.writer.path.pop();
  }

  private writeFields(from: number): void {
    const { values, instance } = this;
    const { agenda, writer } = values;
    const { fields } = this.layout;
    for (let index = from; index < fields.length; index++) {
      if (agenda.isPaused) return agenda.pauseFor(this.writeFields.bind(this, index));
      const field = fields[index]!;
      const given = this.given[index];
      writer.path.push(field.key);
      if (this.ordered?.has(field)) this.ordered.get(field)!.write();
      else if (given !== undefined) writeField(values, field, instance, given);
      writer.path.pop();
      writeNested(values, instance, this.nested?.get(field));
    }
  }
}
