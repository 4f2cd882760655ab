import { type PrefixBinding, setOwn } from '@bixml/core';
import { ATTRIBUTES, CHILDREN } from '../shape/keys';
import type { Child } from '../shape/merge';
import type { Field, JsonObject } from '../shape/shape';
import type { OpenElement } from '../validate/open-element';

/** The value of an open element so far. Like `element`, it serves all the elements of one depth in turn. */
export class Frame {
  readonly root: Frame;
  inner: Frame | undefined = undefined;
  object: JsonObject | undefined = undefined;
  /** The declarations that the value depends on. */
  needs: Map<string, PrefixBinding> | undefined = undefined;
  /** The children in their order, where the value may have to state it. */
  order: Child[] | undefined = undefined;
  private children: unknown[] | undefined = undefined;
  /** The repeating field that the last keyed child went into, and its array. */
  private lastField: Field | undefined = undefined;
  private lastList: unknown[] = [];

  /** The frame without a parent holds the root. */
  constructor(
    readonly parent: Frame | undefined,
    readonly element: OpenElement,
  ) {
    this.root = element.depth > 0 ? parent!.root : this;
  }

  reset(): void {
    this.object = this.children = this.needs = this.order = this.lastField = undefined;
  }

  /** This frame or the one around it that belongs to an element. */
  of(element: OpenElement): Frame {
    return this.element === element ? this : this.parent!.of(element);
  }

  set(key: string, value: unknown): void {
    (this.object ??= {})[key] = value;
  }

  setAttribute(key: string, value: unknown, isReserved: boolean): void {
    if (!isReserved) return this.set(key, value);
    const attributes = ((this.object ??= {})[ATTRIBUTES] ??= {}) as JsonObject;
    attributes[key.slice(1)] = value;
  }

  addChild({ field, key, index, isListed }: OpenElement, value: unknown): void {
    if (isListed) this.append(holding(key, value));
    else if (field === undefined || !field.repeats) this.setChild(key, value, field);
    else if (index === 0) {
      this.lastField = field;
      this.setChild(key, (this.lastList = [value]), field);
    } else (field === this.lastField ? this.lastList : (this.object![key] as unknown[])).push(value);
  }

  append(entry: unknown): void {
    if (this.children === undefined) this.set(CHILDREN, (this.children = []));
    this.children.push(entry);
  }

  private setChild(key: string, value: unknown, field: Field | undefined): void {
    if (field === undefined || field.isInherited) setOwn((this.object ??= {}), key, value);
    else this.set(key, value);
  }
}

export function holding(key: string, value: unknown): JsonObject {
  const holder = {};
  setOwn(holder, key, value);
  return holder;
}
