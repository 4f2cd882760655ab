import { XmlError } from '@bixml/core';
import { type Datatype, datatypeOf } from '../datatypes/datatype';
import { prefixesOfLiteral } from '../datatypes/facets';
import { choiceOf, countOf, failAt, failForValue, requiredTokenOf, type SchemaNode } from '../load/node';
import { isFacet } from '../load/syntax';
import type { Facets, SimpleType } from '../model/model';
import { parsePattern } from '../pattern/grammar';
import { literalOf } from './literals';

/** The anonymous type that the facets in an `xs:restriction` make of a base. */
export function restrict(base: SimpleType, restriction: SchemaNode): SimpleType {
  const facets: Facets = {};
  for (const node of restriction.children.filter(isFacet)) addFacet(facets, node, datatypeOf(base));
  checkRanges({ ...datatypeOf(base).facets, ...facets }, datatypeOf(base), restriction);
  return { kind: 'simple', base, facets };
}

function addFacet(facets: Facets, node: SchemaNode, base: Datatype): void {
  const name = node.kind as keyof Facets;
  const token = requiredTokenOf(node, 'value');
  if (!applies(name, base)) failAt(node, `The facet ${name} does not apply to this base type`);
  if (name === 'pattern') (facets.pattern ??= []).push(patternOf(node));
  else if (name === 'enumeration') (facets.enumeration ??= []).push(literalOf(node, 'value', base));
  else if (name in facets) failAt(node, `The facet ${name} is given twice`);
  else if (name === 'whiteSpace') facets.whiteSpace = choiceOf(node, 'value', whiteSpacesAfter(base));
  else if (isBound(name)) {
    const bound = base.checkSpelling(token, prefixesOfLiteral(token));
    facets[name] = typeof bound === 'string' ? bound : failForValue(node, 'value', bound.expected);
  } else facets[name] = countOf(node, 'value');
}

function isBound(name: string): name is `${'min' | 'max'}${'Inclusive' | 'Exclusive'}` {
  return name.endsWith('clusive');
}

/** [Applicable facets](https://www.w3.org/TR/xmlschema-2/#cos-applicable-facets) */
function applies(name: keyof Facets, base: Datatype): boolean {
  if (name === 'pattern' || name === 'enumeration') return true;
  if (base.members !== undefined) return false;
  if (isBound(name)) return base.primitive.compare !== undefined;
  if (name.endsWith('Digits')) return base.family === 'decimal';
  return name === 'whiteSpace' || base.primitive.length !== undefined || base.hasQNames;
}

/** A restriction cannot keep more white space than its base. */
function whiteSpacesAfter(base: Datatype): NonNullable<Facets['whiteSpace']>[] {
  const all = ['preserve', 'replace', 'collapse'] as const;
  return all.slice(all.indexOf(base.facets.whiteSpace ?? 'preserve'));
}

function patternOf(node: SchemaNode): string {
  const source = node.attributes.value!;
  try {
    parsePattern(source);
  } catch (error) {
    if (error instanceof XmlError) failAt(node, error.reason);
    throw error;
  }
  return source;
}

function checkRanges(facets: Facets, base: Datatype, restriction: SchemaNode): void {
  const { minLength = 0, maxLength = Infinity, fractionDigits = 0, totalDigits = Infinity } = facets;
  if (minLength > maxLength) failAt(restriction, 'The facet minLength is above maxLength');
  if (fractionDigits > totalDigits) failAt(restriction, 'The facet fractionDigits is above totalDigits');
  const least = facets.minInclusive ?? facets.minExclusive;
  const most = facets.maxInclusive ?? facets.maxExclusive;
  if (least !== undefined && most !== undefined && base.primitive.compare!(least, most) > 0) {
    failAt(restriction, `The lower bound ${least} is above the upper bound ${most}`);
  }
}
