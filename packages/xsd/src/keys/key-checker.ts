import { XMLNS_NAMESPACE } from '@bixml/core';
import type { Attributes } from '@bixml/from-xml';
import { type Datatype, datatypeOf } from '../datatypes/datatype';
import { prefixesOfLiteral } from '../datatypes/facets';
import { STRING_TYPE } from '../model/built-ins';
import type { Literal } from '../model/model';
import { pathOfAttribute } from '../shape/keys';
import type { Consumer, TypedAttribute } from '../validate/events';
import type { OpenElement } from '../validate/open-element';
import { pathOfText, type Validation } from '../validate/validation';
import { Ids } from './ids';
import { type KeyPart, KeyScope } from './key-scope';
import { finds } from './paths';
import { type NoValue, Target } from './target';

/** Puts the check of keys before the consumer that a validation has, so that a fault comes before the end tag does. */
export function checkKeys(validation: Validation): void {
  validation.consumer = new KeyChecker(validation, validation.consumer);
  // A default counts as a key or a reference, whether or not the value gets it.
  validation.givesDefaults = true;
}

class KeyChecker implements Consumer {
  private readonly ids: Ids;
  private readonly scopes: KeyScope[] = [];
  private readonly targets: Target[] = [];
  /** Whether a wildcard has taken an ID in the start tag in hand. */
  private hasOpenId = false;

  constructor(
    private readonly validation: Validation,
    private readonly next: Consumer,
  ) {
    this.ids = new Ids(validation);
  }

  open(element: OpenElement, attributes: Attributes | undefined): void {
    const { validation, scopes } = this;
    const { constraints, depth } = element;
    this.hasOpenId = false;
    if (constraints !== undefined) scopes.push(new KeyScope(validation, depth, constraints, scopes.at(-1)));
    if (scopes.length > 0 && !this.isSkipped(element)) this.select(element);
    this.next.open(element, attributes);
  }

  attribute(element: OpenElement, attribute: TypedAttribute): void {
    const { name, key, field, datatype, given, checked, preset } = attribute;
    if (datatype?.hasIds && checked !== undefined) {
      if (field === undefined && datatype.idRole === 'ID') this.checkOnlyId(element, key);
      this.ids.add(datatype, checked, element, pathOfAttribute(key));
    }
    if (this.targets.length > 0 && name.namespace !== XMLNS_NAMESPACE && !this.isSkipped(element)) {
      const read = (): KeyPart | NoValue =>
        this.partOf(datatype ?? datatypeOf(STRING_TYPE), datatype ? checked : given, preset);
      for (const target of this.targets) target.offer(element, name, read);
    }
    this.next.attribute(element, attribute);
  }

  text(element: OpenElement, text: string): void {
    this.next.text(element, text);
  }

  close(element: OpenElement, checked: string | undefined, preset: Literal | undefined): void {
    const datatype = element.shape.text;
    if (checked !== undefined && datatype!.hasIds) this.ids.add(datatype!, checked, element, pathOfText(element));
    if (this.scopes.length > 0) this.closeInScope(element, checked, preset);
    if (element.depth === 0) this.ids.end();
    this.next.close(element, checked, preset);
  }

  /** A wildcard may take an ID only if the element can have no other: https://www.w3.org/TR/xmlschema-1/#cvc-complex-type. */
  private checkOnlyId(element: OpenElement, key: string): void {
    const declared = [...element.shape.attributes.byKey.values()];
    if (this.hasOpenId || declared.some(({ datatype }) => datatype.idRole === 'ID')) {
      this.validation.report(element, 'An element can have only one attribute that is an ID', pathOfAttribute(key));
    }
    this.hasOpenId = true;
  }

  private select(element: OpenElement): void {
    for (const scope of this.scopes) {
      for (const constraint of scope.constraints) {
        if (finds(constraint.selector, scope.depth, element))
          this.targets.push(new Target(this.validation, scope, constraint, element));
      }
    }
  }

  private closeInScope(element: OpenElement, checked: string | undefined, preset: Literal | undefined): void {
    const { scopes, targets } = this;
    const { shape, isNil } = element;
    const read = (): KeyPart | NoValue =>
      shape.text === undefined ? 'complex' : isNil ? 'nil' : this.partOf(shape.text, checked, preset);
    if (!this.isSkipped(element)) for (const target of targets) target.offer(element, undefined, read);
    while (targets.at(-1)?.element === element) targets.pop()!.end();
    if (scopes.at(-1)!.depth === element.depth) scopes.pop()!.end();
  }

  private partOf(datatype: Datatype, text: string | undefined, preset: Literal | undefined): KeyPart | NoValue {
    if (text === undefined) return 'invalid';
    const identity = datatype.identify(text, preset === undefined ? this.validation.scope : prefixesOfLiteral(preset));
    return { identity: identity ?? text, text };
  }

  /** Content that the schema skips is not judged at all. */
  private isSkipped({ shape }: OpenElement): boolean {
    return shape === this.validation.shapes.unchecked;
  }
}
