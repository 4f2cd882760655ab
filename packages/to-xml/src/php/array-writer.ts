import { Ancestors, builtInKindOf, DEFAULT_DEPTH, describe } from '@bixml/core';
import { convert, resolve } from '../value/resolve';
import { Entries, type Resolved } from '../value/resolved';
import { rewriteFragment } from '../write/fragment';
import type { XmlWriter } from '../write/writer';

export interface ArraySettings {
  replaceSpaces: boolean;
  numericPrefix: string;
  nullAsNil: boolean;
  booleansAsWords: boolean;
  /** What each iterator held. It gives its entries only once, and the same value may be written again. */
  drained: WeakMap<object, unknown[]>;
}

type Pairs = [key: string, value: unknown][];

/** A value in the terms of PHP's arrays: text, `null`, nothing, a list, or keys with values. */
type PhpContent = string | null | undefined | { list: unknown[] } | { pairs: Pairs };

const SPECIAL_KEY = /^[_@](?:(attributes|value|cdata|mixed)$|(comment))/;
/** Room for an object and a list at each level that the writer allows. */
const MOST_CONTAINERS = 2 * (DEFAULT_DEPTH + 1);

/** Walks a value by the rules of spatie/array-to-xml, and tells the writer what it finds. */
export class ArrayWriter {
  private hasNil = false;
  private rootDeclaresXsi = false;
  private readonly ancestors = new Ancestors();

  constructor(
    private readonly writer: XmlWriter,
    private readonly settings: ArraySettings,
  ) {}

  /** Whether an `xsi:nil` has been written, and the root does not declare its prefix. */
  get lacksXsi(): boolean {
    return this.hasNil && !this.rootDeclaresXsi;
  }

  root(name: string, attributes: readonly unknown[], given: unknown): void {
    const { writer } = this;
    const content = this.read(given);
    const isEmptyList =
      typeof content === 'object' && content !== null && 'list' in content && content.list.length === 0;
    if (!isEmptyList && (typeof content !== 'object' || content === null || 'list' in content)) {
      writer.fail('BAD_VALUE', `ArrayToXml needs an object whose keys name the elements, not ${describe(given)}`);
    }
    writer.startElement(writer.nameOf(name));
    for (const set of attributes) this.attributes(set);
    if (!isEmptyList) this.within(given, () => this.pairs((content as { pairs: Pairs }).pairs));
    writer.endElement();
  }

  private read(given: unknown): PhpContent {
    const value: unknown = typeof given === 'function' ? (given as () => unknown)() : given;
    if (typeof value === 'boolean' && !this.settings.booleansAsWords) return value ? '1' : '';
    const resolved = this.resolveOnce(convert(value, this.writer.fail));
    if (typeof resolved !== 'object' || resolved === null) return resolved;
    if (Array.isArray(resolved)) return { list: resolved };
    return {
      pairs:
        resolved instanceof Entries
          ? resolved.keys.map((key) => [key, resolved.record[key]])
          : Object.entries(resolved),
    };
  }

  private resolveOnce(value: unknown): Resolved {
    const { drained } = this.settings;
    const resolved = drained.get(value as object) ?? resolve(value, this.writer.fail);
    // An array or a set can be read again, and may have changed by then.
    if (Array.isArray(resolved) && !/(Array|Set)$/.test(builtInKindOf(value))) drained.set(value as object, resolved);
    return resolved;
  }

  private readText(given: unknown): string | undefined {
    const content = this.read(given) ?? undefined;
    return typeof content === 'object'
      ? this.writer.fail('BAD_VALUE', `Expected text, but found ${describe(given)}`)
      : content;
  }

  private readPairs(given: unknown): Pairs {
    const content = this.read(given) ?? { pairs: [] };
    if (typeof content === 'string')
      return this.writer.fail('BAD_VALUE', `Expected an object, but found ${describe(given)}`);
    return 'pairs' in content ? content.pairs : content.list.map((value, index) => [String(index), value]);
  }

  /** A list repeats its key, and so does a list inside a list. */
  private elements(key: string, given: unknown): void {
    const { writer } = this;
    const content = this.read(given);
    if (content === undefined) return;
    if (typeof content === 'object' && content !== null && 'list' in content && content.list.length > 0) {
      return this.within(given, () =>
        content.list.forEach((entry, index) => this.at(index, () => this.elements(key, entry))),
      );
    }
    writer.startElement(writer.nameOf(this.settings.replaceSpaces ? key.replaceAll(' ', '_') : key));
    if (content === null) this.markNil();
    else if (typeof content === 'string') writer.text(content);
    else if ('pairs' in content) this.within(given, () => this.pairs(content.pairs));
    writer.endElement();
  }

  private pairs(pairs: Pairs): void {
    const { writer } = this;
    const roles = pairs.map(([key]) => SPECIAL_KEY.exec(key)?.slice(1).join(''));
    pairs.forEach(([key, value], index) => roles[index] === 'attributes' && this.at(key, () => this.attributes(value)));
    if (writer.depth === 1) this.rootDeclaresXsi = writer.hasAttribute('xmlns:xsi');
    if (roles.some((role) => role === 'value' || role === 'cdata' || role === 'mixed')) writer.keepInline();
    pairs.forEach(([key, value], index) => this.at(key, () => this.pair(roles[index], key, value)));
  }

  private pair(role: string | undefined, key: string, value: unknown): void {
    const { writer } = this;
    if (role === undefined) return this.children(key, value);
    const text = role === 'attributes' ? undefined : this.readText(value);
    if (text === undefined) return;
    if (role === 'value') writer.text(text);
    else if (role === 'cdata') writer.cdata(text);
    else if (role === 'mixed') rewriteFragment(writer, text, '_mixed');
    else if (text !== '') writer.comment(text);
  }

  private children(key: string, value: unknown): void {
    if (key.startsWith('__custom:')) return this.elements(key.split(/(?<!\\):/)[1]!.replaceAll('\\:', ':'), value);
    if (key !== '__numeric') return this.elements(key, value);
    for (const [number, entry] of this.readPairs(value))
      this.at(number, () => this.elements(this.settings.numericPrefix + number, entry));
  }

  private attributes(given: unknown): void {
    for (const [name, value] of this.readPairs(given)) {
      if (value !== undefined)
        this.at(name, () => this.writer.attribute(this.writer.nameOf(name), this.readText(value) ?? ''));
    }
  }

  private markNil(): void {
    if (!this.settings.nullAsNil) return;
    this.hasNil = true;
    this.writer.attribute(this.writer.nameOf('xsi:nil'), 'true');
  }

  private at(step: string | number, write: () => void): void {
    this.writer.path.push(step);
    write();
    this.writer.path.pop();
  }

  private within(container: unknown, write: () => void): void {
    const { ancestors, writer } = this;
    if (ancestors.has(container)) writer.fail('CYCLE', 'The value contains itself');
    ancestors.enter(container);
    // Lists inside lists add no element, so the writer's guard does not see them.
    if (ancestors.depth > MOST_CONTAINERS)
      writer.fail('TOO_DEEP', `Lists and objects nest more than ${MOST_CONTAINERS} levels deep`);
    write();
    ancestors.leave();
  }
}
