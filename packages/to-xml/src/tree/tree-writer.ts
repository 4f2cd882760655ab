import { Ancestors, describe, type DoctypeContext, Entities, isBlank, isRecord, readDoctype } from '@bixml/core';
import type { WriterSettings } from '../write/settings';
import { XmlWriter } from '../write/writer';

export type UncheckedNode = Readonly<Record<string, unknown>>;

/** Walks a tree that may come from anywhere, so it checks every node before the writer gets it. */
export class TreeWriter {
  readonly writer: XmlWriter;
  /** Whether some CDATA has gone beyond ASCII. */
  hasWideCdata = false;
  private readonly ancestors = new Ancestors();
  private hasRoot = false;
  private hasDoctype = false;

  constructor(settings: WriterSettings) {
    this.writer = new XmlWriter(settings);
  }

  /** Writes the nodes outside any element, from `start` on, with `separator` between them. */
  document(nodes: readonly unknown[], start: number, separator: string): void {
    const { writer } = this;
    for (let index = start; index < nodes.length; index++) {
      writer.path.push('children', index);
      if (index > start) writer.checkedMarkup(separator);
      this.topLevel(this.checked(nodes[index]));
      writer.path.length = 0;
    }
    if (!this.hasRoot) writer.fail('BAD_VALUE', 'A document needs a root element, and the tree has none');
  }

  private topLevel(node: UncheckedNode): void {
    const { writer } = this;
    if (node.type === 'doctype') return this.doctype(node);
    if (node.type === 'text' && isBlank(this.field(node, 'value')))
      return writer.checkedMarkup(this.field(node, 'value'));
    if (node.type === 'text' || node.type === 'cdata')
      writer.fail('BAD_VALUE', 'Text is not allowed outside the root element');
    if (node.type === 'element' && this.hasRoot)
      writer.fail('BAD_VALUE', 'A document has one root element, and this is a second');
    this.hasRoot ||= node.type === 'element';
    this.content(node);
  }

  private content(node: UncheckedNode): void {
    const { writer } = this;
    switch (node.type) {
      case 'element':
        return this.element(node);
      case 'text':
        return writer.text(this.field(node, 'value'));
      case 'cdata':
        this.hasWideCdata ||= /[^\t-~]/.test(this.field(node, 'value'));
        return writer.cdata(this.field(node, 'value'));
      case 'comment':
        return writer.comment(this.field(node, 'value'));
      case 'instruction':
        return writer.instruction(this.field(node, 'name'), this.optionalField(node, 'value') ?? '');
      default:
        writer.fail('BAD_VALUE', `A node of the type ${describe(node.type)} cannot stand here`);
    }
  }

  private element(node: UncheckedNode): void {
    const { writer, ancestors } = this;
    if (ancestors.has(node)) writer.fail('CYCLE', 'The element contains itself');
    const attributes = node.attributes ?? {};
    const children = node.children ?? [];
    if (!isRecord(attributes))
      return writer.fail('BAD_VALUE', `The attributes must be an object, not ${describe(attributes)}`);
    if (!Array.isArray(children))
      return writer.fail('BAD_VALUE', `The children must be an array, not ${describe(children)}`);
    writer.startElement(writer.nameOf(this.field(node, 'name')));
    for (const name of Object.keys(attributes)) {
      const value = this.optionalField(attributes, name);
      if (value !== undefined) writer.attribute(writer.nameOf(name), value);
    }
    if (children.some(isText)) writer.keepInline();
    ancestors.enter(node);
    for (let index = 0; index < children.length; index++) {
      writer.path.push('children', index);
      this.content(this.checked(children[index]));
      writer.path.length -= 2;
    }
    ancestors.leave();
    writer.endElement();
  }

  private doctype(node: UncheckedNode): void {
    const { writer } = this;
    if (this.hasRoot || this.hasDoctype)
      writer.fail('BAD_VALUE', 'A document has at most one DOCTYPE, before its root element');
    this.hasDoctype = true;
    const [publicId, system, internalSubset] = ['public', 'system', 'internalSubset'].map((key) =>
      this.optionalField(node, key),
    );
    const markup = writer.doctype({ name: this.field(node, 'name'), public: publicId, system, internalSubset });
    const context: DoctypeContext = {
      entities: new Entities({}),
      allowsEntities: true,
      isStandalone: false,
      offset: 0,
    };
    readDoctype(markup, context, (_, reason) =>
      writer.fail('BAD_VALUE', `The internal subset is not well-formed: ${reason}`),
    );
  }

  private checked(node: unknown): UncheckedNode {
    const isNode = typeof node === 'object' && node !== null;
    return isNode
      ? (node as UncheckedNode)
      : this.writer.fail('BAD_VALUE', `A node must be an object with a type, not ${describe(node)}`);
  }

  private field(holder: UncheckedNode, key: string): string {
    const value = holder[key];
    return typeof value === 'string'
      ? value
      : this.writer.fail('BAD_VALUE', `${describe(key)} must be a string, not ${describe(value)}`);
  }

  private optionalField(holder: UncheckedNode, key: string): string | undefined {
    return holder[key] === undefined || holder[key] === null ? undefined : this.field(holder, key);
  }
}

export function isText(node: unknown): boolean {
  const type = (node as UncheckedNode | null | undefined)?.type;
  return type === 'text' || type === 'cdata';
}
