import type { WrittenName } from '../write/names';
import type { XmlWriter } from '../write/writer';
import type { KeyRoles } from './key-roles';
import { ObjectContent } from './object-content';
import { isPlainObject } from './resolve';
import type { Keyed } from './resolved';
import type { ValueSource } from './value-source';
import type { Walk } from './walk';

/**
 * The short way for data as `fromXml` and `JSON.parse` give it, when no option steps in between a value and the writer. It
 * hands each value of any other kind back to the general walk, which also reports cycles.
 */
export class PlainWriter {
  private readonly writer: XmlWriter<unknown>;
  private readonly source: ValueSource;
  private readonly roles: KeyRoles;

  constructor(private readonly values: Walk) {
    this.writer = values.writer;
    this.source = values.source;
    this.roles = values.roles;
  }

  /**
   * Writes an object into the open element, if its keys are the attributes, then legal names, then the text. Otherwise it
   * returns false, having read no value.
   */
  object(keys: readonly string[], record: Keyed): boolean {
    const { writer, roles } = this;
    if (keys.length === 0) return false;
    const first = keys[0] === roles.attributesKey ? 1 : 0;
    const end = keys[keys.length - 1] === roles.textKey ? keys.length - 1 : keys.length;
    for (let index = first; index < end; index++) {
      if (roles.roleOf(keys[index]!) !== 'element' || !writer.keepsName(keys[index]!)) return false;
    }
    // One step of the path serves all keys.
    const { path } = writer;
    const step = path.push(keys[0]!) - 1;
    if (first === 1) this.attributes(record, keys[0]!);
    path[step] = roles.textKey;
    const text = end < keys.length ? this.source.readScalar(record, roles.textKey, record[roles.textKey], 'Text') : '';
    this.values.endAttributes(Boolean(text));
    path.pop();
    this.children(record, keys, first, end, text);
    return true;
  }

  private children(record: Keyed, keys: readonly string[], from: number, end: number, text: string | undefined): void {
    const { writer, values } = this;
    const { path } = writer;
    const step = path.push('') - 1;
    for (let index = from; index < end; index++) {
      this.child(record, (path[step] = keys[index]!));
      if (!values.agenda.isPaused) continue;
      path.pop();
      return values.agenda.inTurn(this.children.bind(this, record, keys, index + 1, end, text));
    }
    path[step] = this.roles.textKey;
    if (text) writer.text(text);
    path.pop();
  }

  private attributes(holder: Keyed, key: string): void {
    const { writer, source } = this;
    const given = holder[key];
    if (!isPlainObject(given) || source.isAncestor(given))
      return this.values.attributes(given, source.read(holder, key, given));
    const { path } = writer;
    const names = Object.keys(given);
    const step = path.push('') - 1;
    for (let index = 0; index < names.length; index++) {
      const name = (path[step] = names[index]!);
      const value = given[name];
      const text = typeof value === 'string' ? value : source.readScalar(given, name, value, "An attribute's value");
      if (text !== undefined) writer.attribute(writer.nameOf(name), text);
    }
    path.pop();
  }

  private child(holder: Keyed, key: string): void {
    const { writer, values } = this;
    const given = holder[key];
    if (this.takes(given)) return this.element(writer.nameOf(key), given);
    const value = this.source.readContent(holder, key, given);
    if (Array.isArray(value)) this.list(writer.nameOf(key), given, value);
    else if (!values.isLeftOut(value)) values.child(writer.nameOf(key), given, value);
  }

  private list(name: WrittenName, given: unknown, entries: readonly unknown[], from = 0): void {
    const { values } = this;
    const { path } = this.writer;
    this.source.enter(given, entries);
    let index = from;
    for (; index < entries.length && !values.agenda.isPaused; index++) {
      const entry = entries[index];
      if (this.takes(entry)) {
        path.push(index);
        this.element(name, entry);
        path.pop();
      } else values.entry(name, entries, index, entry);
    }
    this.source.leave();
    if (values.agenda.isPaused) values.agenda.inTurn(this.list.bind(this, name, given, entries, index));
  }

  private takes(given: unknown): given is string | Keyed {
    return typeof given === 'string' || (isPlainObject(given) && !this.source.isAncestor(given));
  }

  private element(name: WrittenName, given: string | Keyed): void {
    const { writer, source } = this;
    if (typeof given === 'string') return writer.textElement(name, given);
    if (writer.depth >= this.values.agenda.pauseDepth) return this.values.child(name, given, given);
    writer.startElement(name);
    source.enter(given, given);
    const keys = Object.keys(given);
    if (!this.object(keys, given)) new ObjectContent(this.values, keys, given).writeChildren();
    source.leave();
    this.values.endElement();
  }
}
