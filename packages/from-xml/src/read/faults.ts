// The words for what can be wrong in a document's body. The scanner and the saxes reader both use them.
import { type Position, shorten } from '@bixml/core';

/** The start tag of an element that is still open. Inside an entity it has no position. */
export interface OpenTag {
  name: string;
  position?: Position;
}

export const FAULTS = {
  startsNoTag: 'A "<" that starts no tag is not allowed; write it as &lt;',
  unknownMarkup: 'Only a comment, a CDATA section or a DOCTYPE starts with "<!"',
  misplacedDoctype: 'A document has at most one DOCTYPE, before its root element',
  cdataEndInText: 'Text must not hold "]]>"; write it as ]]&gt;',
  lessThanInValue: 'A "<" is not allowed in an attribute value; write it as &lt;, or close the quote',
  noSpaceBetweenAttributes: 'White space must come between attributes',
  moreThanNameInEndTag: 'An end tag must hold a name and nothing else',
  noInstructionTarget: 'A processing instruction must start with a name and white space',
  strayInTag: (tag: string): string => `Expected an attribute or ">" in the tag <${shorten(tag)}>`,
  straySlashInTag: (tag: string): string => `Expected ">" in the tag <${shorten(tag)}>`,
  noValue: (attribute: string): string => `The attribute ${shorten(attribute)} needs "=" and a value`,
  noQuotes: (attribute: string): string => `The attribute ${shorten(attribute)} needs quotes around its value`,
  repeatedAttribute: (attribute: string): string => `The attribute ${shorten(attribute)} is given twice`,
  wrongEndTag: (open: OpenTag | undefined, found: string): string =>
    open === undefined
      ? `No element is open, but found </${shorten(found)}>`
      : `Expected </${shorten(open.name)}>, but found </${shorten(found)}>${whereOpened(open)}`,
  noEndTag: (open: OpenTag): string => `The document ends before </${shorten(open.name)}>${whereOpened(open)}`,
};

function whereOpened({ name, position }: OpenTag): string {
  return position ? `; <${shorten(name)}> starts at line ${position.line}, column ${position.column}` : '';
}

const KINDS_OF_MARKUP = [
  ['<!--', 'a comment'],
  ['<![CDATA[', 'a CDATA section'],
  ['<?', 'a processing instruction'],
  ['<', 'a tag'],
] as const;

/** What to call the markup that this text starts with. Plain text gives `undefined`. */
export function nameMarkup(text: string): string | undefined {
  return KINDS_OF_MARKUP.find(([opening]) => text.startsWith(opening))?.[1];
}
