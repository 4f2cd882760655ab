import type { Derivation, Element, Literal, SimpleType, Type, Wildcard } from './model';

/** A type and all its bases, the nearest first. */
export function ancestryOf(type: Type): Type[] {
  const ancestry: Type[] = [];
  for (let step: Type | undefined = type; step !== undefined; step = step.base) ancestry.push(step);
  return ancestry;
}

export function simpleAncestryOf(type: SimpleType): SimpleType[] {
  return ancestryOf(type).filter((step) => step.kind === 'simple');
}

/** [Type Derivation OK](https://www.w3.org/TR/xmlschema-1/#cos-ct-derived-ok), by none of the blocked derivations. */
export function derivesFrom(type: Type, ancestor: Type, blocked: readonly Derivation[] = []): boolean {
  for (let step: Type | undefined = type; step !== undefined; step = step.base) {
    if (step === ancestor) return true;
    if (blocked.includes(step.kind === 'complex' && step.isExtension ? 'extension' : 'restriction')) return false;
  }
  return membersOf(ancestor).some((member) => derivesFrom(type, member, blocked));
}

/** The members of a union, or of the union that a type restricts. */
export function membersOf(type: Type): SimpleType[] {
  return (type.kind === 'simple' && simpleAncestryOf(type).find((step) => step.members)?.members) || [];
}

/** Whether `xsi:type` may give an element this type. One with no declaration may have any that is not abstract. */
export function mayBeNamedFor(type: Type, element: Element | undefined): boolean {
  return !isAbstract(type) && (element === undefined || derivesFrom(type, element.type, blockedFor(element)));
}

/** The derivations by which `xsi:type` may not depart from an element's type. */
export function blockedFor({ type, block = [] }: Element): Derivation[] {
  return [...block, ...((type.kind === 'complex' && type.block) || [])];
}

export function isAbstract(type: Type): boolean {
  return type.kind === 'complex' && type.isAbstract === true;
}

export function allowsNamespace({ namespaces, isNegated = false }: Wildcard, namespace: string): boolean {
  return namespaces.includes(namespace) !== isNegated;
}

export function textOfLiteral(literal: Literal): string {
  return typeof literal === 'string' ? literal : literal.text;
}
