import { type Convention, type ConventionName, isName, resolveConvention } from '@bixml/core';

type Role = 'element' | 'attributes' | 'attribute' | 'text' | 'cdata' | 'comment';

/** Tells what each key of an object stands for under a convention. */
export class KeyRoles {
  readonly attributePrefix: string | undefined;
  readonly attributesKey: string | undefined;
  readonly textKey: string;
  private readonly roles = new Map<string, Role>();
  /** 1 for each low byte of a first character that a special key has. Most keys are told apart by that alone. */
  private readonly initials = new Uint8Array(256);

  constructor(convention: ConventionName | Convention) {
    const { attributesKey, attributePrefix, textKey, cdataKey } = resolveConvention(convention);
    // Zend's keys go with two shorthands of our own: `@comment`, and `@name` for an attribute.
    const isZend = convention === 'zend';
    this.attributePrefix = isZend ? '@' : attributePrefix;
    this.attributesKey = attributesKey;
    this.textKey = textKey;
    if (attributesKey !== undefined) this.roles.set(attributesKey, 'attributes');
    if (cdataKey !== undefined) this.roles.set(cdataKey, 'cdata');
    if (isZend) this.roles.set('@comment', 'comment');
    this.roles.set(textKey, 'text');
    for (const key of [...this.roles.keys(), this.attributePrefix ?? textKey])
      this.initials[key.charCodeAt(0) & 0xff] = 1;
  }

  /** An `'attribute'` is still an element if its value turns out to be no scalar. */
  roleOf(key: string): Role {
    if (this.initials[key.charCodeAt(0) & 0xff] === 0) return 'element';
    return this.roles.get(key) ?? (this.isAttributeKey(key) ? 'attribute' : 'element');
  }

  private isAttributeKey(key: string): boolean {
    const prefix = this.attributePrefix;
    return prefix !== undefined && key.startsWith(prefix) && isName(key.slice(prefix.length));
  }
}

let zendRoles: KeyRoles | undefined;

export function keyRolesOf(convention: ConventionName | Convention = 'zend'): KeyRoles {
  return convention === 'zend' ? (zendRoles ??= new KeyRoles(convention)) : new KeyRoles(convention);
}
