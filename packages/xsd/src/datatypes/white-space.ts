import type { Facets } from '../model/model';

const BREAKS = /[\t\n\r]/g;
const UNTIDY = /[\t\n\r]| {2}|^ | $/;

export function collapse(text: string): string {
  return UNTIDY.test(text) ? text.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '') : text;
}

/** [whiteSpace](https://www.w3.org/TR/xmlschema-2/#rf-whiteSpace) */
export function normalizeSpace(text: string, whiteSpace: Facets['whiteSpace']): string {
  if (whiteSpace === 'collapse') return collapse(text);
  return whiteSpace === 'replace' ? text.replace(BREAKS, ' ') : text;
}

export function splitList(text: string): string[] {
  const collapsed = collapse(text);
  return collapsed === '' ? [] : collapsed.split(' ');
}
