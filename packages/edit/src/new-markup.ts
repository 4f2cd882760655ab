import { readDeclaration, type XmlDoctypeNode, XmlError } from '@bixml/core';
import { repertoireOf, writerSettings, XmlWriter } from '@bixml/to-xml';
import { type Fields, isDeclaration, type Original } from './original';

/** Spells what an edit has brought, through the one writer, with the document's line ends and within its declared encoding. */
export class NewMarkup {
  private readonly writer: XmlWriter;
  private readonly lineEnd: string;
  readonly isXml11: boolean;

  constructor({ source, tree }: Original) {
    const first: Fields | undefined = tree.children[0];
    const declaration = isDeclaration(first) ? readDeclaration(spellDeclaration(first!), 0) : undefined;
    this.writer = new XmlWriter({ ...writerSettings({}, 'strict'), repertoire: repertoireOf(declaration ?? {}) });
    this.lineEnd = /\r\n?|\n/.exec(source)?.[0] ?? '\n';
    this.isXml11 = declaration?.version === '1.1';
  }

  /** The place in the tree, for errors. */
  get path(): (string | number)[] {
    return this.writer.path;
  }

  name(name: string): string {
    return this.checked(() => this.writer.nameOf(name).text);
  }

  /** With the quotes around it. */
  attributeValue(value: string, quote: string): string {
    const escaped = this.checked(() => this.writer.escaper.attribute(value));
    return quote + (quote === '"' ? escaped : escaped.replaceAll("'", '&apos;').replaceAll('&quot;', '"')) + quote;
  }

  /** Any node but an element. Outside the root, text is white space and cannot have references. */
  leaf(node: Fields, isOutsideRoot: boolean): string {
    const { writer } = this;
    const value = node.value ?? '';
    this.checked(() => {
      if (node.type === 'text') return isOutsideRoot ? writer.checkedMarkup(value) : writer.text(value);
      if (node.type === 'cdata') return writer.cdata(value);
      if (node.type === 'comment') return writer.comment(value);
      if (node.type === 'doctype') return writer.doctype(withoutNulls(node) as XmlDoctypeNode);
      return isDeclaration(node) ? writer.checkedMarkup(spellDeclaration(node)) : writer.instruction(node.name!, value);
    });
    return writer.take().replace(/\r\n?|\n/g, this.lineEnd);
  }

  /** The writer's advice on a character names options that `editXml` does not have, so it is left out. */
  private checked<Result>(write: () => Result): Result {
    try {
      return write();
    } catch (error) {
      if (!(error instanceof XmlError) || error.code !== 'BAD_CHARACTER') throw error;
      throw new XmlError(error.code, error.reason.split('; ')[0]!, error);
    }
  }
}

function spellDeclaration(node: Fields): string {
  return `<?xml ${node.value}?>`;
}

function withoutNulls(node: Fields): object {
  return Object.fromEntries(Object.entries(node).filter(([, field]) => field !== null));
}
