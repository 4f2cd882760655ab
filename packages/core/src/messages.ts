import { nameCharacterAt } from './characters';
import { shorten } from './describe';
import { type Term, theOption, type Wording, words } from './wording';

// Wording that several packages share.
export const ADVICE_TO_READ_RECORDS: Term = { kind: 'readRecords', text: 'read it in records with fromXmlStream' };
export const ADVICE_TO_WRITE_RECORDS: Term = { kind: 'writeRecords', text: 'write it in records with toXmlStream' };
/** Ends the reason of a fault that repair would mend. It brings its own full stop, so that a server can leave it out. */
export const ADVICE_TO_REPAIR: Term = {
  kind: 'repair',
  text: '. If you cannot change the input, bixml/repair mends this',
};

export const HYPHENS_IN_COMMENT = 'A comment must not hold "--"';
export const MISPLACED_DECLARATION = 'An XML declaration must stand at the start of the document';

export function whyTooDeep(maxDepth: number): Wording {
  return words`Elements nest more than ${maxDepth} levels below the root; raise ${theOption('maxDepth')}, up to 1000`;
}

export function whyIllegal(text: string, index: number): string {
  return `The character ${nameCharacterAt(text, index)} is not allowed in XML`;
}

/** For a fault that comes of an element inside one of its own name, which is what a record with no end tag looks like. */
export function adviceOnOwnKind(name: string): Wording {
  return words`One <${shorten(name)}> holds another; if the outer one lacks its end tag, repair with ${theOption('neverNested')}`;
}

export function whyHeadersTooLarge(maxRecordSize: number): Wording {
  const advice = words`raise ${theOption('maxRecordSize')}, or name smaller elements in ${theOption('context')}`;
  return words`A record's headers are longer than ${maxRecordSize} characters; ${advice}`;
}
