import { doubt } from '../doubt';
import type { ByteList } from './byte-list';
import { FIRST_NON_ASCII } from './codes';

const FIRST_BYTE_MARKS = [0, 0xc0, 0xe0, 0xf0];

/**
 * How many bytes the character beyond ASCII has that starts this word. It must be
 * [well-formed UTF-8](https://www.rfc-editor.org/rfc/rfc3629#section-4), and one that XML allows.
 */
export function sizeOfCharacter(word: number): number {
  const lead = word & 0xff;
  // Each mask keeps the bits that say what kind of byte each one is: the first of two, three or four, or a later one.
  if ((word & 0xc0e0) === 0x80c0 && lead >= 0xc2) return 2;
  const topBits = ((lead & 0x0f) << 6) | ((word >> 8) & 0x3f);
  if ((word & 0xc0c0f0) === 0x8080e0) {
    const code = (topBits << 6) | ((word >> 16) & 0x3f);
    // U+FFFD is legal, but it is also what a lone surrogate in a string has become by now.
    if (code >= 0x800 && (code < 0xd800 || (code >= 0xe000 && code < 0xfffd))) return 3;
  } else if ((word & 0xc0c0c0f8) === (0x808080f0 | 0) && topBits >= 0x10 && topBits <= 0x10f) return 4;
  return doubt();
}

export function isLaterByte(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

export function putUtf8(target: ByteList, code: number): void {
  if (code < FIRST_NON_ASCII) return target.put(code);
  // Each byte after the first holds six bits.
  const laterBytes = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  target.put(FIRST_BYTE_MARKS[laterBytes]! | (code >> (6 * laterBytes)));
  for (let shift = 6 * (laterBytes - 1); shift >= 0; shift -= 6) target.put(0x80 | ((code >> shift) & 0x3f));
}
