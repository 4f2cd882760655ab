import { builtInKindOf } from '@bixml/core';
import { isOwn, type PeerObject } from '../../common/keys';
import { rememberingByPrefix } from '../remembering';
import { type NodeWriter, stringOf } from './node-writer';
import type { BuildSettings } from './options';

const unprefixerOf = /* @__PURE__ */ rememberingByPrefix((key, prefix) =>
  key.startsWith(prefix) ? key.slice(prefix.length) : '',
);

export function isDate(value: object): boolean {
  return typeof (value as Date).getTime === 'function' && builtInKindOf(value) === 'Date';
}

/** Finds the attributes among an object's keys: those with the prefix, or else those in the group. */
export class AttributeWalk {
  /** Gives `''` for a key that lacks the prefix. */
  private readonly withoutPrefix: ((key: string) => string) | undefined;

  constructor(
    private readonly writer: NodeWriter,
    private readonly settings: BuildSettings,
  ) {
    const { ignoreAttributes, attributesGroupName, attributeNamePrefix } = settings;
    this.withoutPrefix =
      ignoreAttributes === true || attributesGroupName ? undefined : unprefixerOf(attributeNamePrefix);
  }

  /** Whether the key is an attribute, or the group of them. With any other kind of value it is an element. */
  claims(key: string, value: unknown): boolean {
    return typeof value === 'object' && value !== null ? this.isGroup(key, value) : this.nameOf(key) !== '';
  }

  write(object: PeerObject): void {
    for (const key in object) {
      const value = object[key];
      if (value === undefined || value === null || !isOwn(object, key)) continue;
      if (typeof value !== 'object') {
        const name = this.nameOf(key);
        if (name !== '' && !this.isIgnored(name)) this.attribute(name, value);
      } else if (this.isGroup(key, value)) {
        for (const name of Object.keys(value)) this.attribute(name, (value as PeerObject)[name]);
      }
    }
  }

  private nameOf(key: string): string {
    return this.withoutPrefix === undefined || key === this.settings.textNodeName ? '' : this.withoutPrefix(key);
  }

  private isGroup(key: string, value: object): boolean {
    return key === this.settings.attributesGroupName && !Array.isArray(value) && !isDate(value);
  }

  private isIgnored(name: string): boolean {
    const { ignoresAttribute } = this.settings;
    return Boolean(ignoresAttribute?.(name, this.writer.path.filter((step) => typeof step === 'string').join('.')));
  }

  private attribute(name: string, value: unknown): void {
    const { attributeValueProcessor } = this.settings;
    const text = stringOf(value);
    this.writer.addAttribute(name, attributeValueProcessor ? stringOf(attributeValueProcessor(name, text)) : text);
  }
}
