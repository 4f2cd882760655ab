import { builtInKindOf } from '@bixml/core';
import type { Keyed } from '../../common/keys';
import { type NodeWriter, stringOf } from './node-writer';
import type { BuildSettings } from './options';

/**
 * The walk over a value that has a key for each name. Under `format`, each tag is followed by a line feed and preceded
 * by indentation, and text has neither. An element with no markup in it stays on one line.
 */
export class KeyedWalk {
  /** The text that the open element starts with. It waits until it is known whether a line feed goes before it. */
  private firstText = '';
  /** Whether the open element has markup in it. */
  private isBlock = true;
  private readonly prefix: string | undefined;

  constructor(
    private readonly writer: NodeWriter,
    private readonly settings: BuildSettings,
  ) {
    const { ignoreAttributes, attributesGroupName, attributeNamePrefix } = settings;
    this.prefix = ignoreAttributes === true || attributesGroupName ? undefined : attributeNamePrefix;
  }

  /** Writes all that is not an attribute. */
  content(object: Keyed, keys = Object.keys(object)): void {
    const { writer, settings } = this;
    writer.checkNesting(writer.depth + 1);
    for (const key of keys) {
      const value = object[key];
      if (value === undefined || this.holdsAttributes(key, value)) continue;
      writer.path.push(key);
      if (typeof value !== 'object') {
        if (key === settings.textNodeName) this.text(this.process(key, stringOf(value)));
        else this.leaf(key, value);
      } else if (value === null) this.nothing(key);
      else if (Array.isArray(value)) this.list(key, value);
      else if (isDate(value)) this.leaf(key, value);
      else this.object(key, value as Keyed);
      writer.path.pop();
    }
  }

  private list(key: string, list: readonly unknown[]): void {
    // fast-xml-parser writes all the nulls of a list first.
    for (const entry of list) if (entry === null) this.nothing(key);
    if (this.settings.oneListGroup) return this.group(key, list);
    const { path } = this.writer;
    for (let index = 0; index < list.length; index++) {
      const entry = list[index];
      if (entry === undefined || entry === null) continue;
      path.push(index);
      if (typeof entry === 'object') this.object(key, entry as Keyed);
      else this.leaf(key, entry);
      path.pop();
    }
  }

  /** Under `oneListGroup`, one element holds the content of all entries, and their grouped attributes. */
  private group(key: string, list: readonly unknown[]): void {
    const addAttributes = (): void => {
      if (this.settings.attributesGroupName) for (const entry of list) this.attributes(Object(entry));
    };
    if (key.startsWith('?')) return this.instruction(key, addAttributes);
    this.open(key);
    addAttributes();
    for (const entry of list) {
      if (entry === undefined || entry === null) continue;
      if (typeof entry === 'object') this.content(entry as Keyed);
      else this.text(this.process(key, entry));
    }
    this.close();
  }

  private object(key: string, object: Keyed): void {
    const { textNodeName } = this.settings;
    const keys = Object.keys(object);
    if (key.startsWith('?')) return this.instruction(key, () => this.attributes(object, keys));
    if (keys.length === 1 && object[textNodeName] !== undefined) return this.leaf(key, object[textNodeName]);
    this.open(key);
    this.attributes(object, keys);
    this.content(object, keys);
    this.close();
  }

  private leaf(key: string, value: unknown): void {
    const { writer, settings } = this;
    this.beginLine();
    if (key === settings.cdataPropName) writer.cdata(stringOf(value));
    else if (key === settings.commentPropName) writer.addComment(value);
    else if (key.startsWith('?')) writer.addInstruction(key, () => {});
    else writer.addLeaf(key, this.process(key, value));
    this.writer.newline();
  }

  /** For `null`, which is `<a/>` whatever the options say. */
  private nothing(key: string): void {
    if (key === this.settings.cdataPropName || key === this.settings.commentPropName) return;
    if (key.startsWith('?')) return this.leaf(key, null);
    this.beginLine();
    this.writer.leaf(key, '', true);
    this.writer.newline();
  }

  private instruction(key: string, addAttributes: () => void): void {
    this.beginLine();
    this.writer.addInstruction(key, addAttributes);
    this.writer.newline();
  }

  /** Whether the key is an attribute, or the group of them. With any other kind of value it is an element. */
  private holdsAttributes(key: string, value: unknown): boolean {
    const { prefix, settings } = this;
    if (typeof value === 'object' && value !== null)
      return key === settings.attributesGroupName && !Array.isArray(value) && !isDate(value);
    return prefix !== undefined && key.startsWith(prefix) && key !== prefix && key !== settings.textNodeName;
  }

  private attributes(object: Keyed, keys = Object.keys(object)): void {
    const { prefix, settings, writer } = this;
    for (const key of keys) {
      const value = object[key];
      if (value === undefined || value === null || !this.holdsAttributes(key, value)) continue;
      if (prefix === undefined) for (const [name, inner] of Object.entries(value)) this.attribute(name, inner);
      else {
        const name = key.slice(prefix.length);
        if (!settings.ignoresAttribute?.(name, writer.path.filter((step) => typeof step === 'string').join('.')))
          this.attribute(name, value);
      }
    }
  }

  private attribute(name: string, value: unknown): void {
    const { attributeValueProcessor } = this.settings;
    const text = stringOf(value);
    this.writer.addAttribute(name, attributeValueProcessor ? stringOf(attributeValueProcessor(name, text)) : text);
  }

  private process(key: string, value: unknown): string {
    const { tagValueProcessor } = this.settings;
    return stringOf(tagValueProcessor ? tagValueProcessor(key, value) : value);
  }

  private text(text: string): void {
    if (this.writer.hasMarkup(text)) this.beginBlock();
    if (this.isBlock) this.writer.addText(text);
    else this.firstText += text;
  }

  private open(key: string): void {
    this.beginLine();
    this.writer.startElement(this.writer.nameOf(key));
    this.isBlock = false;
  }

  private close(): void {
    const { writer } = this;
    if (this.isBlock) writer.indent(writer.depth - 1);
    else this.endFirstText();
    writer.close(Boolean(this.settings.suppressEmptyNode));
    this.writer.newline();
  }

  private beginBlock(): void {
    if (this.isBlock) return;
    this.writer.newline();
    this.endFirstText();
  }

  private endFirstText(): void {
    this.writer.addText(this.firstText);
    this.firstText = '';
    this.isBlock = true;
  }

  private beginLine(): void {
    this.beginBlock();
    this.writer.indent(this.writer.depth);
  }
}

function isDate(value: object): boolean {
  return typeof (value as Date).getTime === 'function' && builtInKindOf(value) === 'Date';
}
