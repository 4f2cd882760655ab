import { describe, normalizeLineEnds, theOption, words } from '@bixml/core';
import type { Attributes, Handler, Place } from '@bixml/from-xml';
import { AttributeAdder } from './attributes';
import type { EntityTable } from './entities';
import { valueAfter } from './guess';
import { elementKeyOf } from './names';
import { OpenNode } from './open-node';
import type { ParseSettings } from './options';
import { KeyedShape, OrderedShape, type ResultShape } from './shapes';
import { StopNodes } from './stop-nodes';
import { TextRun } from './written';

/** What the builder needs to know of the document beyond the reader's events. */
export interface Circumstances {
  entities: EntityTable;
  /** Whether trimming must look at the source, since a reference may stand for white space. */
  trimsAsWritten: boolean;
  /** The content of a stop node in the input, from its content in the text that is read. */
  restore(content: string): string;
}

/** Builds the result of fast-xml-parser from the reader's events. */
export class ParsedNodeBuilder implements Handler {
  private node = new OpenNode(undefined);
  private readonly shape: ResultShape;
  private readonly attributes: AttributeAdder;
  private readonly run: TextRun;
  private readonly stops: StopNodes | undefined;

  constructor(
    private readonly settings: ParseSettings,
    private readonly circumstances: Circumstances,
    readonly place: Place,
  ) {
    this.shape = settings.preserveOrder ? new OrderedShape(settings) : new KeyedShape(settings);
    this.attributes = new AttributeAdder(settings, circumstances.entities);
    this.run = new TextRun(Boolean(settings.trimValues), circumstances.trimsAsWritten ? place : undefined);
    this.stops = settings.isStopNode && new StopNodes(settings.isStopNode, place);
  }

  get result(): unknown {
    return this.shape.resultOf(this.node);
  }

  openElement(name: string, attributes: Attributes | undefined): void {
    if (this.stops?.passesStartTag()) return;
    const { settings, place } = this;
    // Text before a root is dropped.
    if (this.node.outer === undefined) this.run.take();
    else this.endRun(false);
    const node = (this.node = this.node.enter(elementKeyOf(name, settings), settings.needsPaths));
    if (node.depth - 1 > settings.maxNestedTags || this.isReserved(node.key)) this.refuseUnlessEmpty(node);
    if (attributes !== undefined && settings.ignoreAttributes !== true)
      this.attributes.addOfElement(node, attributes, this.circumstances.trimsAsWritten ? place : undefined);
    if (!this.stops?.open(node.key) && settings.transformTagName && this.isEmptyTag()) {
      // fast-xml-parser transforms the name of `<a/>` twice.
      node.key = settings.transformTagName(node.key);
      node.path = node.outer!.pathOf(node.key);
    }
  }

  closeElement(): void {
    if (this.stops?.passesEndTag()) return;
    const content = this.stops?.close();
    if (content === undefined) this.endRun(this.node.isEmpty);
    else this.addText(this.node, normalizeLineEnds(this.circumstances.restore(content)));
    this.addChild(this.node);
    this.node = this.node.outer!;
  }

  wantsSpace(): boolean {
    return this.run.wantsSpace;
  }

  text(value: string): void {
    if (!this.stops?.isInside) this.run.add(value);
  }

  spaceOutsideRoot(value: string): void {
    this.text(value);
  }

  cdata(text: string): void {
    if (this.stops?.isInside) return;
    const { cdataPropName } = this.settings;
    this.endRun(this.node.isEmpty);
    const value = text && this.valueOf(text, false, true);
    if (cdataPropName) this.addChild(this.leafWith(cdataPropName, text));
    else this.addText(this.node, value);
  }

  comment(text: string): void {
    const { commentPropName } = this.settings;
    if (this.stops?.isInside || !commentPropName) return;
    this.endRun(this.node.isEmpty);
    this.addChild(this.leafWith(commentPropName, text));
  }

  instruction(name: string, content: string): void {
    if (this.stops?.isInside) return;
    const { ignorePiTags, ignoreDeclaration, ignoreAttributes } = this.settings;
    this.endRun(this.node.isEmpty);
    if (ignorePiTags || (ignoreDeclaration && name === 'xml')) return;
    const node = this.leafWith(`?${name}`, '');
    if (ignoreAttributes !== true) this.attributes.addOfInstruction(node, content);
    this.addChild(node);
  }

  private endRun(isLeaf: boolean): void {
    const { node } = this;
    const text = this.run.take();
    const value = text && this.valueOf(text, node.attributeCount > 0, isLeaf);
    if (value !== '') this.addText(node, value);
  }

  private valueOf(text: string, hasAttributes: boolean, isLeaf: boolean): unknown {
    const { tagValueProcessor, parseTagValue, trimValues, numberParseOptions } = this.settings;
    const { key, path } = this.node;
    const answer = tagValueProcessor ? tagValueProcessor(key, text, path, hasAttributes, isLeaf) : text;
    const guesses = Boolean(parseTagValue) && (trimValues || text.trim().length === text.length);
    return valueAfter(answer, text, guesses, numberParseOptions);
  }

  private leafWith(key: string, text: string): OpenNode {
    const leaf = this.node.enter(key, this.settings.needsPaths);
    this.addText(leaf, text);
    return leaf;
  }

  private addText(node: OpenNode, value: unknown): void {
    node.isEmpty = false;
    this.shape.addText(node, value);
  }

  private addChild(child: OpenNode): void {
    child.outer!.isEmpty = false;
    this.shape.addChild(child.outer!, child);
  }

  private isReserved(key: string): boolean {
    const { textNodeName, attributesGroupName, cdataPropName, commentPropName } = this.settings;
    return key === textNodeName || key === attributesGroupName || key === cdataPropName || key === commentPropName;
  }

  /** fast-xml-parser lets `<a/>` pass both these checks. */
  private refuseUnlessEmpty({ key }: OpenNode): void {
    if (this.isEmptyTag()) return;
    if (this.isReserved(key))
      this.place.fail('BAD_NAME', `An element and an option both claim the key ${describe(key)}`);
    this.place.fail('TOO_DEEP', words`Elements nest more deeply than ${theOption('maxNestedTags')} allows`);
  }

  private isEmptyTag(): boolean {
    const { source, offset } = this.place;
    return source.slice(offset - '/>'.length, offset) === '/>';
  }
}
