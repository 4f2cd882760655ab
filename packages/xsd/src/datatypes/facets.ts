// https://www.w3.org/TR/xmlschema-2/#rf-facets
import { describe } from '@bixml/core';
import { listChoices } from '../faults';
import type { Facets, Literal } from '../model/model';
import { textOfLiteral } from '../model/relations';
import { Pattern } from '../pattern/pattern';
import { compareDecimals, digitsOf } from './decimals';
import type { Prefixes, Primitive } from './primitive';

/** One condition on a text, and the words that follow "Expected" when it does not hold. */
export interface Check {
  expected: string;
  holds(text: string, prefixes: Prefixes): boolean;
}

const BOUNDS = [
  ['minInclusive', 'at least', (order: number) => order >= 0],
  ['minExclusive', 'more than', (order: number) => order > 0],
  ['maxInclusive', 'at most', (order: number) => order <= 0],
  ['maxExclusive', 'less than', (order: number) => order < 0],
] as const;

export function patternCheck(sources: readonly string[]): Check {
  const pattern = new Pattern(sources);
  return {
    expected: `text that matches the pattern ${sources.join(' or ')}`,
    holds: (text) => pattern.matches(text),
  };
}

export function boundChecks(facets: Facets, compare: Primitive['compare']): Check[] {
  return BOUNDS.flatMap(([facet, words, allows]) => {
    const bound = facets[facet];
    if (bound === undefined || compare === undefined) return [];
    const limit = compare === compareDecimals ? Number(bound) : NaN;
    // As numbers, most decimals are told apart from the bound. Any other text gives 0 or NaN here.
    const orderOf = (text: string): number => (Number.isNaN(limit) ? 0 : Number(text) - limit) || compare(text, bound);
    return { expected: `${words} ${bound}`, holds: (text) => allows(orderOf(text)) };
  });
}

export function lengthChecks(facets: Facets, measure: Primitive['length'], unit: string): Check[] {
  const min = Math.max(facets.length ?? 0, facets.minLength ?? 0);
  const max = Math.min(facets.length ?? Infinity, facets.maxLength ?? Infinity);
  if (measure === undefined || (min === 0 && max === Infinity)) return [];
  const span =
    min === max ? min : min === 0 ? `at most ${max}` : max === Infinity ? `at least ${min}` : `${min} to ${max}`;
  const holds = (text: string): boolean => {
    // A character is one or two code units, so most texts need not be counted.
    if (unit === 'character' && text.length <= max && text.length >= 2 * min) return true;
    const length = measure(text);
    return length >= min && length <= max;
  };
  return [{ expected: `${span} ${unit}${(max === Infinity ? min : max) === 1 ? '' : 's'}`, holds }];
}

export function digitChecks({ totalDigits, fractionDigits }: Facets): Check[] {
  const checks: Check[] = [];
  if (totalDigits !== undefined) {
    const count = ({ whole, fraction }: ReturnType<typeof digitsOf>): number => whole.length + fraction.length;
    checks.push({
      expected: `at most ${totalDigits} digits`,
      holds: (text) => text.length <= totalDigits || count(digitsOf(text)) <= totalDigits,
    });
  }
  if (fractionDigits !== undefined) {
    checks.push({
      expected: `at most ${fractionDigits} digits after the point`,
      holds: (text) =>
        text.length - (text.indexOf('.') + 1 || text.length) <= fractionDigits ||
        digitsOf(text).fraction.length <= fractionDigits,
    });
  }
  return checks;
}

/** Asks for one of some values, in any spelling. `identify` gives `undefined` for a text that is no value. */
export function choiceCheck(
  literals: readonly Literal[],
  identify: (text: string, prefixes: Prefixes) => string | undefined,
): Check {
  // A literal that has no QName means the same everywhere, so a text that is spelled like it needs no more work.
  const spellings = new Set(literals.filter((literal) => typeof literal === 'string'));
  let identities: Set<string | undefined> | undefined;
  return {
    expected: listChoices(literals.map((literal) => describe(textOfLiteral(literal)))),
    holds(text, prefixes) {
      if (spellings.has(text)) return true;
      identities ??= new Set(literals.map((literal) => identify(textOfLiteral(literal), prefixesOfLiteral(literal))));
      return identities.has(identify(text, prefixes));
    },
  };
}

export function prefixesOfLiteral(literal: Literal): Prefixes {
  const namespaces = new Map(typeof literal === 'string' ? [] : literal.prefixes);
  return { namespaceOf: (prefix) => namespaces.get(prefix) };
}
