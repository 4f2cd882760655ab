import { type Fail, getOwn, setOwn } from '@bixml/core';
import type { Attributes, Handler } from '@bixml/from-xml';
import type { PeerObject } from '../common/keys';
import { groupChildren, listChild, listText, NAME_KEY } from './explicit-children';
import { createBindings, declareAll, describeAttributes, describeElement } from './namespaces';
import { OpenResult } from './open-element';
import type { ParserOptions } from './options';
import { runProcessors } from './processors';
import { addChild, objectOf, setAttributes, valueOf } from './values';

/** Builds the result of xml2js from the reader's events. */
export class ResultBuilder implements Handler {
  result: unknown = null;
  private readonly bindings = createBindings();
  private element = new OpenResult(undefined);
  private readonly isOrdered: boolean;
  private readonly listsText: boolean;
  /** The text since the last markup, where text is listed among the children. */
  private run = '';

  constructor(
    private readonly options: ParserOptions,
    private readonly fail: Fail,
  ) {
    this.isOrdered = Boolean(options.explicitChildren && options.preserveChildrenOrder);
    this.listsText = this.isOrdered && Boolean(options.charsAsChildren);
  }

  openElement(writtenName: string, writtenAttributes: Attributes | undefined): void {
    const { options } = this;
    this.endRun();
    const name = options.strict ? writtenName : writtenName.toUpperCase();
    const attributes = options.strict ? writtenAttributes : writtenAttributes && inUpperCase(writtenAttributes);
    const element = (this.element = this.element.enter());
    const namespace = options.xmlns ? this.openWithNamespaces(name, attributes) : this.setAttributes(attributes);
    const folded = options.normalizeTags ? name.toLowerCase() : name;
    element.name = options.tagNameProcessors ? (runProcessors(options.tagNameProcessors, folded) as string) : folded;
    if (this.isOrdered) objectOf(element, options)[NAME_KEY] = element.name;
    if (namespace) objectOf(element, options)[`${options.attrkey}ns`] = namespace;
  }

  closeElement(): void {
    const { element, options } = this;
    this.endRun();
    this.bindings.release(element.mark);
    const parent = (this.element = element.outer!);
    const isRoot = parent.outer === undefined;
    let value = valueOf(element, options);
    if (options.validator) {
      const earlier = parent.object && getOwn(parent.object, element.name);
      value = options.validator(element.path, earlier, value);
    }
    if (options.explicitChildren && !options.mergeAttrs && typeof value === 'object' && value !== null) {
      if (!this.isOrdered) value = groupChildren(value as PeerObject, options);
      else if (!isRoot) value = listChild(objectOf(parent, options), value as PeerObject, options);
    }
    if (!isRoot) addChild(parent, element.name, value, options);
    else this.result = options.explicitRoot ? { [element.name]: value } : value;
  }

  wantsSpace(): boolean {
    return true;
  }

  text(value: string): void {
    const { element } = this;
    element.text += value;
    element.hasText ||= value.trim() !== '';
    if (this.listsText) this.run += value;
  }

  cdata(value: string): void {
    this.endRun();
    this.text(value);
    this.endRun();
    if (value !== '') this.element.hasText = true;
  }

  comment(value: string): void {
    if (value !== '') this.endRun();
  }

  instruction(): void {
    this.endRun();
  }

  private endRun(): void {
    if (this.run === '') return;
    listText(objectOf(this.element, this.options), this.run, this.options);
    this.run = '';
  }

  /** Sets the attributes, and returns the element's own namespace and local name. */
  private openWithNamespaces(name: string, attributes: Attributes | undefined): PeerObject {
    const { element } = this;
    const fail = this.options.strict ? this.fail : undefined;
    element.mark = this.bindings.mark;
    declareAll(this.bindings, attributes);
    this.setAttributes(attributes && describeAttributes(attributes, this.bindings, fail));
    return describeElement(name, this.bindings, fail);
  }

  private setAttributes(attributes: PeerObject | undefined): undefined {
    if (attributes !== undefined && !this.options.ignoreAttrs) setAttributes(this.element, attributes, this.options);
  }
}

/** Of two names that differ only in case, the first wins. */
function inUpperCase(attributes: Attributes): Attributes {
  const renamed: Attributes = {};
  for (const [name, value] of Object.entries(attributes)) {
    if (!Object.hasOwn(renamed, name.toUpperCase())) setOwn(renamed, name.toUpperCase(), value);
  }
  return renamed;
}
