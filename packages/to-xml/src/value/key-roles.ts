import { type Convention, type ConventionName, internalize, isName, resolveConvention } from '@bixml/core';
import type { ToXmlOptions } from '../options';
import { LONGEST_CACHED_KEY, MOST_CACHED_NAMES } from '../write/names';

type RoleOfKey = 'element' | 'attributes' | 'attribute' | 'text' | 'cdata' | 'comment' | 'children' | 'instruction';

/** Tells what each key of an object stands for under a convention. */
export class KeyRoles {
  readonly attributesKey: string | undefined;
  readonly textKey: string;
  readonly childrenKey: string;
  /** fast-xml-parser keeps a processing instruction under its name with a `?` before it, as in `?xml`. */
  readonly hasInstructions: boolean;
  private readonly attributePrefix: string | undefined;
  private readonly attributeNames = new Map<string, string>();
  private readonly roles = new Map<string, RoleOfKey>();
  /** Marks the first characters of the special keys, by their low byte. Most keys are known to be elements by that alone. */
  private readonly initials = new Uint8Array(256);

  constructor(convention: ConventionName | Convention, isReversible: boolean) {
    const { attributesKey, attributePrefix, textKey, cdataKey, childrenKey } = resolveConvention(convention);
    // Zend's keys go with two shorthands of our own: `@comment`, and `@name` for an attribute.
    const isZend = convention === 'zend';
    this.attributePrefix = isZend ? '@' : attributePrefix;
    this.attributesKey = attributesKey;
    this.textKey = textKey;
    this.childrenKey = childrenKey;
    this.hasInstructions = convention === 'fast-xml-parser' && !isReversible;
    if (!isReversible) this.roles.set(childrenKey, 'children');
    if (attributesKey !== undefined) this.roles.set(attributesKey, 'attributes');
    if (cdataKey !== undefined) this.roles.set(cdataKey, 'cdata');
    if (isZend) this.roles.set('@comment', 'comment');
    this.roles.set(textKey, 'text');
    for (const key of [...this.roles.keys(), this.attributePrefix ?? textKey, '?'])
      this.initials[key.charCodeAt(0) & 0xff] = 1;
  }

  /** An `'attribute'` that holds no scalar is an element after all, and `'children'` that hold no list are like any other key. */
  roleOf(key: string): RoleOfKey {
    if (this.initials[key.charCodeAt(0) & 0xff] === 0) return 'element';
    if (this.hasInstructions && key.startsWith('?') && isName(key.slice(1))) return 'instruction';
    return this.roles.get(key) ?? (this.attributeNameOf(key) === undefined ? 'element' : 'attribute');
  }

  /** Whether the key names an element when it holds a scalar. */
  mayNameElement(key: string): boolean {
    const role = this.roleOf(key);
    return role === 'element' || (role === 'children' && this.attributeNameOf(key) === undefined);
  }

  /** The name after the prefix, if the key has the prefix and that is a legal name. */
  attributeNameOf(key: string): string | undefined {
    const known = this.attributeNames.get(key);
    const prefix = this.attributePrefix;
    if (known !== undefined || prefix === undefined || !key.startsWith(prefix)) return known;
    const name = key.slice(prefix.length);
    if (!isName(name)) return undefined;
    if (this.attributeNames.size < MOST_CACHED_NAMES && key.length <= LONGEST_CACHED_KEY)
      this.attributeNames.set(internalize(key), internalize(name));
    return name;
  }
}

let usualRoles: KeyRoles | undefined;

/** Reversible names promise that any key comes back, so under them those of ordered content and instructions are only names to escape. */
export function keyRolesOf({ convention = 'zend', names }: ToXmlOptions): KeyRoles {
  if (convention === 'zend' && names !== 'reversible') return (usualRoles ??= new KeyRoles(convention, false));
  return new KeyRoles(convention, names === 'reversible');
}
