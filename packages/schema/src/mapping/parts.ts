import { isBlank, isNamespaceDeclaration, setOwn } from '@bixml/core';
import type { z } from 'zod';
import { mayTakeDeclarations } from './declarations';
import { addChild, attributesOf, byName, type FoundElement, nameOfNode, nodesOf } from './found';
import { entriesOf, needsText, takesNode } from './kinds';
import { orderedContentOf, type KeyRole, roleOf } from './roles';

/** Puts an element's parts under the keys that an object schema has for them. The parts themselves stay as found. */
export class Parts {
  private readonly keys: ReadonlySet<string>;
  private readonly keysOfAttributes: ReadonlyMap<string, string>;
  private readonly textKey: string | undefined;
  private readonly needsText: boolean;
  /** zod would look for a missing `constructor` up the prototype chain, so such a key is always set. */
  private readonly inheritedKeys: readonly string[];
  private readonly hasAttributesKey: boolean;
  private readonly hasChildrenKey: boolean;
  private readonly childrenTakeText: boolean;
  private readonly childrenTakeAll: boolean;
  private readonly takesOthers: boolean;
  private readonly skipsDeclarations: boolean;
  /** Whether the schema names only children, so that the element can go to zod as it is. */
  private readonly isPlain: boolean;

  /** With `areAttributes`, the schema is that of `@attributes`, and the "element" is the object of its attributes. */
  constructor(
    private readonly def: z.core.$ZodObjectDef,
    private readonly areAttributes: boolean,
  ) {
    const { shape, catchall } = def;
    const keys = Object.keys(shape);
    const keysWith = (role: KeyRole): string[] => keys.filter((key) => roleOf(key, shape[key]) === role);
    const content = orderedContentOf(def);
    this.keys = new Set(keys);
    this.keysOfAttributes = new Map(keysWith('attribute').map((key) => [key.slice(1), key]));
    this.textKey = keysWith('text')[0];
    this.needsText = this.textKey !== undefined && needsText(shape[this.textKey]!);
    this.inheritedKeys = keys.filter((key) => key in Object.prototype);
    this.hasAttributesKey = this.keys.has('@attributes');
    this.hasChildrenKey = content !== undefined;
    this.childrenTakeText = content !== undefined && entriesOf(content).some((entry) => takesNode(entry, undefined));
    this.childrenTakeAll = this.childrenTakeText && this.textKey === undefined && keysWith('child').length === 0;
    this.takesOthers = catchall !== undefined;
    this.skipsDeclarations = catchall !== undefined && !mayTakeDeclarations(catchall);
    this.isPlain = keysWith('child').length === keys.length && !this.takesOthers && this.inheritedKeys.length === 0;
  }

  of(found: string | FoundElement): FoundElement {
    if (this.isPlain) return byName(found);
    const parts: FoundElement = {};
    for (const key of this.inheritedKeys) setOwn<unknown>(parts, key, undefined);
    if (typeof found !== 'string') this.addAttributes(found['@attributes'] as FoundElement | undefined, parts);
    if (this.hasAttributesKey) parts['@attributes'] = typeof found === 'string' ? {} : attributesOf(found);
    if (this.needsText) parts[this.textKey!] = '';
    if (this.hasChildrenKey) this.addNodes(found, parts);
    else this.addContent(byName(found), parts);
    return parts;
  }

  private addAttributes(attributes: FoundElement | undefined, parts: FoundElement): void {
    if (attributes === undefined) return;
    for (const name in attributes) {
      const key = this.keysOfAttributes.get(name);
      if (key !== undefined) parts[key] = attributes[name];
    }
    if (!this.takesOthers || this.hasAttributesKey) return;
    const others = Object.entries(attributes).filter(
      ([name]) => !this.keysOfAttributes.has(name) && !this.isSkipped(name),
    );
    // An attribute named `text`, say, has no short key.
    if (others.some(([name]) => roleOf(`@${name}`, this.def.shape[`@${name}`]) !== 'attribute'))
      parts['@attributes'] = Object.fromEntries(others);
    else for (const [name, value] of others) parts[`@${name}`] = value;
  }

  /** A key such as `@id` that the function of a `z.preprocess` has set is taken like a child. */
  private addContent(element: FoundElement, parts: FoundElement): void {
    for (const key in element) {
      if (key === '@attributes') continue;
      if (key === '@text' && this.textKey !== undefined) parts[this.textKey] = element[key];
      else if (this.keys.has(key)) parts[key] = element[key];
      else if (this.takesOthers && !(this.areAttributes && this.isSkipped(key))) setOwn(parts, key, element[key]);
    }
  }

  /** `@children` gets what no other key takes. */
  private addNodes(found: string | FoundElement, parts: FoundElement): void {
    const nodes = this.childrenTakeAll ? nodesOf(found) : this.shareOutNodes(found, parts);
    if (nodes.length > 0) parts['@children'] = nodes;
    const text = this.textKey === undefined ? undefined : byName(found)['@text'];
    if (text !== undefined) parts[this.textKey!] = text;
  }

  /** Gives each key the children of its name, and returns the rest. White space is left out where no entry could be text. */
  private shareOutNodes(found: string | FoundElement, parts: FoundElement): unknown[] {
    const nodes: unknown[] = [];
    for (const node of nodesOf(found)) {
      const name = nameOfNode(node);
      if (name !== undefined && this.keys.has(name)) addChild(parts, name, (node as FoundElement)[name]);
      else if (typeof node !== 'string') nodes.push(node);
      else if (this.textKey === undefined && (this.childrenTakeText || !isBlank(node))) nodes.push(node);
    }
    return nodes;
  }

  private isSkipped(attributeName: string): boolean {
    return this.skipsDeclarations && isNamespaceDeclaration(attributeName);
  }
}
