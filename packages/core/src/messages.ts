import { nameCharacterAt } from './characters';

// Wording that several packages share. The command finds the advice in a message, and puts its own in that place.
export const ADVICE_TO_READ_RECORDS = 'read it in records with fromXmlStream';
export const ADVICE_TO_WRITE_RECORDS = 'write it in records with toXmlStream';

export const HYPHENS_IN_COMMENT = 'A comment must not hold "--"';
export const MISPLACED_DECLARATION = 'An XML declaration must stand at the start of the document';

export function whyTooDeep(maxDepth: number): string {
  return `Elements nest more than ${maxDepth} levels below the root; raise the option maxDepth, up to 1000`;
}

export function whyIllegal(text: string, index: number): string {
  return `The character ${nameCharacterAt(text, index)} is not allowed in XML`;
}
