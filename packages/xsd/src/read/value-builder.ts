import { describe, theOption, words, XMLNS_NAMESPACE } from '@bixml/core';
import { detach } from '@bixml/from-xml';
import type { Datatype } from '../datatypes/datatype';
import { type Decimals, valueOfText } from '../datatypes/values';
import type { Literal } from '../model/model';
import { prefixOf } from '../model/names';
import { textOfLiteral } from '../model/relations';
import { tokenOf } from '../shape/content';
import { isInstanceAttribute, isReserved, ORDER, pathOfAttribute, TEXT, XSI_NIL, XSI_TYPE } from '../shape/keys';
import { orderToState } from '../shape/stated-order';
import type { JsonObject } from '../shape/shape';
import type { Consumer, TypedAttribute } from '../validate/events';
import type { OpenElement } from '../validate/open-element';
import { pathOfText, type Validation } from '../validate/validation';
import { Frame } from './frame';
import { adoptQNames, needLikelyPrefixes, needPrefix, needPrefixesOfQNames, placeNeeds } from './prefixes';

export interface BuildOptions {
  decimals?: Decimals;
  defaults?: boolean;
}

/** The consumer that makes the value of a document. */
export class TypedValueBuilder implements Consumer {
  /** Whether text is copied out of the source, for values that outlive it. */
  protected detachesText = false;
  /** It is set by the first event. */
  protected frame!: Frame;
  private readonly decimals: Decimals;
  private readonly fillsDefaults: boolean;

  constructor(
    private readonly validation: Validation,
    { decimals = 'string', defaults = false }: BuildOptions,
  ) {
    this.decimals = decimals;
    validation.givesDefaults = this.fillsDefaults = defaults;
  }

  /** The value, once the root has ended. */
  get result(): JsonObject {
    return this.frame.object!;
  }

  open(element: OpenElement): void {
    const parent = (this.frame ??= new Frame(undefined, element.parent!));
    const frame = (this.frame = parent.inner ??= new Frame(parent, element));
    const { shapes, scope } = this.validation;
    frame.reset();
    if (element.field === undefined) needPrefix(scope, frame, prefixOf(element.written));
    if (!element.isObject || element.keeper !== undefined) return;
    if (element.hasType) frame.set(XSI_TYPE, shapes.typeKeys(element.declaration!.type).get(element.shape.type));
    if (element.isNil !== undefined) frame.set(XSI_NIL, element.isNil);
  }

  attribute(element: OpenElement, attribute: TypedAttribute): void {
    const { key, field, given, checked, preset } = attribute;
    if (preset !== undefined && !(this.fillsDefaults && element.keeper === undefined)) return;
    if (field === undefined || element.keeper !== undefined) return this.keepAttribute(element, attribute);
    const value = checked === undefined ? this.own(given) : this.simpleValue(field.datatype, checked, preset, key);
    this.frame.setAttribute(key, value, field.isReserved);
  }

  text(element: OpenElement, text: string): void {
    if (element.keeper !== undefined) needLikelyPrefixes(this.validation.scope, this.frame, text, false);
    this.addText(text);
  }

  close(element: OpenElement, checked: string | undefined, preset: Literal | undefined): void {
    // A wildcard's elements stay as they are written, with no default filled in.
    const filled = this.fillsDefaults && element.field !== undefined ? preset : undefined;
    const text = filled === undefined ? element.text : textOfLiteral(filled);
    const typed = preset === filled ? checked : undefined;
    const value =
      element.keeper === undefined
        ? this.typedValue(element, text, typed, filled)
        : this.keptValue(element, text, typed);
    this.frame = this.frame.parent!;
    this.addChild(element, value);
  }

  protected addText(text: string): void {
    this.frame.append(this.own(text));
  }

  protected addChild(element: OpenElement, value: unknown): void {
    const { frame } = this;
    frame.addChild(element, value);
    const { shape, keeper } = frame.element;
    if (!shape.content.mayLoseOrder || keeper !== undefined) return;
    const { field, name } = element;
    (frame.order ??= []).push({ field, token: tokenOf(shape.content, field, name?.namespace ?? '') });
  }

  /** `text` is the last text in it, and `checked` is that text if it is to become a typed value. */
  private typedValue(
    element: OpenElement,
    text: string,
    checked: string | undefined,
    preset: Literal | undefined,
  ): unknown {
    const { frame } = this;
    const { shape, isNil } = element;
    const value = checked === undefined ? this.own(text) : this.simpleValue(shape.text!, checked, preset, undefined);
    if (frame.needs !== undefined) placeNeeds(frame, !shape.isScalar || frame.object !== undefined);
    if (isNil === true) return this.isOnlyNil ? null : frame.object;
    if (shape.isScalar && frame.object === undefined) return value;
    if (shape.text !== undefined || (shape.hasTextKey && text !== '')) frame.set(TEXT, value);
    else if (text !== '') this.addText(text);
    const order = frame.order === undefined || element.isBroken ? undefined : orderToState(shape.content, frame.order);
    if (order !== undefined) frame.set(ORDER, order);
    return frame.object ?? {};
  }

  /** The value of an element that is kept as written: its text, or an object if it has attributes or children. */
  private keptValue(
    { shape, field, isNil, hasChildren }: OpenElement,
    text: string,
    checked: string | undefined,
  ): unknown {
    const { frame } = this;
    this.needPrefixesOfKept(text, shape.text, checked);
    if (field !== undefined && isNil === true && this.isOnlyNil) return null;
    if (frame.needs !== undefined) placeNeeds(frame, hasChildren || frame.object !== undefined);
    if (!hasChildren && frame.object === undefined) return this.own(text);
    if (text !== '' && hasChildren) this.addText(text);
    else if (text !== '') frame.set(TEXT, this.own(text));
    return frame.object ?? {};
  }

  /** Whether `xsi:nil` is all that the element has, so that `null` loses nothing. */
  private get isOnlyNil(): boolean {
    return Object.keys(this.frame.object!).length === 1;
  }

  private keepAttribute(
    { keeper, hasType }: OpenElement,
    { name, key, datatype, given, checked }: TypedAttribute,
  ): void {
    const { frame } = this;
    const { scope } = this.validation;
    frame.setAttribute(key, this.own(given), isReserved(key));
    const isOfXsi = isInstanceAttribute(name);
    if (name.namespace === XMLNS_NAMESPACE || (isOfXsi && keeper === undefined)) return;
    if (isOfXsi && hasType && name.name === 'type') needPrefixesOfQNames(scope, frame, given);
    if (key.includes(':')) needPrefix(scope, frame, prefixOf(key.slice(1)));
    this.needPrefixesOfKept(given, datatype, checked);
  }

  private needPrefixesOfKept(given: string, datatype: Datatype | undefined, checked: string | undefined): void {
    const { scope } = this.validation;
    if (checked !== undefined && datatype!.hasQNames) needPrefixesOfQNames(scope, this.frame, checked);
    needLikelyPrefixes(scope, this.frame, given, datatype !== undefined);
  }

  /** The value of a valid text. Only an attribute has a `key`. */
  private simpleValue(
    datatype: Datatype,
    checked: string,
    preset: Literal | undefined,
    key: string | undefined,
  ): unknown {
    const { frame, validation } = this;
    let text = this.own(checked);
    if (datatype.hasQNames && preset !== undefined) text = adoptQNames(validation.scope, frame, text, preset);
    else if (datatype.hasQNames) needPrefixesOfQNames(validation.scope, frame, text);
    const value = valueOfText(datatype, text, this.decimals);
    if (value !== undefined) return value;
    const reason = words`${describe(text)} has more digits than a number holds; leave out ${theOption('decimals')}`;
    validation.report(frame.element, reason, key === undefined ? pathOfText(frame.element) : pathOfAttribute(key));
    return text;
  }

  private own(text: string): string {
    return this.detachesText ? detach(text) : text;
  }
}
