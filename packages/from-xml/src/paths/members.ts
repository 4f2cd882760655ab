// Finds the children, attributes and text of a decoded element under any convention.
import {
  type Convention,
  type ConventionName,
  isRecord,
  resolveConvention,
  type ResolvedConvention,
} from '@bixml/core';

/** A part of a value with its place, since equal strings cannot be told apart in any other way. */
export interface ValueMember {
  holder: unknown;
  key: string;
  value: unknown;
}

/** What one parent has under one name. A single member may itself hold a list. */
export type MemberGroup = ValueMember | ValueMember[];

export function memberAt(holder: unknown, key: string): ValueMember | undefined {
  const isThere =
    typeof holder === 'object' && holder !== null && Object.prototype.propertyIsEnumerable.call(holder, key);
  return isThere ? { holder, key, value: (holder as Record<string, unknown>)[key] } : undefined;
}

/** The elements of all these groups, one by one. */
export function spread(groups: readonly (MemberGroup | undefined)[]): ValueMember[] {
  const members: ValueMember[] = [];
  const add = (member: ValueMember): unknown => member.value !== undefined && members.push(member);
  for (const group of groups) {
    if (Array.isArray(group)) group.forEach(add);
    else if (Array.isArray(group?.value))
      group.value.forEach((value, index, holder) => add({ holder, key: String(index), value }));
    else if (group !== undefined) add(group);
  }
  return members;
}

export class Members {
  private readonly keys: ResolvedConvention;
  /** Zend's keys go with `@name` for an attribute, and with `@comment`. */
  private readonly prefix: string | undefined;

  constructor(convention: ConventionName | Convention) {
    this.keys = resolveConvention(convention);
    this.prefix = convention === 'zend' ? '@' : this.keys.attributePrefix;
  }

  /** The children of one name, or for `@name` the attribute. */
  named(element: unknown, name: string): MemberGroup | undefined {
    const attribute = name.startsWith('@') ? this.attribute(element, name.slice(1)) : undefined;
    if (attribute !== undefined) return attribute;
    const [keyed, ordered] = [memberAt(element, name), this.orderedContentOf(element)];
    return ordered === undefined ? keyed : spread([keyed, ...ordered.map((entry) => memberAt(entry, name))]);
  }

  children(element: unknown): ValueMember[] {
    if (!isRecord(element)) return [];
    const ordered = this.orderedContentOf(element);
    return spread(
      Object.keys(element).flatMap((key): (MemberGroup | undefined)[] => {
        if (key === this.keys.childrenKey && ordered) return ordered.map((entry) => this.children(entry));
        return this.isContent(key) && !this.isText(key) ? [memberAt(element, key)] : [];
      }),
    );
  }

  /** Its own text, or all the text inside it if it has `@children`. */
  textOf(element: unknown): string {
    if (!isRecord(element)) return String(element);
    if (this.orderedContentOf(element)) return this.allTextOf(element);
    const { textKey, cdataKey = textKey } = this.keys;
    return this.allTextOf(memberAt(element, textKey)?.value ?? memberAt(element, cdataKey)?.value);
  }

  allTextOf(value: unknown): string {
    if (Array.isArray(value)) return value.map((entry) => this.allTextOf(entry)).join('');
    if (!isRecord(value)) return String(value ?? '');
    return this.allTextOf(Object.keys(value).map((key) => (this.isContent(key) ? value[key] : '')));
  }

  private attribute(element: unknown, name: string): ValueMember | undefined {
    const { attributesKey, attributePrefix } = this.keys;
    if (attributesKey === undefined) return memberAt(element, attributePrefix + name);
    return memberAt(memberAt(element, attributesKey)?.value, name);
  }

  private orderedContentOf(element: unknown): unknown[] | undefined {
    const list = memberAt(element, this.keys.childrenKey)?.value;
    return Array.isArray(list) ? list : undefined;
  }

  private isText(key: string): boolean {
    return key === this.keys.textKey || key === this.keys.cdataKey;
  }

  /** Merged attributes have no prefix, and so count as children. */
  private isContent(key: string): boolean {
    if (this.isText(key) || key === this.keys.childrenKey) return true;
    return key !== this.keys.attributesKey && !(this.prefix && key.startsWith(this.prefix));
  }
}
