import { isHighSurrogate, isLowSurrogate, nameCharacterAt, toHex } from '@bixml/core';
import { createLossyDecoder } from '@bixml/from-xml';
import { byteOfMark, CUT_CHARACTER_MARK, INVALID_BYTES_MARK } from '../bytes/marks';
import type { RepairKind } from '../repairs';

/** What takes the place of a character that XML forbids: one character or none. */
export interface Substitute {
  kind: RepairKind;
  text: string;
  message: string;
}

export const FOR_CUT_CHARACTER: Substitute = {
  kind: 'truncated',
  text: '',
  message: 'Dropped a character that the end of the input cuts short',
};

const VERTICAL_TAB = 0x0b;
const FORM_FEED = 0x0c;

let windows1252: string | undefined;

/** For a forbidden character in the text. Where the text was decoded from bytes, that may be a decoder's mark. */
export function substituteForCharacter(character: string, isFromBytes: boolean): Substitute {
  const forMark = isFromBytes ? substituteForMark(character) : undefined;
  return forMark ?? substituteForCode(character.charCodeAt(0), `the character ${nameCharacterAt(character, 0)}`);
}

/** `subject` says how the character was written. */
export function substituteForCode(code: number, subject: string): Substitute {
  const kind = 'character';
  // These two part words, as a line break in a spreadsheet cell or a page break does.
  if (code === VERTICAL_TAB || code === FORM_FEED)
    return { kind, text: ' ', message: `Wrote a space for ${subject}, which XML does not allow` };
  if (isHighSurrogate(code) || isLowSurrogate(code))
    return { kind, text: '\ufffd', message: `Wrote U+FFFD for ${subject}, which is half of a surrogate pair` };
  return { kind, text: '', message: `Dropped ${subject}, which XML does not allow` };
}

function substituteForMark(mark: string): Substitute | undefined {
  if (mark === CUT_CHARACTER_MARK) return FOR_CUT_CHARACTER;
  if (mark === INVALID_BYTES_MARK)
    return { kind: 'encoding', text: '\ufffd', message: "Wrote U+FFFD for bytes that the input's encoding lacks" };
  const byte = byteOfMark(mark);
  if (byte === undefined) return undefined;
  windows1252 ??= createLossyDecoder('windows-1252')(Uint8Array.from(Array(256).keys()), true);
  const text = windows1252[byte]!;
  const shown = `0x${toHex(byte).slice(2)}`;
  const message = `Read the byte ${shown}, which is not valid UTF-8, as ${nameCharacterAt(text, 0)} of windows-1252`;
  return { kind: 'encoding', text, message };
}
