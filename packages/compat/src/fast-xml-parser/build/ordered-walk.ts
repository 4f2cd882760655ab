import type { PeerObject } from '../../common/keys';
import { ORDERED_ATTRIBUTES } from '../shared-options';
import { type NodeWriter, stringOf } from './node-writer';
import type { BuildSettings } from './options';

/** One entry of a list under `preserveOrder`. Text and CDATA are inline: a line starts before them only after other markup. */
type Entry =
  | { kind: 'text' | 'cdata' | 'comment'; text: string }
  | { kind: 'element' | 'instruction'; key: string; node: PeerObject; text?: undefined };

const END_OF_ELEMENT = /<\/|\/>/;

/** The walk over the lists of nodes that `preserveOrder` gives. */
export class OrderedWalk {
  constructor(
    private readonly writer: NodeWriter,
    private readonly settings: BuildSettings,
  ) {}

  content(list: unknown): void {
    const { writer } = this;
    const { depth } = writer;
    writer.checkNesting(depth);
    const entries = Array.isArray(list)
      ? this.entriesOf(list)
      : [{ kind: 'text', text: stringOf(list ?? '') } as const];
    const ending = depth > 0 && this.settings.format ? this.endingOf(entries) : 'text';
    if (ending === 'text after elements') this.startLine(depth);
    let isAfterMarkup = false;
    for (const entry of entries) {
      const isInline = entry.kind === 'text' || entry.kind === 'cdata';
      if (!isInline || isAfterMarkup) this.startLine(depth);
      this.write(entry);
      isAfterMarkup = !isInline;
    }
    if (ending !== 'text') this.startLine(depth - 1);
  }

  private entriesOf(list: readonly PeerObject[]): Entry[] {
    const { textNodeName, cdataPropName, commentPropName, tagValueProcessor } = this.settings;
    const entries: Entry[] = [];
    for (const node of list) {
      const key = Object.keys(node ?? {}).find((name) => name !== ORDERED_ATTRIBUTES);
      if (key === undefined) continue;
      const value = node[key];
      if (key === textNodeName)
        entries.push({ kind: 'text', text: stringOf(tagValueProcessor ? tagValueProcessor(key, value) : value) });
      else if (key === cdataPropName || key === commentPropName) {
        const text = stringOf((value as PeerObject[] | undefined)?.[0]?.[textNodeName] ?? '');
        entries.push({ kind: key === cdataPropName ? 'cdata' : 'comment', text });
      } else entries.push({ kind: key.startsWith('?') ? 'instruction' : 'element', key, node });
    }
    return entries;
  }

  /** fast-xml-parser lays out an element's tags by what its content, once written, ends in and holds. */
  private endingOf(entries: readonly Entry[]): 'markup' | 'text' | 'text after elements' {
    const isVerbatim = ({ kind }: Entry): boolean => kind !== 'text' || !this.settings.processEntities;
    const index = entries.findLastIndex(({ kind, text }) => kind !== 'text' || text !== '');
    const last = entries[index];
    if (last === undefined) return 'text';
    // Even empty text starts a line after a tag, so the content then ends in white space.
    const endsInSpace = index < entries.length - 1 && last.kind !== 'text' && last.kind !== 'cdata';
    if (last.kind === 'text' ? isVerbatim(last) && last.text.endsWith('>') : !endsInSpace) return 'markup';
    const hasElement = (entry: Entry): boolean =>
      entry.kind === 'element' || (isVerbatim(entry) && END_OF_ELEMENT.test(entry.text ?? ''));
    return entries.some(hasElement) ? 'text after elements' : 'text';
  }

  private write(entry: Entry): void {
    const { writer } = this;
    if (entry.text !== undefined) {
      if (entry.kind === 'text') writer.addText(entry.text);
      else if (entry.kind === 'cdata') writer.cdata(entry.text);
      else writer.addComment(entry.text);
      return;
    }
    const { key, node } = entry;
    writer.path.push(key);
    if (entry.kind === 'instruction') writer.addInstruction(key, () => this.attributes(node));
    else {
      writer.startElement(writer.nameOf(key));
      this.attributes(node);
      this.content(node[key]);
      writer.close(Boolean(this.settings.suppressEmptyNode));
    }
    writer.path.pop();
  }

  private attributes(node: PeerObject): void {
    const { ignoreAttributes, attributeNamePrefix, attributeValueProcessor } = this.settings;
    const attributes = node[ORDERED_ATTRIBUTES] as PeerObject | undefined;
    if (ignoreAttributes || !attributes) return;
    for (const key of Object.keys(attributes)) {
      const value = attributeValueProcessor ? attributeValueProcessor(key, attributes[key]) : attributes[key];
      this.writer.addAttribute(key.slice(attributeNamePrefix.length), stringOf(value));
    }
  }

  private startLine(depth: number): void {
    this.writer.newline();
    this.writer.indent(depth);
  }
}
