// https://www.w3.org/TR/xmlschema-1/#cvc-id
import { describe } from '@bixml/core';
import { detach } from '@bixml/from-xml';
import type { Datatype } from '../datatypes/datatype';
import { splitList } from '../datatypes/white-space';
import type { FaultPlace, Path } from '../faults';
import type { OpenElement } from '../validate/open-element';
import type { Validation } from '../validate/validation';
import { LargeMap } from './large-map';

/** The IDs of a document, and the references that have not yet met theirs. */
export class Ids {
  private readonly ids = new LargeMap<true>();
  private readonly waiting = new LargeMap<FaultPlace[]>();

  constructor(private readonly validation: Validation) {}

  /** Takes a valid text, which `steps` lead to from the element. */
  add(datatype: Datatype, text: string, element: OpenElement, steps: Path): void {
    const { item, members, idRole } = datatype;
    const { validation, ids, waiting } = this;
    if (item !== undefined) for (const part of splitList(text)) this.add(item, part, element, steps);
    else if (members !== undefined)
      this.add(datatype.memberFor(text, validation.scope) ?? members[0]!, text, element, steps);
    else if (idRole === 'ID') {
      if (ids.get(text)) validation.report(element, `The ID ${describe(text)} is given twice`, steps);
      ids.set(detach(text), true);
      waiting.delete(text);
    } else if (idRole === 'IDREF' && !ids.get(text)) {
      if (waiting.get(text) === undefined) waiting.set(detach(text), []);
      waiting.get(text)!.push(validation.reporter.placeOf(element, steps));
    }
  }

  end(): void {
    for (const [id, places] of this.waiting) {
      for (const place of places) this.validation.reportAt(place, `No element has the ID ${describe(id)}`);
    }
  }
}
