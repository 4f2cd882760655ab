import { describe } from '@bixml/core';
import {
  type Element,
  ElementConverter,
  expandedName,
  failAt,
  isNCName,
  keysFor,
  localNameOf,
  type Name,
  prefixOf,
  remembered,
  type Schema,
  type SchemaNode,
  tokenOf,
  XSD_NAMESPACE,
} from '@bixml/xsd/engine';
import type { SoapPart } from '../service';
import { requiredOf } from './definitions';

/** Finds the element for each part of a message. */
export class PartElements {
  private readonly globals: ElementConverter;

  constructor(private readonly schema: Schema) {
    this.globals = new ElementConverter(schema, {});
  }

  /** A part that has only a type becomes an element of its own name, in no namespace. */
  private readonly find = remembered((part: SchemaNode): Element | undefined => {
    const { globals } = this;
    if (kindOf(part) === 'element') return namesMeantBy(part).flatMap((name) => globals.globalElement(name) ?? [])[0];
    const [type] = namesMeantBy(part).flatMap((name) => globals.namedType(name) ?? []);
    const name = tokenOf(part, 'name') ?? '';
    return type && isNCName(name)
      ? { kind: 'element', namespace: '', name, type, documentation: part.documentation }
      : undefined;
  });

  require(part: SchemaNode): Element {
    const found = this.find(part);
    if (found !== undefined) return found;
    const kind = kindOf(part);
    if (kind === 'type' && !isNCName(requiredOf(part, 'name')))
      failAt(part, "A part's name must be fit for an element");
    return failAt(part, `No schema declares the ${kind} ${describe(requiredOf(part, kind))}`);
  }

  /**
   * Headers or faults, by their local names, with a prefix only where two would clash. A call needs none of them, so a
   * broken one counts as not declared.
   */
  optional(parts: readonly SchemaNode[]): SoapPart[] {
    const elements = parts.flatMap((part) => this.find(part) ?? []);
    const distinct = [...new Map(elements.map((element) => [expandedName(element), element])).values()];
    return keysFor(distinct, this.schema).map((key, index) => ({ key, element: distinct[index]! }));
  }
}

function kindOf({ attributes }: SchemaNode): 'element' | 'type' {
  return 'type' in attributes && !('element' in attributes) ? 'type' : 'element';
}

/** A WSDL that is written by hand often lacks a prefix, and then has several readings. The right one is the first. */
function namesMeantBy(part: SchemaNode): Name[] {
  const text = tokenOf(part, kindOf(part)) ?? '';
  const guesses = text.includes(':') ? [] : [part.document.namespace, '', XSD_NAMESPACE];
  const namespaces = [part.prefixes.get(prefixOf(text)) ?? [], guesses].flat();
  return namespaces.map((namespace) => ({ namespace, name: localNameOf(text) }));
}
