import { describe, XmlError } from '@bixml/core';
import type { PeerObject } from '../../common/keys';
import { KeyedWalk } from './keyed-walk';
import { NodeWriter } from './node-writer';
import { type BuildSettings, buildSettingsOf, type XmlBuilderOptions } from './options';
import { OrderedWalk } from './ordered-walk';

export class XMLBuilder {
  /** @internal */
  private readonly settings: BuildSettings;

  constructor(options?: XmlBuilderOptions) {
    this.settings = buildSettingsOf(options);
  }

  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Programs pass any value.
  build(value: any): string {
    const { settings } = this;
    const writer = new NodeWriter(settings);
    if (settings.preserveOrder) return writer.collect(() => new OrderedWalk(writer, settings).content(value));
    if (value === undefined || value === null)
      throw new XmlError('BAD_VALUE', `There is nothing to build from ${describe(value)}`);
    const { arrayNodeName = '' } = settings;
    const object = Array.isArray(value) && arrayNodeName ? { [arrayNodeName]: value } : (value as PeerObject);
    return writer.collect(() => new KeyedWalk(writer, settings).content(object));
  }
}
