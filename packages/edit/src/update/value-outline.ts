import { getOwn, isRecord, setOwn, type XmlContentNode, type XmlElementNode, XmlError } from '@bixml/core';
import {
  Entries,
  type Resolved,
  type ToXmlOptions,
  ValueWriter,
  writeDocument,
  writerSettings,
  type WrittenName,
  XmlWriter,
} from '@bixml/to-xml';
import type { NewMarkup } from '../new-markup';
import { ElementOutline } from './outline';

/** The encoder's reasons that advise an option of `toXml`, by that option, in words that do without it. */
const WITHOUT_ADVICE: Readonly<Record<string, string>> = {
  cycles: 'The value contains itself',
  names: 'Two keys would get the same name, since one of them is not a legal XML name',
};

/** The elements that `toXml` would write for a value. The walk is the encoder's own, so both take the same values. */
export function outlineOfValue(
  value: unknown,
  options: Pick<ToXmlOptions, 'convention' | 'maxDepth'>,
  newMarkup: NewMarkup,
): ElementOutline {
  const writer = new OutlineWriter(options, newMarkup);
  const values: ValueWriter = new ValueWriter(options, writer, (_, content, depth) => {
    if (hasList(content, values.roles.childrenKey)) writer.markOrdered(depth);
    return content;
  });
  try {
    writeDocument(values, value);
    values.agenda.finish();
  } catch (error) {
    const reason = error instanceof XmlError && getOwn(WITHOUT_ADVICE, error.option ?? '');
    throw reason ? new XmlError(error.code, reason, error) : error;
  }
  return writer.root!;
}

function hasList(content: Resolved, key: string): boolean {
  const record = content instanceof Entries ? content.record : content;
  const list = isRecord(record) ? getOwn(record, key) : undefined;
  return typeof list === 'object' && list !== null;
}

/** Builds an outline of what it is told to write. The writer that it extends still checks names and depth. */
class OutlineWriter extends XmlWriter {
  root: ElementOutline | undefined = undefined;
  private current: ElementOutline | undefined = undefined;
  /** How long the path was at each open element. */
  private readonly pathLengths: number[] = [];
  private isNextOrdered = false;

  constructor(
    { maxDepth }: Pick<ToXmlOptions, 'maxDepth'>,
    private readonly newMarkup: NewMarkup,
  ) {
    super(writerSettings({ maxDepth, invalidCharacters: 'replace' }, 'readable'));
  }

  /** The encoder shows the root's value after it has started the root, and any other value before it starts the element. */
  markOrdered(depth: number): void {
    if (depth === 0) this.root!.isOrdered = true;
    else this.isNextOrdered = true;
  }

  override startElement(name: WrittenName): void {
    super.startElement(name);
    const element: XmlElementNode = { type: 'element', name: this.checkedName(name), attributes: {}, children: [] };
    const outline = new ElementOutline(element, this.current);
    outline.steps = this.path.slice(this.pathLengths.at(-1));
    outline.isOrdered = this.isNextOrdered;
    this.isNextOrdered = false;
    this.pathLengths.push(this.path.length);
    this.add(element);
    this.current?.children.push(outline);
    this.root ??= outline;
    this.current = outline;
  }

  override attribute(name: WrittenName, value: string): void {
    super.attribute(name, '');
    setOwn(this.current!.element.attributes, this.checkedName(name), this.checkedText(value));
  }

  override text(value: string): void {
    if (value !== '') this.addText('text', value);
  }

  override cdata(value: string): void {
    this.addText('cdata', value);
  }

  override comment(value: string): void {
    super.comment(this.newMarkup.verbatim(value, 'a comment', this.fail));
    this.add({ type: 'comment', value });
  }

  override instruction(name: string, value: string): void {
    this.newMarkup.verbatim(`${name} ${value}`, 'a processing instruction', this.fail);
    super.instruction(name, value);
    this.add({ type: 'instruction', name, value });
  }

  override textElement(name: WrittenName, text: string): void {
    this.startElement(name);
    this.text(text);
    this.endElement();
  }

  override endElement(): void {
    super.endElement();
    this.pathLengths.pop();
    this.current = this.current!.parent;
  }

  private addText(type: 'text' | 'cdata', value: string): void {
    this.current!.text += this.checkedText(value);
    this.add({ type, value });
  }

  /** What stands outside the root is the document's own. */
  private add(node: XmlContentNode): void {
    this.current?.element.children.push(node);
  }

  private checkedName({ text, isAscii }: WrittenName): string {
    return isAscii ? text : this.newMarkup.verbatim(text, 'a name', this.fail);
  }

  /** An XML 1.1 document may hold characters that cannot be written. They are refused only if they have to be. */
  private checkedText(text: string): string {
    return this.newMarkup.isXml11 ? text : this.newMarkup.legal(text, this.fail);
  }
}
