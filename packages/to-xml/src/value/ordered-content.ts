import { describe } from '@bixml/core';
import { writeComments } from './comments';
import { writeInstructions } from './instructions';
import { entriesOf, isUnset, type Keyed, type Resolved } from './resolved';
import { selfWriterOf } from './self-writer';
import type { ValueWalk } from './walk';

/** An entry that is an object, with its one key. A decorated instance has none, since it names its element itself. */
interface Tagged {
  given: unknown;
  record: Keyed;
  key: string | undefined;
}

/** The list under `@children`: an element's text and child elements, in their order. */
export class OrderedContent {
  private readonly entries: (string | Tagged | undefined)[] = [];

  /** It looks at all entries at once, since the writer must know of any text before it indents a child. */
  constructor(
    private readonly values: ValueWalk,
    private readonly given: unknown,
    private readonly list: unknown[],
  ) {
    const { writer, source } = values;
    source.enter(given, list);
    for (let index = 0; index < list.length; index++) {
      writer.path.push(index);
      const entry = list[index];
      this.entries.push(this.check(entry, source.read(list, index, entry)));
      writer.path.pop();
    }
    source.leave();
  }

  write(): void {
    const { values } = this;
    const { writer, source } = values;
    source.enter(this.given, this.list);
    values.agenda.each(this.entries, (entry, index) => {
      writer.path.push(index);
      if (typeof entry === 'string') values.text(entry);
      else if (entry?.key !== undefined) this.writeKey(entry, entry.key);
      else if (entry !== undefined) this.writeInstance(entry);
      writer.path.pop();
    });
    source.leave();
  }

  private check(given: unknown, value: Resolved): string | Tagged | undefined {
    const { writer, roles } = this.values;
    if (this.values.isLeftOut(value)) return undefined;
    if (typeof value === 'string') {
      writer.keepInline();
      return value;
    }
    if (!value || Array.isArray(value)) return this.refuse(describe(value));
    if (selfWriterOf(value) !== undefined) return { given, record: value as Keyed, key: undefined };
    const { keys, record } = entriesOf(value);
    const setKeys = keys.length === 1 ? keys : keys.filter((key) => !isUnset(record, key));
    if (setKeys.length !== 1) return this.refuse(`an object with ${setKeys.length} keys`);
    const key = setKeys[0]!;
    const role = roles.roleOf(key);
    if (role === 'text' || role === 'cdata') writer.keepInline();
    else if (role !== 'element' && role !== 'comment' && role !== 'instruction')
      this.refuse(`an object with the key ${describe(key)}`);
    return { given, record, key };
  }

  private writeKey({ given, record }: Tagged, key: string): void {
    const { values } = this;
    const { writer, source } = values;
    const role = values.roles.roleOf(key);
    source.enter(given, record);
    writer.path.push(key);
    if (role === 'element') {
      const member = record[key];
      const value = source.readContent(record, key, member);
      if (!values.isLeftOut(value)) values.child(writer.nameOf(values.renamed(key)), member, value);
    } else if (role === 'comment') writeComments(values, record, key);
    else if (role === 'instruction') writeInstructions(values, record, key);
    else {
      const text = source.readScalar(record, key, record[key], 'Text');
      if (text !== undefined && role === 'cdata') writer.cdata(text);
      else values.text(text ?? '');
    }
    writer.path.pop();
    source.leave();
  }

  private writeInstance({ given, record }: Tagged): void {
    const { values } = this;
    const name = selfWriterOf(record)!.elementName(record) ?? (record.constructor.name || 'item');
    values.child(values.writer.nameOf(name), given, record);
  }

  private refuse(found: string): never {
    const rule = `Each entry of ${this.values.roles.childrenKey} must be text, or an object with one key that names an element`;
    return this.values.writer.fail('BAD_VALUE', `${rule}, not ${found}`);
  }
}
