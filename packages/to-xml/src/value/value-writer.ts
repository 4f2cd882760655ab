import { describe, matchAnyPattern, type PathMatcher, theOption, words } from '@bixml/core';
import type { EncodeOptions } from '../options';
import { writeRaw } from '../write/fragment';
import type { WrittenName } from '../write/names';
import type { XmlWriter } from '../write/writer';
import { Agenda, type EntryWriter } from './agenda';
import { type KeyRoles, keyRolesOf } from './key-roles';
import { NilMarker } from './nil';
import { ObjectContent } from './object-content';
import { PlainWriter } from './plain-writer';
import { type ElementValue, Entries, isContainer, isList, type Keyed, type List, type Resolved } from './resolved';
import { selfWriterOf } from './self-writer';
import { ValueSource } from './value-source';
import type { ValueWalk } from './walk';

/** Lets another part of bixml change an element's value just before it is written. The root's depth is 0. */
export type ElementAdapter = (name: string, value: Resolved, depth: number) => Resolved;

/** Walks a value, and tells the writer what it finds. */
export class ValueWriter implements ValueWalk {
  readonly roles: KeyRoles;
  readonly agenda: Agenda;
  readonly nil: NilMarker | undefined;
  afterAttributes: (() => void) | undefined = undefined;
  private readonly wantsCdata: PathMatcher | undefined;
  private readonly wantsRaw: PathMatcher | undefined;
  /** Whether all text is written alike, whichever element it is in. */
  private readonly escapesAllText: boolean;
  private readonly rename: EncodeOptions['rename'];
  private readonly plain: PlainWriter | undefined;
  private readonly omitsNull: boolean;
  private readonly wrapsLists: boolean;

  constructor(
    readonly options: EncodeOptions,
    readonly writer: XmlWriter<unknown>,
    private readonly adapt?: ElementAdapter,
    readonly source = new ValueSource(options, writer),
  ) {
    this.roles = keyRolesOf(options);
    this.agenda = new Agenda(writer, source);
    this.nil = options.nulls === 'nil' ? new NilMarker(writer) : undefined;
    this.wantsCdata = options.cdata === undefined ? undefined : matchAnyPattern(options.cdata);
    this.wantsRaw = options.raw === undefined ? undefined : matchAnyPattern(options.raw);
    this.escapesAllText = this.wantsCdata === undefined && this.wantsRaw === undefined;
    this.rename = options.rename;
    this.omitsNull = options.nulls === 'omit';
    this.wrapsLists = options.lists === 'wrap';
    const stepsIn = this.wrapsLists || !this.escapesAllText || (adapt ?? options.replacer ?? this.rename ?? this.nil);
    this.plain = stepsIn ? undefined : new PlainWriter(this);
  }

  renamed(key: string): string {
    return this.rename === undefined ? key : this.checkedName(this.rename(key), 'rename');
  }

  adapted(name: string, value: ElementValue, depth: number): ElementValue {
    // Only a stream has lazy lists, and it has no adapter.
    return this.adapt === undefined ? value : this.adapt(name, value as Resolved, depth);
  }

  isLeftOut(value: ElementValue): boolean {
    return value === undefined || (value === null && this.omitsNull);
  }

  child(name: WrittenName, given: unknown, value: ElementValue): void {
    if (!isList(value) || this.wrapsLists) return this.element(name, given, value);
    this.source.enter(given, value);
    this.entries(name, value);
    this.source.leave();
  }

  entry(name: WrittenName | undefined, list: object, index: number, given: unknown): void {
    const { path } = this.writer;
    path.push(index);
    const value = this.source.readContent(list, index, given);
    if (!this.isLeftOut(value)) this.element(name ?? this.itemName(value), given, value);
    path.pop();
  }

  content(given: unknown, value: ElementValue): void {
    if (!isContainer(value)) return this.scalar(value);
    this.source.enter(given, value);
    if (isList(value)) {
      this.endAttributes(false);
      this.entries(undefined, value);
    } else if (value instanceof Entries) this.object(value.keys, value.record);
    else {
      const selfWriter = selfWriterOf(value);
      if (selfWriter === undefined) this.object(Object.keys(value), value);
      else selfWriter.write(value, this);
    }
    this.source.leave();
  }

  attribute(key: string, text: string): void {
    const name = this.writer.nameOf(this.renamed(key));
    this.nil?.noteAttribute(name.text, text);
    this.writer.attribute(name, text);
  }

  attributes(given: unknown, value: Resolved): void {
    if (value === undefined || value === null || (Array.isArray(value) && value.length === 0)) return;
    const { path, fail } = this.writer;
    if (typeof value === 'string' || Array.isArray(value))
      fail('BAD_VALUE', `Attributes must be an object of names and values, not ${describe(given)}`);
    const record = value instanceof Entries ? value.record : (value as Record<string, unknown>);
    for (const key of value instanceof Entries ? value.keys : Object.keys(record)) {
      path.push(key);
      const text = this.source.readScalar(record, key, record[key], "An attribute's value");
      if (text !== undefined) this.attribute(key, text);
      path.pop();
    }
  }

  endAttributes(hasText: boolean): void {
    const { afterAttributes } = this;
    if (hasText) this.writer.keepInline();
    if (afterAttributes === undefined) return;
    this.afterAttributes = undefined;
    afterAttributes();
  }

  text(text: string): void {
    const { writer } = this;
    if (this.escapesAllText || text === '') writer.text(text);
    else if (this.wantsRaw?.(writer.openNames)) writeRaw(writer, text);
    else if (this.wantsCdata?.(writer.openNames)) writer.cdata(text);
    else writer.text(text);
  }

  endElement(): void {
    if (this.agenda.isPaused) this.agenda.inTurn(this.endElement.bind(this));
    else this.writer.endElement();
  }

  /** Writes the entries of a list. Without a name, they are items of the open element. */
  entries(name: WrittenName | undefined, list: List, from = 0): void {
    const { agenda } = this;
    if (!Array.isArray(list)) return agenda.each(list, this.entryWriter(name));
    for (let index = from; index < list.length; index++) {
      if (agenda.isPaused) return agenda.pauseFor(this.entries.bind(this, name, list, index));
      this.entry(name, list, index, list[index]);
    }
  }

  private entryWriter(name: WrittenName | undefined): EntryWriter {
    return (entry, index, holder) => this.entry(name, holder, index, entry);
  }

  private scalar(value: string | null | undefined): void {
    if (value === null) this.nil?.mark();
    this.endAttributes(Boolean(value));
    this.text(value ?? '');
  }

  private object(keys: readonly string[], record: Keyed): void {
    const isWritten = this.afterAttributes === undefined && this.plain?.object(keys, record);
    if (!isWritten) new ObjectContent(this, keys, record).write();
  }

  private element(name: WrittenName, given: unknown, content: ElementValue): void {
    const { writer, agenda } = this;
    if (agenda.isPaused || writer.depth >= agenda.pauseDepth)
      return agenda.pauseFor(this.element.bind(this, name, given, content));
    const value = this.adapted(name.text, content, writer.depth);
    if (typeof value === 'string' && this.escapesAllText) return writer.textElement(name, value);
    writer.startElement(name);
    this.content(given, value);
    this.endElement();
  }

  private itemName(value: ElementValue): WrittenName {
    const { writer } = this;
    const { itemName } = this.options;
    if (typeof itemName === 'function')
      return writer.nameOf(this.checkedName(itemName(writer.openNames.at(-1)!), 'itemName'));
    const ownName = isContainer(value) ? selfWriterOf(value)?.elementName(value) : undefined;
    return writer.nameOf(itemName ?? ownName ?? 'item');
  }

  private checkedName(name: unknown, option: string): string {
    return typeof name === 'string'
      ? name
      : this.writer.fail('BAD_OPTION', words`${theOption(option)} must return a string, not ${describe(name)}`);
  }
}
