import { isOwn, type PeerObject } from '../../common/keys';
import { AttributeWalk, isDate } from './attribute-walk';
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
  private readonly attributes: AttributeWalk;

  constructor(
    private readonly writer: NodeWriter,
    private readonly settings: BuildSettings,
  ) {
    this.attributes = new AttributeWalk(writer, settings);
  }

  /** Writes all that is not an attribute. */
  content(object: PeerObject): void {
    const { writer, settings } = this;
    writer.checkNesting(writer.depth + 1);
    for (const key in object) {
      const value = object[key];
      if (value === undefined || !isOwn(object, key) || this.attributes.claims(key, value)) continue;
      writer.path.push(key);
      if (typeof value !== 'object') {
        if (key === settings.textNodeName) this.text(this.process(key, stringOf(value)));
        else this.leaf(key, value);
      } else if (value === null) this.nothing(key);
      else if (Array.isArray(value)) this.list(key, value);
      else if (isDate(value)) this.leaf(key, value);
      else this.object(key, value as PeerObject);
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
      if (typeof entry === 'object') this.object(key, entry as PeerObject);
      else this.leaf(key, entry);
      path.pop();
    }
  }

  /** Under `oneListGroup`, one element holds the content of all entries, and their grouped attributes. */
  private group(key: string, list: readonly unknown[]): void {
    const addAttributes = (): void => {
      if (this.settings.attributesGroupName) for (const entry of list) this.attributes.write(Object(entry));
    };
    if (isInstruction(key)) return this.instruction(key, addAttributes);
    this.open(key);
    addAttributes();
    for (const entry of list) {
      if (entry === undefined || entry === null) continue;
      if (typeof entry === 'object') this.content(entry as PeerObject);
      else this.text(this.process(key, entry));
    }
    this.close();
  }

  private object(key: string, object: PeerObject): void {
    const { textNodeName } = this.settings;
    if (isInstruction(key)) return this.instruction(key, () => this.attributes.write(object));
    if (hasOnly(object, textNodeName)) return this.leaf(key, object[textNodeName]);
    this.open(key);
    this.attributes.write(object);
    this.content(object);
    this.close();
  }

  private leaf(key: string, value: unknown): void {
    const { writer, settings } = this;
    this.beginLine();
    if (key === settings.cdataPropName) writer.cdata(stringOf(value));
    else if (key === settings.commentPropName) writer.addComment(value);
    else if (isInstruction(key)) writer.addInstruction(key, () => {});
    else writer.addLeaf(key, this.process(key, value));
    this.writer.newline();
  }

  /** For `null`, which is `<a/>` whatever the options say. */
  private nothing(key: string): void {
    if (key === this.settings.cdataPropName || key === this.settings.commentPropName) return;
    if (isInstruction(key)) return this.leaf(key, null);
    this.beginLine();
    this.writer.leaf(key, '', true);
    this.writer.newline();
  }

  private instruction(key: string, addAttributes: () => void): void {
    this.beginLine();
    this.writer.addInstruction(key, addAttributes);
    this.writer.newline();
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

function isInstruction(key: string): boolean {
  return key[0] === '?';
}

function hasOnly(object: PeerObject, only: string): boolean {
  for (const key in object) if (key !== only && isOwn(object, key)) return false;
  return object[only] !== undefined;
}
