import { isBlank, isNamespaceDeclaration, setOwn, trimOutside, trimSpace } from '@bixml/core';
import type { Attributes, Handler } from '../read/events';
import { detach, detachValues } from './detach';
import { bitOf, ValueFrame, NO_CDATA } from './frame';
import type { Keys } from './keys';
import type { XmlObject, XmlValue } from './types';

export interface ValueSettings {
  ignoreAttributes: boolean;
  trim: boolean;
  cdata: boolean;
  xmlns: boolean;
  /** Copy text out of the source, for values that outlive it. */
  detachesText: boolean;
}

/** Zend's rules: builds the value from events, whichever reader sends them. */
export class ValueBuilder implements Handler {
  protected frame = new ValueFrame(undefined);
  /** Arrays that are one element's value, and must not be mistaken for the list of a name that repeats. */
  private arrayValues: WeakSet<object> | undefined = undefined;

  constructor(
    private readonly settings: ValueSettings,
    protected readonly keys: Keys,
  ) {
    this.frame.keepsSpace = !settings.trim;
  }

  get result(): XmlObject {
    return this.frame.object ?? {};
  }

  openElement(name: string, attributes: Attributes | undefined, arePlain: boolean): void {
    this.enter(name, attributes === undefined || arePlain ? undefined : attributes['xml:space']);
    if (attributes !== undefined) this.setAttributes(attributes, arePlain);
  }

  closeElement(): void {
    this.addChild(this.frame.name, this.leave());
  }

  wantsSpace(): boolean {
    const { frame } = this;
    return frame.keepsSpace || frame.text !== '' || frame.cdataStart !== NO_CDATA;
  }

  text(value: string, isTrimmed = false): void {
    const { frame } = this;
    frame.isTrimmed = isTrimmed && frame.text === '';
    frame.text = frame.text === '' ? value : frame.text + value;
  }

  cdata(value: string): void {
    const { frame } = this;
    if (this.settings.cdata) {
      if (frame.cdataStart === NO_CDATA) frame.cdataStart = frame.text.length;
      frame.cdataEnd = frame.text.length + value.length;
    }
    this.text(value);
  }

  /** Opens an element. `space` is its `xml:space` attribute. */
  enter(name: string, space: string | undefined): void {
    const outer = this.frame;
    const frame = (outer.inner ??= new ValueFrame(outer));
    frame.name = name;
    frame.object = frame.list = undefined;
    frame.text = frame.listName = '';
    frame.cdataStart = NO_CDATA;
    frame.childBits = 0;
    frame.keepsSpace = space === undefined ? outer.keepsSpace : this.keepsSpaceUnder(trimSpace(space));
    this.frame = frame;
  }

  /** Returns the attributes that are kept. */
  setAttributes(attributes: Attributes, arePlain: boolean): Attributes | undefined {
    if (this.settings.ignoreAttributes) return undefined;
    const kept = arePlain ? attributes : this.tidy(attributes);
    if (kept === undefined) return undefined;
    if (this.settings.detachesText) detachValues(kept);
    this.frame.object = this.keys.withAttributes(kept);
    return kept;
  }

  /** Gives the open element text that is not to be trimmed. */
  setVerbatimText(text: string): void {
    this.frame.text = text;
    this.frame.keepsSpace = true;
  }

  /** Closes the element, and returns its value. */
  leave(): XmlValue {
    const { frame } = this;
    this.frame = frame.outer!;
    if (frame.cdataStart !== NO_CDATA) return this.finishWithCdata(frame);
    const { object } = frame;
    let { text } = frame;
    if (text === '') return object ?? text;
    if (!frame.isTrimmed) text = withoutLayout(frame);
    if (object === undefined) return this.finishText(text);
    if (text !== '') this.keys.addText(object, this.finishText(text));
    return object;
  }

  /** Adds a child to the open element. A name that repeats becomes a list. */
  addChild(name: string, value: XmlValue): void {
    const { frame } = this;
    if (name === frame.listName) {
      frame.list!.push(value);
      return;
    }
    const object = (frame.object ??= {});
    const bit = bitOf(name);
    if ((frame.childBits & bit) !== 0 && Object.hasOwn(object, name)) this.addRepeat(object, name, value);
    else this.addFirst(object, name, value);
    frame.childBits |= bit;
  }

  /** `addChild` for a value that may itself be an array, or that goes into a list even when it is alone. */
  addShapedChild(name: string, value: XmlValue, isAlwaysListed: boolean): void {
    if (Array.isArray(value)) (this.arrayValues ??= new WeakSet()).add(value);
    const { object } = this.frame;
    const startsList = isAlwaysListed && (object === undefined || !Object.hasOwn(object, name));
    this.addChild(name, startsList ? [value] : value);
  }

  protected finishText(text: string): string {
    return this.settings.detachesText ? detach(text) : text;
  }

  /** Does what `setOwn` does, but spares every ordinary name the look at `Object.prototype`. */
  private addFirst(object: XmlObject, name: string, value: XmlValue): void {
    if (name === '__proto__') return setOwn(object, name, value);
    try {
      object[name] = value;
    } catch {
      setOwn(object, name, value);
    }
  }

  private addRepeat(object: XmlObject, name: string, value: XmlValue): void {
    const earlier = object[name]!;
    let list: XmlValue[];
    if (Array.isArray(earlier) && !this.arrayValues?.has(earlier)) (list = earlier).push(value);
    else object[name] = list = [earlier, value];
    this.frame.listName = name;
    this.frame.list = list;
  }

  private finishWithCdata({ object = {}, text, keepsSpace, cdataStart, cdataEnd }: ValueFrame): XmlObject {
    this.keys.addCdata(object, this.finishText(keepsSpace ? text : trimOutside(text, cdataStart, cdataEnd)));
    return object;
  }

  private keepsSpaceUnder(space: string): boolean {
    if (space === 'default') return !this.settings.trim;
    return space === 'preserve' || this.frame.keepsSpace;
  }

  private tidy(attributes: Attributes): Attributes | undefined {
    const { trim, xmlns } = this.settings;
    const kept = xmlns ? attributes : withoutDeclarations(attributes);
    if (trim && kept !== undefined) for (const name of Object.keys(kept)) kept[name] = trimSpace(kept[name]!);
    return kept;
  }
}

function withoutDeclarations(attributes: Attributes): Attributes | undefined {
  let kept: Attributes | undefined;
  for (const name of Object.keys(attributes)) {
    if (!isNamespaceDeclaration(name)) setOwn((kept ??= {}), name, attributes[name]!);
  }
  return kept;
}

/** Where space is kept, white space alone beside children is still only their indentation. */
function withoutLayout({ text, keepsSpace, childBits }: ValueFrame): string {
  if (!keepsSpace) return trimSpace(text);
  return childBits !== 0 && isBlank(text) ? '' : text;
}
