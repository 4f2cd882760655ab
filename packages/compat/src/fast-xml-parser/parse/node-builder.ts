import { describe, normalizeLineEnds, theOption, words } from '@bixml/core';
import type { Attributes, Handler, Place } from '@bixml/from-xml';
import { AttributeAdder } from './attributes';
import type { EntityTable } from './entities';
import { valueAfter } from './guess';
import { elementKeyOf } from './names';
import { OpenNode } from './open-node';
import type { ParseSettings } from './options';
import { KeyedShape, OrderedShape, type Shape } from './shapes';
import { trimText } from './written';

/** What the builder needs to know of the document beyond the reader's events. */
export interface Circumstances {
  entities: EntityTable;
  /** Whether trimming must look at the source, since a reference may stand for white space. */
  trimsAsWritten: boolean;
  /** The content of a stop node in the input, from its content in the text that is read. */
  restore(content: string): string;
}

/** Builds the result of fast-xml-parser from the reader's events. */
export class NodeBuilder implements Handler {
  private node = new OpenNode(undefined);
  private readonly shape: Shape;
  private readonly attributes: AttributeAdder;
  /** The text since the last markup, and its offsets where they are needed. */
  private run = '';
  private runStart = 0;
  private runEnd = 0;
  /** The keys of the open elements, where there are stop nodes to look for. */
  private readonly keys: string[] = [];
  /** How many elements are open from a stop node on. Inside one, all events are ignored. */
  private stopDepth = 0;
  private stopContent: { start: number; inEntity: string | undefined } = { start: 0, inEntity: undefined };

  constructor(
    private readonly settings: ParseSettings,
    private readonly circumstances: Circumstances,
    readonly place: Place,
  ) {
    this.shape = settings.preserveOrder ? new OrderedShape(settings) : new KeyedShape(settings);
    this.attributes = new AttributeAdder(settings, circumstances.entities);
  }

  get result(): unknown {
    return this.shape.resultOf(this.node);
  }

  openElement(name: string, attributes: Attributes | undefined): void {
    if (this.stopDepth > 0) return void this.stopDepth++;
    const { settings, place } = this;
    if (this.node.outer === undefined) this.run = '';
    else this.endRun(false);
    const node = (this.node = this.node.enter(elementKeyOf(name, settings), settings.needsPaths));
    if (node.depth - 1 > settings.maxNestedTags || this.isReserved(node.key)) this.refuseUnlessEmpty(node);
    if (attributes !== undefined && settings.ignoreAttributes !== true)
      this.attributes.addOfElement(node, attributes, this.circumstances.trimsAsWritten ? place : undefined);
    if (settings.isStopNode && this.keys.push(node.key) && settings.isStopNode(this.keys)) {
      this.stopDepth = 1;
      this.stopContent = { start: place.offset, inEntity: place.contentInEntity };
    } else if (settings.transformTagName && this.isEmptyTag()) {
      // fast-xml-parser transforms the name of `<a/>` twice.
      node.key = settings.transformTagName(node.key);
      node.path = node.outer!.pathOf(node.key);
    }
  }

  closeElement(): void {
    if (this.stopDepth > 0) {
      if (--this.stopDepth > 0) return;
      const { start, inEntity } = this.stopContent;
      const content = inEntity ?? this.place.source.slice(start, Math.max(start, this.place.tokenStart));
      this.addText(this.node, normalizeLineEnds(this.circumstances.restore(content)));
    } else this.endRun(this.node.isEmpty);
    if (this.settings.isStopNode) this.keys.pop();
    this.addChild(this.node);
    this.node = this.node.outer!;
  }

  wantsSpace(): boolean {
    return this.run !== '' || !this.settings.trimValues || this.circumstances.trimsAsWritten;
  }

  text(value: string): void {
    if (this.stopDepth > 0) return;
    if (this.circumstances.trimsAsWritten) {
      if (this.run === '') this.runStart = this.place.tokenStart;
      this.runEnd = this.place.offset;
    }
    this.run += value;
  }

  spaceOutsideRoot(value: string): void {
    this.text(value);
  }

  cdata(text: string): void {
    if (this.stopDepth > 0) return;
    const { cdataPropName } = this.settings;
    this.endRun(this.node.isEmpty);
    const value = text && this.valueOf(text, false, true);
    if (cdataPropName) this.addChild(this.leafWith(cdataPropName, text));
    else this.addText(this.node, value);
  }

  comment(text: string): void {
    const { commentPropName } = this.settings;
    if (this.stopDepth > 0 || !commentPropName) return;
    this.endRun(this.node.isEmpty);
    this.addChild(this.leafWith(commentPropName, text));
  }

  instruction(name: string, content: string): void {
    if (this.stopDepth > 0) return;
    const { ignorePiTags, ignoreDeclaration, ignoreAttributes } = this.settings;
    this.endRun(this.node.isEmpty);
    if (ignorePiTags || (ignoreDeclaration && name === 'xml')) return;
    const node = this.leafWith(`?${name}`, '');
    if (ignoreAttributes !== true) this.attributes.addOfInstruction(node, content);
    this.addChild(node);
  }

  private endRun(isLeaf: boolean): void {
    const { run, node } = this;
    if (run === '') return;
    this.run = '';
    const { trimValues } = this.settings;
    const { trimsAsWritten } = this.circumstances;
    const text = trimsAsWritten ? trimText(run, this.place, this.runStart, this.runEnd) : trimValues ? run.trim() : run;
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
