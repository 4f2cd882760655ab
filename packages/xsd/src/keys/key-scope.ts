// https://www.w3.org/TR/xmlschema-1/#cvc-identity-constraint
import { describe } from '@bixml/core';
import { detach } from '@bixml/from-xml';
import type { FaultPlace } from '../faults';
import type { KeyConstraint } from '../model/model';
import { parseExpandedName } from '../model/names';
import type { OpenElement } from '../validate/open-element';
import type { Validation } from '../validate/validation';
import { LargeMap } from './large-map';

/** The value of one field. `identity` is the same for all spellings of a value. */
export interface KeyPart {
  identity: string;
  text: string;
}

/** Where a key comes from: the element's own constraint, that of one element inside it, or those of several. */
type Origin = 'own' | 'inner' | 'ambiguous';

/** An open element that has constraints, with the keys and references found in it so far. */
export class KeyScope {
  /** By the id of the constraint. */
  private readonly tables = new Map<string, LargeMap<Origin>>();
  private readonly references: { keyref: KeyConstraint; key: string; shown: string; place: FaultPlace }[] = [];

  constructor(
    private readonly validation: Validation,
    readonly depth: number,
    readonly constraints: readonly KeyConstraint[],
    private readonly outer: KeyScope | undefined,
  ) {}

  /** Takes an element that a selector has found, and that has all the fields. */
  add(constraint: KeyConstraint, parts: readonly KeyPart[], element: OpenElement): void {
    const { validation } = this;
    // No text in XML can hold this character.
    const key = detach(parts.map(({ identity }) => identity).join('\0'));
    const table = this.tableOf(constraint.refer ?? constraint.id);
    const isKnown = table.get(key) === 'own';
    if (constraint.kind !== 'keyref') {
      if (isKnown) validation.report(element, `${describeConstraint(constraint)} has ${show(parts)} twice`);
      table.set(key, 'own');
    } else if (!isKnown) {
      const place = validation.reporter.placeOf(element, []);
      this.references.push({ keyref: constraint, key, shown: show(parts), place });
    }
  }

  end(): void {
    for (const { keyref, key, shown, place } of this.references) {
      const origin = this.tableOf(keyref.refer!).get(key);
      if (origin === 'own' || origin === 'inner') continue;
      const target = `${origin === undefined ? 'no' : 'more than one'} element has as its key ${nameIn(keyref.refer!)}`;
      this.validation.reportAt(place, `${describeConstraint(keyref)} refers to ${shown}, which ${target}`);
    }
    for (const [id, table] of this.tables) if (this.outer?.needs(id)) this.outer.inherit(id, table);
  }

  /** A reference can also lead to a key that an element further in defines. */
  private needs(id: string): boolean {
    return this.constraints.some(({ refer }) => refer === id) || this.outer?.needs(id) === true;
  }

  private inherit(id: string, inner: LargeMap<Origin>): void {
    const table = this.tableOf(id);
    for (const [key, origin] of inner) {
      const known = table.get(key);
      if (origin !== 'ambiguous' && known !== 'own') table.set(key, known === undefined ? 'inner' : 'ambiguous');
    }
  }

  private tableOf(id: string): LargeMap<Origin> {
    if (!this.tables.has(id)) this.tables.set(id, new LargeMap());
    return this.tables.get(id)!;
  }
}

export function describeConstraint({ kind, id }: KeyConstraint): string {
  return `The xs:${kind} ${nameIn(id)}`;
}

function nameIn(id: string): string {
  return describe(parseExpandedName(id)!.name);
}

function show(parts: readonly KeyPart[]): string {
  return parts.map(({ text }) => describe(text)).join(' and ');
}
