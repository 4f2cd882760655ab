import { isNamespaceDeclaration } from '@bixml/core';
import type { Attributes } from '@bixml/from-xml';
import type { WrittenName, XmlWriter } from '@bixml/to-xml';
import type { Consumer } from '../validate/events';
import type { OpenElement } from '../validate/open-element';

/** The consumer that writes XML. So what is written is just what has been checked. */
export class XmlOutput implements Consumer {
  /** After a fault, the events are only checked. */
  isStopped = false;
  /** The offset in the output at which the root could take more declarations. */
  endOfRootDeclarations = 0;
  /** The open element, if it can hold only text and has no attributes. Such a one is written whole at its end. */
  private plain: WrittenName | undefined = undefined;

  constructor(private readonly writer: XmlWriter) {}

  open({ written, shape, keeper, depth }: OpenElement, attributes: Attributes | undefined): void {
    if (this.isStopped) return;
    const { writer } = this;
    const name = writer.nameOf(written);
    if (attributes === undefined && shape.text !== undefined && depth > 0) {
      this.plain = name;
      return;
    }
    writer.startElement(name);
    const declaredCount = attributes === undefined ? 0 : this.writeAttributes(attributes, true);
    // The writer holds back the start of a tag, and the quote that closes an attribute.
    if (depth === 0) this.endOfRootDeclarations = writer.size + (declaredCount === 0 ? `<${written}` : '"').length;
    if (attributes !== undefined) this.writeAttributes(attributes, false);
    if (shape.isMixed || keeper !== undefined) writer.keepInline();
  }

  attribute(): void {}

  text(_: OpenElement, text: string): void {
    if (!this.isStopped) this.writer.text(text);
  }

  close({ text }: OpenElement): void {
    if (this.isStopped) return;
    const { writer, plain } = this;
    this.plain = undefined;
    if (plain !== undefined) return writer.textElement(plain, text);
    writer.text(text);
    writer.endElement();
  }

  private writeAttributes(attributes: Attributes, areDeclarations: boolean): number {
    let count = 0;
    for (const name in attributes) {
      if (isNamespaceDeclaration(name) !== areDeclarations) continue;
      this.writer.attribute(this.writer.nameOf(name), attributes[name]!);
      count++;
    }
    return count;
  }
}
