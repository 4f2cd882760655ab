import { advancePosition, FIRST_POSITION, isBlank, locate, type Position, skipSpace, XmlError } from '@bixml/core';
import { htmlEntities, type Repair } from '@bixml/repair';
import { OpenElements, type StartTag } from '@bixml/repair/internal';
import { isBefore, Rewriting } from '../common/rewriting';
import { type LooseToken, tokensOf } from '../common/tokens';
import type { ParserOptions } from './options';

/** Repairs what xml2js would read, and throws for the rest. A document with no element gives `undefined`. */
export function mend(xml: string, fault: XmlError, { strict, onRepair }: ParserOptions): string | undefined {
  const rewriting = new Rewriting(xml);
  const tokens = tokensOf(xml);
  const elements = new OpenElements();
  let hasRoot = false;
  let hasContent = false;
  let surplus: number | undefined;
  for (const token of tokens) {
    if (hasRoot && elements.depth === 0) {
      // xml2js gives its result when the root ends, so nothing after that can be an error.
      surplus = [token, ...tokens].find((later) => !isMisc(xml, later))?.start;
      rewriting.replace(token.start, xml.length, '');
      break;
    }
    hasContent ||= !isMisc(xml, token) && token.kind !== 'doctype';
    if (token.kind === 'text' || token.kind === 'start tag') lowerReferences(rewriting, token);
    if (token.kind === 'end tag') elements.closeFrom(elements.findLevel(token.name) ?? elements.depth);
    if (token.kind !== 'start tag') continue;
    hasRoot = true;
    if (!token.tag.isEmpty) elements.open(token.tag.name);
    if (!strict) fillLastAttribute(rewriting, token.tag);
  }
  if (!hasRoot && strict && hasContent) throw fault;
  if (!hasRoot) return undefined;

  const text = rewriting.repair({}, strict ? createJudge(xml, fault, onRepair) : onRepair);
  if (surplus !== undefined) {
    const { line, column } = locate(xml, skipSpace(xml, surplus));
    onRepair?.({ kind: 'outside', line, column, message: 'Dropped what follows the root element' });
  }
  return text;
}

function isMisc(xml: string, { kind, start, end }: LooseToken): boolean {
  return kind === 'comment' || kind === 'instruction' || (kind === 'text' && isBlank(xml.slice(start, end)));
}

/** xml2js reads `&#X41;` and `&NBSP;` as if they were in lower case. */
function lowerReferences(rewriting: Rewriting, { start, end }: LooseToken): void {
  const written = rewriting.input.slice(start, end);
  if (!written.includes('&')) return;
  for (const { 0: reference, 1: name = '', index } of written.matchAll(/&(#X\w+|\w+);/g)) {
    const isOnlyLower = !Object.hasOwn(htmlEntities, name) && Object.hasOwn(htmlEntities, name.toLowerCase());
    if (isOnlyLower || name.startsWith('#'))
      rewriting.replace(start + index, start + index + reference.length, reference.toLowerCase());
  }
}

/** In `<input checked>`, xml2js gives the attribute its own name as its value. Anywhere else in a tag it stays empty. */
function fillLastAttribute(rewriting: Rewriting, { attributes, closeStart }: StartTag): void {
  const last = attributes.at(-1);
  if (last?.end === closeStart && last.value === undefined) rewriting.replace(last.end, last.end, `="${last.name}"`);
}

/** The function passes on the repairs of what a strict xml2js reads, and throws at the first other one. */
function createJudge(xml: string, fault: XmlError, onRepair: ParserOptions['onRepair']): (repair: Repair) => void {
  const tokenAt = createTokenFinder(xml);
  let isFirst = true;
  return (repair) => {
    const { kind, line, column, message } = repair;
    if (kind !== 'entity' && kind !== 'character' && !isOverlooked(repair, tokenAt(repair), xml)) {
      const reason = `The XML has a fault that only strict: false would mend (${message})`;
      throw isFirst && fault.line === line ? fault : new XmlError('MALFORMED', reason, { line, column });
    }
    isFirst = false;
    onRepair?.(repair);
  };
}

/** xml2js overlooks any fault in a DOCTYPE, `]]>` in text, and `<` in the value of an attribute. */
function isOverlooked({ kind }: Repair, token: LooseToken | undefined, xml: string): boolean {
  if (token?.kind === 'doctype') return true;
  return kind === 'markup' && (token?.kind === 'text' || (token?.kind === 'start tag' && isClosed(token.tag, xml)));
}

function isClosed({ closeStart, end, isEmpty }: StartTag, xml: string): boolean {
  return xml.slice(closeStart, end) === (isEmpty ? '/>' : '>');
}

/** The function takes places from left to right. */
function createTokenFinder(xml: string): (place: Position) => LooseToken | undefined {
  const tokens = tokensOf(xml);
  let token: LooseToken | undefined;
  let end = FIRST_POSITION;
  return (place) => {
    while (!isBefore(place, end) && (token = tokens.next().value ?? undefined))
      end = advancePosition(end, xml.slice(token.start, token.end));
    return token;
  };
}
