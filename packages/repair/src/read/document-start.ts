import { findNameEnd, findTokenEnd, isBlank, skipSpace } from '@bixml/core';
import { findTagBoundary } from './boundaries';
import { opensDeclaration } from './declaration';
import { isPageElement } from './page-elements';

/** A late declaration must start within this many characters. */
const SEARCHED_SIZE = 8192;

/** Enough characters to tell that a declaration starts. */
const OPENING_SIZE = '<? xmlversion='.length;

/** The most that is ever looked at. Past a late declaration, the search goes on this far for the name of the root. */
export const HEAD_SIZE = 4 * SEARCHED_SIZE;

/** A declaration or a start tag. Only a start tag has a name. */
interface Landmark {
  index: number;
  name?: string;
  /** Whether text comes between it and where the search began. */
  followsText: boolean;
}

/**
 * Finds where the document starts in the first text of the input. That is at a late XML declaration, if what precedes it is
 * no part of the document, and otherwise at 0. It gives `undefined` until it has enough text for an answer that more cannot change.
 */
export function findDocumentStart(text: string, isLast: boolean, keepsElements = false): number | undefined {
  const head = text.slice(0, HEAD_SIZE);
  const isWhole = isLast || head.length === HEAD_SIZE;
  const opening = skipSpace(head, head.startsWith('\ufeff') ? 1 : 0);
  if (opensDeclaration(head, opening)) return isWhole || findTagBoundary(head, opening + 1) !== -1 ? 0 : undefined;
  if (!isLast && head.length < SEARCHED_SIZE + OPENING_SIZE) return undefined;

  const searched = head.slice(0, SEARCHED_SIZE + OPENING_SIZE);
  const declaration = /<\? ?xml/i.test(searched) ? findLandmark(searched, opening, 'declaration') : undefined;
  if (declaration === undefined || declaration.index >= SEARCHED_SIZE) return 0;
  const root = findLandmark(head, declaration.index + 1, 'element');
  if (root === undefined) return isWhole ? 0 : undefined;
  const preamble = head.slice(0, declaration.index + 1);
  const first = findLandmark(preamble, opening, 'element');
  if (first === undefined) return declaration.index;
  return keepsElements || first.name === root.name || holdsDocument(first, preamble) ? 0 : declaration.index;
}

/**
 * Whether to call `findDocumentStart` again, if it last asked for more at `askedLength`. Past the searched size each call
 * reads the whole head, so in a stream of tiny chunks the head must first have grown by a quarter.
 */
export function isWorthAsking(length: number, askedLength: number): boolean {
  return askedLength < SEARCHED_SIZE + OPENING_SIZE || length >= askedLength * 1.25;
}

/** Whether the input opens with an element that is still open at the declaration, as an envelope is around its payload. */
function holdsDocument({ index, name = '', followsText }: Landmark, preamble: string): boolean {
  const isEmptyTag = preamble[preamble.indexOf('>', index) - 1] === '/';
  return !followsText && !isPageElement(name) && !isEmptyTag && !preamble.includes(`</${name}>`);
}

/** The first declaration or start tag from `start` on, outside comments, CDATA, instructions and DOCTYPEs. */
function findLandmark(text: string, start: number, kind: 'declaration' | 'element'): Landmark | undefined {
  let followsText = false;
  for (let from = start; from !== -1;) {
    const index = text.indexOf('<', from);
    if (index === -1) break;
    followsText ||= !isBlank(text.slice(from, index));
    if (kind === 'declaration' && opensDeclaration(text, index)) return { index, followsText };
    const nameEnd = findNameEnd(text, index + 1);
    // A name that reaches the end of the text may be cut short.
    if (nameEnd === text.length) break;
    if (kind === 'element' && nameEnd > index + 1) return { index, name: text.slice(index + 1, nameEnd), followsText };
    from = skipMarkup(text, index);
  }
  return undefined;
}

/** The index after the comment, CDATA, instruction or DOCTYPE at `start`, or -1 if it has no end. For any other markup it is the index after the `<`. */
function skipMarkup(text: string, start: number): number {
  const isInstruction = text[start + 1] === '?' && findNameEnd(text, start + 2) > start + 2;
  const hidesMarkup = isInstruction
    ? !opensDeclaration(text, start)
    : /^<!(--|\[CDATA\[|DOCTYPE)/.test(text.slice(start));
  return hidesMarkup ? findTokenEnd(text, start) : start + 1;
}
