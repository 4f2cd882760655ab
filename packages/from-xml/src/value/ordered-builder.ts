import { isBlank, setOwn } from '@bixml/core';
import type { Attributes } from '../read/events';
import { LINE_FEED, SPACE, TAB } from '../scan/bytes';
import { type ValueFrame, NO_CDATA } from './frame';
import type { Keys } from './keys';
import type { XmlObject, XmlValue } from './types';
import { ValueBuilder, type ValueSettings } from './value-builder';

export interface OrderSettings {
  /** `ordered: true`: the whole document is in scope. */
  isAllInScope: boolean;
  /** Told, once, of the first element outside the scope whose value does not hold the order of its content, and whether that has text. */
  onLostOrder: ((path: readonly string[], hasText: boolean) => void) | undefined;
}

/** What is known of the order of an open element's content. Like a `ValueFrame`, it is used again at its depth. */
class ContentOrder {
  /** Whether the element is to keep its order where keys would lose it. Its text is then never trimmed. */
  isInScope = false;
  /** Whether it has a list of its content in any case. */
  isMatch = false;
  hasElements = false;
  /** In scope: text other than layout. Outside it: text other than white space. */
  hasText = false;
  /** Whether a child's name has come back after another name. */
  hasReturned = false;
  lastName = '';
  attributes: Attributes | undefined = undefined;
  /** The content so far, in the first `length` places. A run of text has no name. */
  readonly names: (string | undefined)[] = [];
  readonly values: XmlValue[] = [];
  length = 0;
  inner: ContentOrder | undefined = undefined;

  constructor(readonly outer: ContentOrder | undefined) {}

  add(name: string | undefined, value: XmlValue): void {
    this.names[this.length] = name;
    this.values[this.length++] = value;
  }
}

/**
 * Adds the option `ordered` to Zend's rules. Whether an element needs `@children` is known only when it closes, so its
 * content is gathered both ways: under keys as usual, and in a list.
 */
export class OrderedBuilder extends ValueBuilder {
  private order = new ContentOrder(undefined);
  private onLostOrder: OrderSettings['onLostOrder'];

  constructor(settings: ValueSettings, keys: Keys, { isAllInScope, onLostOrder }: OrderSettings) {
    super(settings, keys);
    this.order.isInScope = isAllInScope;
    this.onLostOrder = onLostOrder;
  }

  override closeElement(): void {
    const { name } = this.frame;
    const value = this.leave();
    this.noteChild(name, value);
    this.addChild(name, value);
  }

  override addShapedChild(name: string, value: XmlValue, isAlwaysListed: boolean): void {
    this.noteChild(name, value);
    super.addShapedChild(name, value, isAlwaysListed);
  }

  override wantsSpace(): boolean {
    return this.order.isInScope || super.wantsSpace();
  }

  override text(value: string, isTrimmed = false): void {
    const { order } = this;
    if (!order.isInScope) order.hasText ||= isTrimmed || !isBlank(value);
    super.text(value, isTrimmed);
  }

  override enter(name: string, space: string | undefined): void {
    super.enter(name, space);
    const outer = this.order;
    const order = (this.order = outer.inner ??= new ContentOrder(outer));
    outer.hasElements = true;
    order.isInScope = outer.isInScope;
    order.isMatch = order.hasElements = order.hasText = order.hasReturned = false;
    order.lastName = '';
    order.attributes = undefined;
    order.length = 0;
  }

  /** Makes the open element a match of the option's patterns. */
  keepOrder(): void {
    this.order.isInScope = this.order.isMatch = true;
  }

  override setAttributes(attributes: Attributes, arePlain: boolean): Attributes | undefined {
    return (this.order.attributes = super.setAttributes(attributes, arePlain));
  }

  override leave(): XmlValue {
    const { order, frame } = this;
    this.order = order.outer!;
    if (!order.isInScope) return super.leave();
    const dropsLayout = order.hasElements && !frame.keepsSpace;
    frame.keepsSpace = true;
    if (order.length === 0 && !order.isMatch) {
      // Any children that it had were dropped by another option.
      if (dropsLayout && isLayout(frame.text)) frame.text = '';
      return super.leave();
    }
    endRunOfText(frame, order);
    const keepsText = order.hasText || !dropsLayout;
    const losesOrder = order.hasReturned || (keepsText && order.names.lastIndexOf(undefined, order.length - 1) !== -1);
    if (order.isMatch || losesOrder) frame.object = this.withList(order, keepsText);
    return super.leave();
  }

  private noteChild(name: string, value: XmlValue): void {
    const { order, frame } = this;
    // The document itself holds only the root.
    if (order.outer === undefined) return;
    if (name !== order.lastName) order.hasReturned ||= frame.hasChild(name);
    order.lastName = name;
    if (order.isInScope) {
      endRunOfText(frame, order);
      order.add(name, value);
    } else if (order.hasReturned || order.hasText) this.reportLostOrder();
  }

  private withList({ attributes, names, values, length }: ContentOrder, keepsText: boolean): XmlObject {
    const list: XmlValue[] = [];
    for (let index = 0; index < length; index++) {
      const name = names[index];
      if (name !== undefined) {
        const entry: XmlObject = {};
        setOwn(entry, name, values[index] as XmlValue);
        list.push(entry);
      } else if (keepsText) list.push(this.finishText(values[index] as string));
    }
    const object = attributes === undefined ? {} : this.keys.withAttributes(attributes);
    this.keys.addChildren(object, list);
    return object;
  }

  private reportLostOrder(): void {
    if (this.onLostOrder === undefined) return;
    const path: string[] = [];
    for (let { frame } = this; frame.outer !== undefined; frame = frame.outer) path.unshift(frame.name);
    this.onLostOrder(path, this.order.hasText);
    this.onLostOrder = undefined;
  }
}

/** Moves the text since the last child to the list. */
function endRunOfText(frame: ValueFrame, order: ContentOrder): void {
  frame.cdataStart = NO_CDATA;
  if (frame.text === '') return;
  order.hasText ||= !isLayout(frame.text);
  order.add(undefined, frame.text);
  frame.text = '';
}

/** White space with a line break, which is how documents are indented. A CR can only come from a reference, and so is text. */
function isLayout(text: string): boolean {
  let hasLineBreak = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === LINE_FEED) hasLineBreak = true;
    else if (code !== SPACE && code !== TAB) return false;
  }
  return hasLineBreak;
}
