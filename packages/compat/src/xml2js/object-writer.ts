import { describe } from '@bixml/core';
import { isOwn, type PeerObject } from '../common/keys';
import type { PeerWriter } from '../common/peer-writer';
import type { BuilderLayout } from './layout';
import type { BuilderOptions } from './options';

/** The walk of xml2js's builder over a value. */
export class ObjectWriter {
  /** Whether an open element has turned layout off. */
  private isInline = false;

  constructor(
    private readonly writer: PeerWriter,
    private readonly layout: BuilderLayout,
    private readonly options: BuilderOptions,
  ) {}

  element(name: string, value: unknown): void {
    const { writer, layout } = this;
    writer.path.push(name);
    if (typeof value !== 'object' && !this.needsCdata(value)) writer.leaf(name, this.textOf(value), layout.selfClose);
    else {
      writer.startElement(writer.nameOf(name));
      if (typeof value !== 'object') this.text(value);
      else if (Array.isArray(value)) this.listContent(value);
      else if (value !== null) this.objectContent(value as PeerObject);
      writer.close(layout.selfClose);
    }
    writer.path.pop();
  }

  /** An array that is not under a key gives the keys of its entries, one entry after another. */
  private listContent(list: readonly unknown[]): void {
    const children = list.flatMap((entry) => Object.entries(entry ?? {}));
    for (const [name, value] of children) this.child(name, value);
    if (children.length > 0) this.startLine(this.writer.depth - 1);
  }

  private objectContent(object: PeerObject): void {
    const { attrkey, charkey } = this.options;
    let hasText = false;
    let hasChildren = false;
    for (const key in object) {
      if (!isOwn(object, key)) continue;
      if (key === attrkey) this.attributes(object[key]);
      else if (key === charkey) hasText = true;
      else hasChildren ||= !isEmptyList(object[key]);
    }
    if (hasChildren) this.block(object, hasText);
    else if (hasText) this.text(object[charkey!]);
  }

  /** Each child gets a line of its own, and so does text beside children. */
  private block(object: PeerObject, hasText: boolean): void {
    const { attrkey, charkey } = this.options;
    const { depth } = this.writer;
    const wasInline = this.isInline;
    this.isInline ||= hasText && this.layout.keepsTextInline;
    for (const key in object) {
      const value = object[key];
      if (key === attrkey || !isOwn(object, key)) continue;
      if (key === charkey) {
        this.startLine(depth);
        this.text(value);
      } else if (Array.isArray(value)) value.forEach((entry) => this.child(key, entry));
      else this.child(key, value ?? '');
    }
    this.startLine(depth - 1);
    this.isInline = wasInline;
  }

  private child(name: string, value: unknown): void {
    this.startLine(this.writer.depth);
    this.element(name, value);
  }

  private attributes(attributes: unknown): void {
    if (typeof attributes !== 'object' || attributes === null) return;
    const { writer } = this;
    for (const name in attributes) {
      if (!isOwn(attributes, name)) continue;
      const given = (attributes as PeerObject)[name];
      const value = typeof given === 'function' ? given() : given;
      if (value !== undefined && value !== null) writer.attribute(writer.nameOf(name), '' + value);
    }
  }

  private text(value: unknown): void {
    if (this.needsCdata(value)) this.writer.cdata(value);
    else this.writer.text(this.textOf(value));
  }

  private textOf(value: unknown): string {
    if (typeof value === 'string') return value;
    if (value === undefined || typeof value === 'object')
      this.writer.fail('BAD_VALUE', `Text cannot be ${describe(value)}`);
    return String(value);
  }

  private needsCdata(value: unknown): value is string {
    return Boolean(this.options.cdata) && typeof value === 'string' && /[<>&]/.test(value);
  }

  private startLine(depth: number): void {
    if (!this.isInline) this.writer.layout(this.layout.lineStart(depth));
  }
}

function isEmptyList(value: unknown): boolean {
  return Array.isArray(value) && value.length === 0;
}
