import { groupBy, internalize } from '@bixml/core';
import { detach } from '@bixml/from-xml';
import { datatypeOf } from '../datatypes/datatype';
import type { Check } from '../datatypes/facets';
import { ANY_TYPE, STRING_TYPE, UNCHECKED_TYPE } from '../model/built-ins';
import { type DerivedTypes, indexDerivedTypes, namedTypesOf } from '../model/derived-types';
import type { Attribute, Element, Name, Schema, Type } from '../model/model';
import { blockedFor, isAbstract, mayBeNamedFor } from '../model/relations';
import { remembered } from '../remembered';
import { attributeFieldOf, attributeFieldsOf } from './attributes';
import { contentOf, documentContentOf } from './content';
import { keysFor } from './keys';
import type { AttributeField, Content, Leaf, Shape } from './shape';

export type TypeChoices = readonly [type: Type, key: string][];

/** The shapes of one schema. Each is made on first use, since a document needs few of a large schema's types. */
export class Shapes {
  /** The shape of the whole value, which is the object that holds the root. */
  readonly document: Shape;
  /** The shape of an element in which nothing is checked. */
  readonly unchecked: Shape;
  private readonly noContent: Content;
  private readonly namespaces: ReadonlyMap<string, string>;
  private derivedTypes: DerivedTypes | undefined = undefined;

  constructor(readonly schema: Schema) {
    this.namespaces = new Map(schema.prefixes.map(([uri]) => [uri, internalize(uri)]));
    this.noContent = contentOf(undefined, false, schema);
    this.unchecked = this.of(UNCHECKED_TYPE);
    this.document = this.documentWith(schema.roots);
  }

  /** The shape of a value whose one key is one of these elements. */
  documentWith(roots: readonly Element[]): Shape {
    const empty = this.of({ kind: 'complex', attributes: [] });
    return { ...empty, isEmpty: false, content: documentContentOf(roots, this.schema) };
  }

  readonly of = remembered((type: Type): Shape => {
    const complex = type.kind === 'complex' ? type : undefined;
    const text = type.kind === 'simple' ? type : type.text;
    const { particle, isMixed = false } = complex ?? {};
    const attributes = attributeFieldsOf(complex, this.schema);
    const content = particle === undefined ? this.noContent : contentOf(particle, isMixed, this.schema);
    return {
      type,
      isAbstract: isAbstract(type),
      isAnyType: type === ANY_TYPE,
      text: text && datatypeOf(text),
      isScalar: text !== undefined && attributes.byKey.size === 0 && attributes.wildcard === undefined,
      hasTextKey: text !== undefined || (isMixed && content.fields.size + content.wildcards.length === 0),
      isMixed,
      isEmpty: text === undefined && particle === undefined && !isMixed,
      content,
      attributes,
    };
  });

  /** The types that `@xsi:type` can name for an element of a type, each with the text that names it. */
  readonly typeKeys = remembered((type: Type): Map<Type, string> => {
    const types = (this.derivedTypes ??= indexDerivedTypes(this.schema))(type);
    return new Map(keysFor(types, this.schema).map((key, index) => [types[index]!, key]));
  });

  /** `typeKeys` the other way round. */
  readonly typesByKey = remembered(
    (type: Type) => new Map([...this.typeKeys(type)].map(([named, key]) => [key, named])),
  );

  private readonly choicesByBlock = remembered((_: Type) => new Map<string, TypeChoices>());

  readonly fixedCheck = remembered(({ type, fixed }: Element): Check => {
    return (this.of(type).text ?? datatypeOf(STRING_TYPE)).checkForOneOf([fixed!]);
  });

  private readonly globals = remembered((kind: 'element' | 'attribute' | 'type') => {
    const { schema } = this;
    const globals = kind === 'type' ? namedTypesOf(schema) : schema.globals.filter((global) => global.kind === kind);
    const byName = groupBy(globals, ({ name }) => name);
    return ({ namespace, name }: Name) => byName.get(name)?.find((global) => global.namespace === namespace);
  });

  private readonly globalField = remembered((attribute: Attribute) =>
    attributeFieldOf(attribute, `@${attribute.name}`),
  );

  /** Every element's namespace is compared with a known one, which is quickest if they are the very same string. */
  readonly sharedCopyOf = (namespace: string): string => this.namespaces.get(namespace) ?? detach(namespace);

  /** Those of `typeKeys` that an element allows. Elements with the same type and the same `block` share one list. */
  typeChoices(element: Element): TypeChoices {
    const known = this.choicesByBlock(element.type);
    const block = blockedFor(element).join();
    if (!known.has(block))
      known.set(
        block,
        [...this.typeKeys(element.type)].filter(([type]) => mayBeNamedFor(type, element)),
      );
    return known.get(block)!;
  }

  ofLeaf(leaf: Leaf): Shape {
    return (leaf.shape ??= this.of(leaf.element!.type));
  }

  globalElement(name: Name): Element | undefined {
    return this.globals('element')(name) as Element | undefined;
  }

  globalAttribute(name: Name): AttributeField | undefined {
    const attribute = this.globals('attribute')(name) as Attribute | undefined;
    return attribute && this.globalField(attribute);
  }

  namedType(name: Name): Type | undefined {
    return this.globals('type')(name) as Type | undefined;
  }
}
