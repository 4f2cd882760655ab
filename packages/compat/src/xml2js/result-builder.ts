import { type Fail, getOwn, setOwn } from '@bixml/core';
import type { Attributes, Handler } from '@bixml/from-xml';
import { addRepeat, type Keyed, put } from '../common/keys';
import { groupChildren, listChild, listText, NAME_KEY, normalizeSpace } from './explicit-children';
import { describeAttributes, describeElement, withDeclarations } from './namespaces';
import { OpenElement } from './open-element';
import type { ParserOptions } from './options';
import { runProcessors } from './processors';

/** Builds the result of xml2js from the reader's events. */
export class ResultBuilder implements Handler {
  result: unknown = null;
  private element = new OpenElement(undefined);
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
    if (this.isOrdered) this.objectOf(element)[NAME_KEY] = element.name;
    if (namespace) this.objectOf(element)[`${options.attrkey}ns`] = namespace;
  }

  closeElement(): void {
    const { element, options } = this;
    this.endRun();
    const parent = (this.element = element.outer!);
    const isRoot = parent.outer === undefined;
    let value = element.hasText ? this.valueWithText(element) : this.valueWithoutText(element);
    if (options.validator) {
      const earlier = parent.object && getOwn(parent.object, element.name);
      value = options.validator(element.path, earlier, value);
    }
    if (options.explicitChildren && !options.mergeAttrs && typeof value === 'object' && value !== null) {
      if (!this.isOrdered) value = groupChildren(value as Keyed, options);
      else if (!isRoot) value = listChild(this.objectOf(parent), value as Keyed, options);
    }
    if (!isRoot) this.add(this.objectOf(parent), element.name, value);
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
    listText(this.objectOf(this.element), this.run, this.options);
    this.run = '';
  }

  /** Sets the attributes, and returns the element's own namespace and local name. */
  private openWithNamespaces(name: string, attributes: Attributes | undefined): Keyed {
    const { element } = this;
    const fail = this.options.strict ? this.fail : undefined;
    element.bindings = withDeclarations(element.outer!.bindings, attributes);
    this.setAttributes(attributes && describeAttributes(attributes, element.bindings, fail));
    return describeElement(name, element.bindings, fail);
  }

  private setAttributes(attributes: Keyed | undefined): undefined {
    const { ignoreAttrs, mergeAttrs, attrNameProcessors, attrValueProcessors } = this.options;
    const { element } = this;
    if (attributes === undefined || ignoreAttrs) return;
    if (!mergeAttrs && !attrNameProcessors && !attrValueProcessors) return void (element.attributes = attributes);
    const target = mergeAttrs ? this.objectOf(element) : (element.attributes = {});
    for (const name of Object.keys(attributes)) {
      const value = attrValueProcessors ? runProcessors(attrValueProcessors, attributes[name], name) : attributes[name];
      const key = attrNameProcessors ? (runProcessors(attrNameProcessors, name) as string) : name;
      if (mergeAttrs) this.add(target, key, value);
      else put(target, key, value);
    }
  }

  private objectOf(element: OpenElement): Keyed {
    if (element.object !== undefined) return element.object;
    const object: Keyed = (element.object = {});
    if (element.attributes !== undefined) object[this.options.attrkey!] = element.attributes;
    return object;
  }

  private add(object: Keyed, key: string, value: unknown): void {
    if (Object.hasOwn(object, key)) addRepeat(object, key, value);
    else put(object, key, this.options.explicitArray ? [value] : value);
  }

  private valueWithoutText(element: OpenElement): unknown {
    const isEmpty = element.object === undefined && element.attributes === undefined;
    return isEmpty ? this.emptyValue(element.text) : this.objectOf(element);
  }

  private valueWithText({ name, text: whole, attributes, object }: OpenElement): unknown {
    const { normalize, trim, valueProcessors, explicitCharkey, charkey, attrkey } = this.options;
    const tidy = normalize ? normalizeSpace(whole) : trim ? whole.trim() : whole;
    const text = valueProcessors ? runProcessors(valueProcessors, tidy, name) : tidy;
    if (object === undefined && attributes === undefined && !explicitCharkey) {
      const hasNoKeys = typeof text === 'object' && text !== null && Object.keys(text).length === 0;
      return hasNoKeys ? this.emptyValue(undefined) : text;
    }
    const value: Keyed = {};
    value[charkey!] = text;
    if (object === undefined) {
      if (attributes !== undefined) value[attrkey!] = attributes;
    } else
      for (const key of Object.keys(object))
        put(value, key, key === charkey ? [text].concat(object[key]) : object[key]);
    return value;
  }

  private emptyValue(space: string | undefined): unknown {
    const { emptyTag } = this.options;
    return typeof emptyTag === 'function' ? emptyTag() : emptyTag === '' ? space : emptyTag;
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
