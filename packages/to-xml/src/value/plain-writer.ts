import type { Ancestors } from '@bixml/core';
import type { WrittenName } from '../write/names';
import type { XmlWriter } from '../write/writer';
import type { Agenda } from './agenda';
import type { KeyRoles } from './key-roles';
import { ObjectContent } from './object-content';
import { isPlainArray, isPlainObject } from './plain-values';
import type { Keyed } from './resolved';
import type { ValueWalk } from './walk';

/**
 * The short way for data as `fromXml` and `JSON.parse` give it, when no option steps in between a value and the writer. It
 * hands each value of any other kind back to the general walk, which also reports cycles.
 */
export class PlainWriter {
  private readonly writer: XmlWriter<unknown>;
  private readonly ancestors: Ancestors;
  private readonly roles: KeyRoles;
  private readonly agenda: Agenda;

  constructor(private readonly values: ValueWalk) {
    this.writer = values.writer;
    this.ancestors = values.source.ancestors;
    this.roles = values.roles;
    this.agenda = values.agenda;
  }

  /**
   * Writes an object into the open element, if its keys are the attributes, then children, then the text. Otherwise it
   * returns false, having read no value.
   */
  object(keys: readonly string[], record: Keyed): boolean {
    const { writer, roles } = this;
    if (keys.length === 0) return true;
    const first = keys[0] === roles.attributesKey ? 1 : 0;
    const end = keys[keys.length - 1] === roles.textKey ? keys.length - 1 : keys.length;
    for (let index = first; index < end; index++) {
      if (roles.roleOf(keys[index]!) !== 'element') return false;
    }
    // One step of the path serves all keys.
    const { path } = writer;
    const step = path.push(keys[0]!) - 1;
    if (first === 1) this.attributes(record, keys[0]!);
    let text = '';
    if (end < keys.length) {
      const given = record[(path[step] = roles.textKey)];
      text =
        typeof given === 'string' ? given : (this.values.source.readScalar(record, roles.textKey, given, 'Text') ?? '');
    }
    if (first < end) {
      if (text !== '') writer.keepInline();
      this.children(record, keys, first, end);
    }
    if (text !== '') {
      path[step] = roles.textKey;
      if (this.agenda.isPaused) this.agenda.inTurn(writer.text.bind(writer, text));
      else writer.text(text);
    }
    path.pop();
    return true;
  }

  private attributes(holder: Keyed, key: string): void {
    const { writer, values } = this;
    const given = holder[key];
    if (!this.takes(given)) return values.attributes(given, values.source.read(holder, key, given));
    const { path } = writer;
    const step = path.push('') - 1;
    const names = Object.keys(given);
    for (let index = 0; index < names.length; index++) {
      const name = (path[step] = names[index]!);
      const value = given[name];
      const text =
        typeof value === 'string' ? value : values.source.readScalar(given, name, value, "An attribute's value");
      if (text !== undefined) writer.attribute(writer.nameOf(name), text);
    }
    path.pop();
  }

  /** Writes the keys from `from` to `end`, and puts each in the last step of the path. */
  private children(record: Keyed, keys: readonly string[], from: number, end: number): void {
    const { writer, agenda } = this;
    const { path } = writer;
    const step = path.length - 1;
    for (let index = from; index < end; index++) {
      if (agenda.isPaused) return agenda.inTurn(this.children.bind(this, record, keys, index, end));
      const key = (path[step] = keys[index]!);
      const name = writer.keptName(key);
      if (name === undefined) return this.handOver(record, keys, index, end);
      const given = record[key];
      if (typeof given === 'string') writer.textElement(name, given);
      else if (this.takesArray(given)) this.list(name, given, 0);
      else if (this.takes(given)) this.element(name, given);
      else this.other(name, record, key, given);
    }
  }

  /** A key that is no name as it stands may clash with another, so the general walk writes it and those after it. */
  private handOver(record: Keyed, keys: readonly string[], from: number, end: number): void {
    const { path } = this.writer;
    const lastStep = path.pop()!;
    new ObjectContent(this.values, keys, record).writeChildren(from, end);
    path.push(lastStep);
  }

  private other(name: WrittenName, holder: Keyed, key: string, given: unknown): void {
    const { values } = this;
    const value = values.source.readContent(holder, key, given);
    if (!values.isLeftOut(value)) values.child(name, given, value);
  }

  private list(name: WrittenName, entries: readonly unknown[], from: number): void {
    const { writer, agenda, ancestors } = this;
    const { path } = writer;
    ancestors.enter(entries);
    let index = from;
    for (; index < entries.length && !agenda.isPaused; index++) {
      const entry = entries[index];
      if (typeof entry === 'string' || this.takes(entry)) {
        path.push(index);
        if (typeof entry === 'string') writer.textElement(name, entry);
        else this.element(name, entry);
        path.pop();
      } else this.values.entry(name, entries, index, entry);
    }
    ancestors.leave();
    if (agenda.isPaused) agenda.inTurn(this.list.bind(this, name, entries, index));
  }

  private takes(given: unknown): given is Keyed {
    return isPlainObject(given) && !this.ancestors.has(given);
  }

  private takesArray(given: unknown): given is unknown[] {
    return isPlainArray(given) && given.length <= this.values.source.longestWholeArray && !this.ancestors.has(given);
  }

  private element(name: WrittenName, given: Keyed): void {
    const { writer, agenda, ancestors } = this;
    if (writer.depth >= agenda.pauseDepth) return this.values.child(name, given, given);
    writer.startElement(name);
    ancestors.enter(given);
    const keys = Object.keys(given);
    if (!this.object(keys, given)) new ObjectContent(this.values, keys, given).write();
    ancestors.leave();
    if (agenda.isPaused) this.values.endElement();
    else writer.endElement();
  }
}
