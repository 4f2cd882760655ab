import { setOwn } from '@bixml/core';
import { addRepeat, type PeerObject } from '../../common/keys';
import { ORDERED_ATTRIBUTES } from '../shared-options';
import type { OpenNode } from './open-node';
import type { ParseSettings } from './options';

/** Puts the nodes together into one of the two kinds of result. */
export interface ResultShape {
  addText(node: OpenNode, value: unknown): void;
  /** Adds a node that is complete. */
  addChild(parent: OpenNode, child: OpenNode): void;
  resultOf(document: OpenNode): unknown;
}

/** The usual result, which has a key for each name. */
export class KeyedShape implements ResultShape {
  constructor(private readonly settings: ParseSettings) {}

  addText(node: OpenNode, value: unknown): void {
    node.text = node.text === undefined ? value : (node.text as string) + ('' + value);
  }

  addChild(parent: OpenNode, child: OpenNode): void {
    const { key } = child;
    const isLeaf = child.children === undefined;
    const value = this.valueOf(child);
    const siblings = (parent.children ??= {});
    if (Object.hasOwn(siblings, key)) return addRepeat(siblings, key, value);
    // Whatever its types say, fast-xml-parser passes no fourth argument for an element.
    const isArray = this.settings.isArray as ((key: string, path: string, isLeaf: boolean) => boolean) | undefined;
    const isListed = isArray?.(key, child.path, isLeaf);
    setOwn(siblings, key, isListed ? [value] : value);
  }

  resultOf({ children = {}, text }: OpenNode): PeerObject {
    if (text !== undefined && text !== '') children[this.settings.textNodeName] = text;
    return children;
  }

  private valueOf(node: OpenNode): unknown {
    const { children, text = '' } = node;
    const { alwaysCreateTextNode, textNodeName } = this.settings;
    if (children === undefined && node.attributeCount === 0 && !alwaysCreateTextNode) return text;
    const object = children ?? {};
    if (text !== '' || (alwaysCreateTextNode && children === undefined)) object[textNodeName] = text;
    if (node.attributeCount > 0) this.addAttributes(object, node);
    return object;
  }

  private addAttributes(object: PeerObject, node: OpenNode): void {
    const { attributesGroupName: group, isArray } = this.settings;
    if (group) object[group] = this.listedIfAsked(group, withAttributes({}, node), node);
    else if (isArray === undefined) withAttributes(object, node);
    else
      for (const [key, value] of Object.entries(withAttributes({}, node)))
        setOwn(object, key, this.listedIfAsked(key, value, node));
  }

  private listedIfAsked(key: string, value: unknown, { path }: OpenNode): unknown {
    const { attributeNamePrefix: prefix, isArray } = this.settings;
    const name = key.startsWith(prefix) ? key.slice(prefix.length) : key;
    return isArray?.(key, `${path}.${name}`, true, true) ? [value] : value;
  }
}

/** The result under `preserveOrder`. */
export class OrderedShape implements ResultShape {
  constructor(private readonly settings: ParseSettings) {}

  addText(node: OpenNode, value: unknown): void {
    const entry: PeerObject = {};
    entry[this.settings.textNodeName] = value;
    (node.list ??= []).push(entry);
  }

  addChild(parent: OpenNode, child: OpenNode): void {
    const entry: PeerObject = {};
    setOwn<unknown>(entry, child.key, child.list ?? []);
    if (child.attributeCount > 0) entry[ORDERED_ATTRIBUTES] = withAttributes({}, child);
    (parent.list ??= []).push(entry);
  }

  resultOf(document: OpenNode): PeerObject[] {
    return document.list ?? [];
  }
}

function withAttributes(object: PeerObject, { attributeKeys, attributeValues, attributeCount }: OpenNode): PeerObject {
  for (let index = 0; index < attributeCount; index++) setOwn(object, attributeKeys[index]!, attributeValues[index]);
  return object;
}
