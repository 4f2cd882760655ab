import { getOwn } from '@bixml/core';
import type { Handler, Place } from '@bixml/from-xml';
import type { Fault, Outcome } from './faults';
import type { Element, Name, Schema, Type } from './model/model';
import { expandedName } from './model/names';
import { createValidator } from './read/reading';
import { type BuildOptions, TypedValueBuilder } from './read/value-builder';
import { remembered } from './remembered';
import type { Scope } from './scope';
import { Shapes } from './shape/shapes';
import { writeXml } from './write/write';

/** The handler is to get a reader's events from an element's start tag to its end tag. Then there is a value. */
export interface InnerReading {
  handler: Handler;
  value(): unknown;
}

/** Converts single elements that stand inside other XML, such as a SOAP envelope. A fault's path starts with the element's name. */
export class ElementConverter {
  private readonly shapes: Shapes;
  private readonly documentOf = remembered((element: Element) => this.shapes.documentWith([element]));

  constructor(
    private readonly schema: Schema,
    private readonly options: BuildOptions,
  ) {
    this.shapes = new Shapes({ ...schema, roots: [] });
  }

  globalElement(name: Name): Element | undefined {
    return this.shapes.globalElement(name);
  }

  namedType(name: Name): Type | undefined {
    return this.shapes.namedType(name);
  }

  hasAttribute({ type }: Element, name: Name): boolean {
    return this.shapes.of(type).attributes.byName.has(expandedName(name));
  }

  chosenPrefixFor(namespace: string): string | undefined {
    return getOwn(this.schema.chosenPrefixes ?? {}, namespace);
  }

  /** Reads leniently. The scope has the declarations around the element. */
  read(element: Element, place: Place, scope: Scope, onFault: (fault: Fault) => void): InnerReading {
    let builder!: TypedValueBuilder;
    const handler = createValidator(this.shapes, place, {
      createConsumer: (validation) => (builder = new TypedValueBuilder(validation, this.options)),
      onFault,
      isLenient: true,
      scope,
      document: this.documentOf(element),
    });
    return { handler, value: () => builder.result[element.name] };
  }

  /** The element declares all its prefixes, and assumes that there is no default namespace around it. */
  write(element: Element, value: unknown): Outcome<string> {
    return writeXml(this.shapes, { [element.name]: value }, { declaration: false }, this.documentOf(element));
  }
}
