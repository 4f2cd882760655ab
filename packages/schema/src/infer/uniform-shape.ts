// Turns what has been seen into one shape that every record fits.
import { describe, resolveConvention, type ResolvedConvention, theOption, words, XmlError } from '@bixml/core';
import type { FromXmlStreamOptions, XmlSource } from '@bixml/from-xml';
import type { SeenElement, SeenText } from './observations';
import { mergeOrders } from './order';
import { Samples } from './samples';
import { isMap } from './shapes';
import { namesACode } from './text-types';

/** Plain data. A literal is text that is a number or a boolean as it is written. */
export type UniformShape = 'string' | 'literal' | UniformObject;

interface UniformObject {
  fields: UniformField[];
  /** Whether its keys are data, so that those which are missing are not to be filled in. */
  isMap: boolean;
}

export interface UniformField {
  key: string;
  shape: UniformShape;
  isList?: boolean;
  /** Set for the element's text, which is all of its value where it has no attribute or child. */
  isText?: boolean;
}

/** Learns the one shape of the values that these options give for the samples. */
export class UniformShaping {
  private readonly samples: Samples;
  private readonly keys: ResolvedConvention;

  constructor(
    { convention = 'zend', empty: _, ...options }: Partial<FromXmlStreamOptions>,
    private readonly hasTypes: boolean,
  ) {
    this.samples = new Samples(options);
    this.keys = resolveConvention(convention);
  }

  add(sample: XmlSource): Promise<void> {
    return this.samples.add(sample);
  }

  get shape(): UniformShape {
    const { records, documents } = this.samples;
    return this.shapeOf(records ?? documents);
  }

  private shapeOf(element: SeenElement): UniformShape {
    const { name, text, attributes, children } = element;
    if (attributes.size === 0 && children.size === 0) return this.shapeOfText(text, name);
    const { before, unordered, after } = mergeOrders(children);
    const fields = this.attributeFields(element);
    for (const key of [...before, ...unordered, ...after]) {
      const child = children.get(key)!;
      fields.push({ key, shape: this.shapeOf(child.element), isList: child.repeats });
    }
    if (text.count > 0) fields.push({ key: this.keys.textKey, shape: this.shapeOfText(text, name), isText: true });
    refuseSharedKey(fields, name);
    return { fields, isMap: isMap(element) };
  }

  private attributeFields({ attributes }: SeenElement): UniformField[] {
    const { attributesKey, attributePrefix = '' } = this.keys;
    const fields = [...attributes].map(([name, seen]) => ({
      key: attributePrefix + name,
      shape: this.shapeOfText(seen, name),
    }));
    if (attributesKey === undefined || fields.length === 0) return fields;
    return [{ key: attributesKey, shape: { fields, isMap: false } }];
  }

  private shapeOfText({ type }: SeenText, name: string): UniformShape {
    const isLiteral = type === 'boolean' || ((type === 'number' || type === 'decimal') && !namesACode(name));
    return this.hasTypes && isLiteral ? 'literal' : 'string';
  }
}

/** A convention can give an attribute of one record the key that a child has in another. */
function refuseSharedKey(fields: readonly UniformField[], name: string): void {
  const keys = new Set<string>();
  for (const { key } of fields) {
    if (!keys.has(key)) keys.add(key);
    else {
      const clash = `Two parts of ${describe(name)} would both get the key ${describe(key)}`;
      throw new XmlError('BAD_OPTION', words`${clash}; choose other keys with ${theOption('convention')}`);
    }
  }
}
