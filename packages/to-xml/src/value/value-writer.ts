import { describe, matchAnyPattern, type PathMatcher, theOption, words } from '@bixml/core';
import type { ToXmlOptions } from '../options';
import type { WrittenName } from '../write/names';
import { writerSettings } from '../write/settings';
import { XmlWriter } from '../write/writer';
import { type KeyRoles, keyRolesOf } from './key-roles';
import { NilMarker } from './nil';
import { writeObject } from './object-content';
import { PlainWriter } from './plain-writer';
import { Entries, type Resolved } from './resolved';
import { selfWriterOf } from './self-writer';
import { ValueSource } from './value-source';
import type { Walk } from './walk';

/** Lets another part of bixml change an element's value just before it is written. The root's depth is 0. */
export type ElementAdapter = (name: string, value: Resolved, depth: number) => Resolved;

/** Walks a value, and tells the writer what it finds. */
export class ValueWriter implements Walk {
  readonly writer: XmlWriter;
  readonly source: ValueSource;
  readonly roles: KeyRoles;
  afterAttributes: (() => void) | undefined = undefined;
  readonly nil: NilMarker | undefined;
  private readonly wantsCdata: PathMatcher | undefined;
  private readonly rename: ToXmlOptions['rename'];
  private readonly plain: PlainWriter | undefined;
  private readonly omitsNull: boolean;
  private readonly wrapsLists: boolean;

  constructor(
    private readonly options: ToXmlOptions,
    readonly adapt?: ElementAdapter,
  ) {
    this.writer = new XmlWriter(writerSettings(options, options.names ?? 'readable'));
    this.source = new ValueSource(options, this.writer);
    this.roles = keyRolesOf(options.convention);
    this.nil = options.nulls === 'nil' ? new NilMarker(this.writer) : undefined;
    this.wantsCdata = options.cdata && matchAnyPattern(options.cdata);
    this.rename = options.rename;
    this.omitsNull = options.nulls === 'omit';
    this.wrapsLists = options.lists === 'wrap';
    const stepsIn = this.wrapsLists || (adapt ?? options.replacer ?? this.rename ?? this.nil ?? this.wantsCdata);
    this.plain = stepsIn ? undefined : new PlainWriter(this);
  }

  renamed(key: string): string {
    return this.rename === undefined ? key : this.checkedName(this.rename(key), 'rename');
  }

  isLeftOut(value: Resolved): boolean {
    return value === undefined || (value === null && this.omitsNull);
  }

  child(name: WrittenName, given: unknown, value: Resolved): void {
    if (!Array.isArray(value) || this.wrapsLists) return this.element(name, given, value);
    this.source.enter(given, value);
    for (let index = 0; index < value.length; index++) this.entry(name, value, index, value[index]);
    this.source.leave();
  }

  entry(name: WrittenName | undefined, list: object, index: number, given: unknown): void {
    const { path } = this.writer;
    path.push(index);
    const value = this.source.read(list, index, given);
    if (!this.isLeftOut(value)) this.element(name ?? this.itemName(value), given, value);
    path.pop();
  }

  content(given: unknown, value: Resolved): void {
    if (value === null) this.nil?.mark();
    if (typeof value !== 'object' || value === null) {
      this.endAttributes(Boolean(value));
      return this.text(value ?? '');
    }
    this.source.enter(given, value);
    if (Array.isArray(value)) this.items(value);
    else if (value instanceof Entries) this.object(value.keys, value.record);
    else {
      const selfWriter = selfWriterOf(value);
      if (selfWriter === undefined) this.object(Object.keys(value), value);
      else selfWriter.write(value, this);
    }
    this.source.leave();
  }

  object(keys: readonly string[], record: Readonly<Record<string, unknown>>): void {
    if (!this.plain?.object(keys, record)) writeObject(this, keys, record);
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
    if (text !== '' && this.wantsCdata?.(this.writer.openNames)) this.writer.cdata(text);
    else this.writer.text(text);
  }

  private element(name: WrittenName, given: unknown, resolved: Resolved): void {
    const { writer } = this;
    const value = this.adapt === undefined ? resolved : this.adapt(name.text, resolved, writer.depth);
    if (typeof value === 'string' && this.wantsCdata === undefined) return writer.textElement(name, value);
    writer.startElement(name);
    this.content(given, value);
    writer.endElement();
  }

  private items(list: unknown[]): void {
    this.endAttributes(false);
    for (let index = 0; index < list.length; index++) this.entry(undefined, list, index, list[index]);
  }

  private itemName(value: Resolved): WrittenName {
    const { writer } = this;
    const { itemName } = this.options;
    if (typeof itemName === 'function')
      return writer.nameOf(this.checkedName(itemName(writer.openNames.at(-1)!), 'itemName'));
    const ownName = typeof value === 'object' && value !== null ? selfWriterOf(value)?.elementName(value) : undefined;
    return writer.nameOf(itemName ?? ownName ?? 'item');
  }

  private checkedName(name: unknown, option: string): string {
    return typeof name === 'string'
      ? name
      : this.writer.fail('BAD_OPTION', words`${theOption(option)} must return a string, not ${describe(name)}`);
  }
}
