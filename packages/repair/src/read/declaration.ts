import { type Declaration, readDeclaration } from '@bixml/core';
import { findTagBoundary } from './boundaries';

export interface LooseDeclaration extends Declaration {
  isWellFormed: boolean;
  /** Whether it ends with `>`. If not, it ends where the next tag starts. */
  isClosed: boolean;
  /** The declaration as written if it is well-formed, and otherwise one that says what could be made out of it. */
  markup: string;
}

/** How a declaration starts, perhaps in capitals or with a space too many or too few. No well-formed instruction starts so. */
const DECLARATION_OPENING = /<\? ?xml(?=[ \t\r\n?>]|version=)/iy;

// Each value may have any quotes or none, and the three may come in any order.
const VERSION = /version\W{1,9}(1\.[0-9]+)/i;
const ENCODING = /encoding\W{1,9}(?!standalone|version)([a-z][\w.-]*)(?=\s*(["'“”\\?>]|$)|\s+(standalone|version))/i;
const STANDALONE = /standalone\W{1,9}(yes|no)\b/i;

export function opensDeclaration(text: string, start: number): boolean {
  DECLARATION_OPENING.lastIndex = start;
  return DECLARATION_OPENING.test(text);
}

/** Reads what is meant as an XML declaration at `start`. Gives `undefined` if there is none, or if the text ends inside it. */
export function readLooseDeclaration(text: string, start: number): LooseDeclaration | undefined {
  const boundary = opensDeclaration(text, start) ? findTagBoundary(text, start + 1) : -1;
  if (boundary === -1) return undefined;
  const isClosed = text[boundary] === '>';
  const end = isClosed ? boundary + 1 : boundary;
  const written = text.slice(start, end);
  const isWellFormed = readDeclaration(written, 0) !== undefined;
  const markup = isWellFormed ? written : rewrite(written);
  return { ...readDeclaration(markup, 0)!, end, isWellFormed, isClosed, markup };
}

function rewrite(written: string): string {
  const parts = {
    version: VERSION.exec(written)?.[1] ?? '1.0',
    encoding: ENCODING.exec(written)?.[1],
    standalone: STANDALONE.exec(written)?.[1]?.toLowerCase(),
  };
  const given = Object.entries(parts).filter(([, value]) => value !== undefined);
  return `<?xml ${given.map(([name, value]) => `${name}="${value}"`).join(' ')}?>`;
}
