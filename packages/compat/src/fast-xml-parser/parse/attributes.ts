import type { Attributes, Place } from '@bixml/from-xml';
import { isOwn } from '../../common/keys';
import { decodeReferences, type EntityTable } from './entities';
import { valueAfter } from './guess';
import { localNameOf, prefixerOf } from './names';
import type { OpenNode } from './open-node';
import type { ParseSettings } from './options';
import { NO_VALUE } from './shelter';
import { trimAsWritten, writtenValues } from './written';

/** In a processing instruction, each word counts as an attribute, with or without a value. */
const PSEUDO_ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(["'])([^]*?)\2)?/g;

/** Gives a node the keys and values of its attributes. */
export class AttributeAdder {
  private readonly withPrefix: (name: string) => string;

  constructor(
    private readonly settings: ParseSettings,
    private readonly entities: EntityTable,
  ) {
    this.withPrefix = prefixerOf(settings.attributeNamePrefix);
  }

  /** `place` is given where references may stand for white space. */
  addOfElement(node: OpenNode, attributes: Attributes, place: Place | undefined): void {
    let written: Map<string, string> | undefined;
    for (const name in attributes) {
      if (!isOwn(attributes, name)) continue;
      const decoded = attributes[name]!;
      let text = this.settings.trimValues ? decoded.trim() : decoded;
      if (text.length < decoded.length && place !== undefined)
        text = trimAsWritten(decoded, (written ??= writtenValues(place)).get(name) ?? decoded);
      this.add(node, name, text === NO_VALUE ? undefined : text, node.path);
    }
  }

  addOfInstruction(node: OpenNode, content: string): void {
    const { trimValues, decodes } = this.settings;
    for (const [, name, , written] of content.matchAll(PSEUDO_ATTRIBUTE)) {
      const text = trimValues ? written?.trim() : written;
      this.add(node, name!, text && decodes ? decodeReferences(text, this.entities) : text, node.outer!.path);
    }
  }

  private add(node: OpenNode, writtenName: string, text: string | undefined, path: string): void {
    const { settings } = this;
    const { transformAttributeName, attributeValueProcessor } = settings;
    const name = settings.removeNSPrefix ? localNameOf(writtenName) : writtenName;
    if (settings.ignoresAttribute?.(name, path) || name === '') return;
    const key = transformAttributeName ? transformAttributeName(this.withPrefix(name)) : this.withPrefix(name);
    if (text !== undefined) {
      const answer = attributeValueProcessor ? attributeValueProcessor(name, text, path) : text;
      node.addAttribute(
        key,
        valueAfter(answer, text, Boolean(settings.parseAttributeValue), settings.numberParseOptions),
      );
    } else if (settings.allowBooleanAttributes) node.addAttribute(key, true);
  }
}
