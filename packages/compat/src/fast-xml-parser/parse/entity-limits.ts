import {
  Entities,
  type EntityDeclaration,
  type Fail,
  locate,
  readDoctype,
  theOption,
  words,
  XmlError,
} from '@bixml/core';
import { tokensOf } from '../../common/tokens';
import type { ProcessEntitiesOptions } from './options';

const LIMITS = {
  maxEntityCount: 'The DOCTYPE declares more entities',
  maxEntitySize: 'An entity has more characters',
  maxTotalExpansions: 'The document has more references',
  maxExpandedLength: 'Entities add more characters',
};
type Limit = keyof typeof LIMITS;

/** Notes how long the text of each declared entity is. */
class MeasuredEntities extends Entities {
  readonly lengths = new Map<string, number>();

  override declare(name: string, declaration: EntityDeclaration): void {
    super.declare(name, declaration);
    if (declaration.kind === 'internal' && !this.lengths.has(name)) this.lengths.set(name, declaration.text.length);
  }
}

/** Holds a well-formed document to the limits that the caller has given in `processEntities`. */
export function checkEntityLimits(xml: string, limits: ProcessEntitiesOptions): void {
  // A reference has at least three characters.
  const mayHaveTooMany = xml.length / 3 > (limits.maxTotalExpansions ?? Infinity) && xml.includes('&');
  if (!mayHaveTooMany && !xml.includes('<!ENTITY')) return;
  const entities = new MeasuredEntities({});
  let [references, growth] = [0, 0];
  for (const { kind, start, end } of tokensOf(xml)) {
    const written = xml.slice(start, end);
    const fail: Fail = (code, reason) => {
      throw new XmlError(code, reason, locate(xml, start));
    };
    const check = (limit: Limit, amount: number): void => {
      if (amount > Math.max(1, limits[limit] ?? Infinity))
        fail('TOO_LARGE', words`${LIMITS[limit]} than ${theOption(limit)} allows`);
    };
    if (kind === 'doctype') {
      readDoctype(written, { entities, isStandalone: false, offset: start, allowsEntities: true }, fail);
      check('maxEntityCount', entities.lengths.size);
      for (const length of entities.lengths.values()) check('maxEntitySize', length);
    } else if (kind === 'text' || kind === 'start tag') {
      for (const [reference, name] of written.matchAll(/&([^&;]+);/g)) {
        check('maxTotalExpansions', ++references);
        check('maxExpandedLength', (growth += Math.max(0, (entities.lengths.get(name!) ?? 0) - reference.length)));
      }
    }
  }
}
