// Wording that several packages share. The command finds the advice in a message, and puts its own in that place.
export const ADVICE_TO_READ_RECORDS = 'read it in records with fromXmlStream';
export const ADVICE_TO_WRITE_RECORDS = 'write it in records with toXmlStream';

export function whyTooDeep(maxDepth: number): string {
  return `Elements nest more than ${maxDepth} levels below the root; raise the option maxDepth, up to 1000`;
}
