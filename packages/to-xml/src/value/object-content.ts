import { describe, theOption, words } from '@bixml/core';
import type { WrittenName } from '../write/names';
import { writeComments } from './comments';
import { writeInstructions } from './instructions';
import { OrderedContent } from './ordered-content';
import { type ElementValue, isUnset, type Keyed, type Resolved } from './resolved';
import type { ValueWalk } from './walk';

/**
 * Writes an object's keys into the open element: attributes in a first pass, all else in key order in a second. The first pass
 * reads the text too, since the writer must know of that before it indents a child. What it has read is kept, because a getter
 * or the replacer would notice a second reading.
 */
export class ObjectContent {
  private text: string | undefined = undefined;
  private cdata: string | undefined = undefined;
  private ordered: OrderedContent | undefined = undefined;
  /** Keys that look special but whose value makes them elements, each with that value as given and as resolved. */
  private lookalikes: Map<string, [unknown, Resolved]> | undefined = undefined;
  private keysByName: Map<string, string> | undefined = undefined;

  constructor(
    private readonly values: ValueWalk,
    private readonly keys: readonly string[],
    private readonly record: Keyed,
  ) {}

  write(): void {
    this.writeAttributes();
    this.writeChildren(0, this.keys.length);
  }

  writeChildren(from: number, end: number): void {
    const { values, keys, record } = this;
    const { agenda } = values;
    const { path } = values.writer;
    for (let index = from; index < end; index++) {
      if (agenda.isPaused) return agenda.pauseFor(this.writeChildren.bind(this, index, end));
      const key = keys[index]!;
      path.push(key);
      if (values.roles.roleOf(key) === 'element') {
        const given = record[key];
        this.writeChild(key, given, values.source.readContent(record, key, given));
      } else this.writeSpecial(key);
      path.pop();
    }
  }

  private writeAttributes(): void {
    const { values, record } = this;
    const { writer, roles, source } = values;
    for (const key of this.keys) {
      const role = roles.roleOf(key);
      if (role === 'element' || role === 'comment' || role === 'instruction') continue;
      const given = record[key];
      writer.path.push(key);
      if (role === 'text') this.text = source.readScalar(record, key, given, 'Text');
      else if (role === 'cdata') this.cdata = source.readScalar(record, key, given, 'CDATA');
      else {
        const value = source.read(record, key, given);
        if (role === 'attributes') values.attributes(given, value);
        else if (role === 'children' && Array.isArray(value)) this.ordered = new OrderedContent(values, given, value);
        else if (role === 'children' && roles.mayNameElement(key))
          (this.lookalikes ??= new Map()).set(key, [given, value]);
        else if (typeof value === 'string') values.attribute(roles.attributeNameOf(key)!, value);
        else if (value) (this.lookalikes ??= new Map()).set(key, [given, value]);
      }
      writer.path.pop();
    }
    values.endAttributes(Boolean(this.text) || this.cdata !== undefined);
  }

  private writeChild(key: string, given: unknown, value: ElementValue): void {
    if (!this.values.isLeftOut(value)) this.values.child(this.nameOf(key), given, value);
  }

  private writeSpecial(key: string): void {
    const { values } = this;
    const role = values.roles.roleOf(key);
    const lookalike = this.lookalikes?.get(key);
    if (role === 'text') values.text(this.text ?? '');
    else if (role === 'comment') writeComments(values, this.record, key);
    else if (role === 'instruction') writeInstructions(values, this.record, key);
    else if (role === 'cdata' && this.cdata !== undefined) values.writer.cdata(this.cdata);
    else if (lookalike !== undefined) this.writeChild(key, ...lookalike);
    else if (role === 'children') this.ordered?.write();
  }

  /** Refuses a key that escaping gives the name of another. */
  private nameOf(key: string): WrittenName {
    const { writer } = this.values;
    const renamed = this.values.renamed(key);
    const name = writer.nameOf(renamed);
    if (!name.isEscaped) return name;
    const keysByName = (this.keysByName ??= this.unescapedKeys());
    const rival = keysByName.get(name.text) ?? renamed;
    if (rival !== renamed) {
      const clash = `The keys ${describe(rival)} and ${describe(renamed)} would both be named ${describe(name.text)}`;
      writer.fail('BAD_NAME', words`${clash}; set ${theOption('names')} to "reversible"`);
    }
    keysByName.set(name.text, renamed);
    return name;
  }

  /**
   * The names of the other keys, with which an escaped key must not clash. They are gathered only if a key is escaped.
   */
  private unescapedKeys(): Map<string, string> {
    const { values } = this;
    const names = this.keys
      .filter((key) => values.roles.roleOf(key) === 'element' && !isUnset(this.record, key))
      .map((key) => values.renamed(key));
    return new Map(names.filter((name) => values.writer.keptName(name) !== undefined).map((name) => [name, name]));
  }
}
