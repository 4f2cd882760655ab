import type { Facets } from '../model/model';

const BREAK = /[\t\n\r]/;
const BREAKS = /[\t\n\r]/g;
const UNTIDY = /[\t\n\r]| {2}|^ | $/;
/** Up to this length, a loop finds white space sooner than a regular expression has started. */
const SHORT = 32;
const SPACE = 0x20;

export function collapse(text: string): string {
  return mayHaveSpace(text) && UNTIDY.test(text) ? text.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '') : text;
}

function mayHaveSpace(text: string): boolean {
  if (text.length > SHORT) return true;
  for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) <= SPACE) return true;
  return false;
}

/** [whiteSpace](https://www.w3.org/TR/xmlschema-2/#rf-whiteSpace) */
export function normalizeSpace(text: string, whiteSpace: Facets['whiteSpace']): string {
  if (whiteSpace === 'collapse') return collapse(text);
  return whiteSpace === 'replace' && BREAK.test(text) ? text.replace(BREAKS, ' ') : text;
}

export function splitList(text: string): string[] {
  const collapsed = collapse(text);
  return collapsed === '' ? [] : collapsed.split(' ');
}
