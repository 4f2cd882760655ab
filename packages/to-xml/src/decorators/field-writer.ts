import { type ElementValue, isList, SELF_WRITER } from '../value/resolved';
import type { SelfWriter } from '../value/self-writer';
import type { ValueWalk } from '../value/walk';
import type { WrittenName } from '../write/names';
import type { FieldLayout, Marks } from './layout';
import { writeInstances } from './nested-instances';

/** The element of a field that has more decorators than `@XmlElement`. */
class MarkedElement {
  constructor(
    readonly field: FieldLayout,
    readonly holder: object,
    readonly given: unknown,
    readonly value: ElementValue,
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

export function writeAttributes(values: ValueWalk, marks: Marks, holder: object, given: unknown): void {
  if (marks.attributes.size === 0) return;
  for (const [name, fixedValue] of marks.attributes) {
    const text = values.source.readScalar(holder, name, fixedValue ?? given, "An attribute's value");
    if (text !== undefined) values.attribute(name, text);
  }
}

export function writeField(values: ValueWalk, field: FieldLayout, instance: object, given: unknown): void {
  if (field.elementName !== undefined) return writeElements(values, field, field.elementName, instance, given);
  for (const comment of field.comments) values.writer.comment(comment);
  if (field.text === undefined) return writeInstances(values, instance, field.key, given);
  const text = values.source.readScalar(instance, field.key, given, 'Text');
  if (text === undefined) return;
  if (field.text === 'cdata') values.writer.cdata(text);
  else values.text(text);
}

function writeElements(values: ValueWalk, field: FieldLayout, key: string, instance: object, given: unknown): void {
  const value = values.source.readContent(instance, field.key, given);
  if (values.isLeftOut(value)) return;
  const name = values.writer.nameOf(values.renamed(key));
  if (field.attributes.size === 0 && field.comments.length === 0 && field.text !== 'cdata')
    values.child(name, given, value);
  else writeMarked(values, name, new MarkedElement(field, instance, given, value));
}

/** A list gives an element with the field's marks for each of its entries. */
function writeMarked(values: ValueWalk, name: WrittenName, marked: MarkedElement): void {
  const { field, holder, value } = marked;
  if (!isList(value)) return values.child(name, undefined, marked as never);
  values.agenda.each(value, (entry, index, list) => {
    const content = values.source.readContent(list, index, entry);
    if (!values.isLeftOut(content))
      values.child(name, undefined, new MarkedElement(field, holder, entry, content) as never);
  });
}
