// The forgiving decoder leaves a mark in its text for each invalid byte, so that the fault can be reported later, in its
// turn and with its line and column. A mark is a lone low surrogate, which valid bytes never decode to.

// No mark is written as a string literal, because the bundler garbles a lone surrogate where it inlines a constant.
const FIRST_MARK = 0xdc00;

/** Stands for bytes that are invalid in an encoding other than UTF-8. */
export const INVALID_BYTES_MARK = String.fromCharCode(FIRST_MARK);

/** Stands for the first bytes of a character, where the input ends before the others. */
export const CUT_CHARACTER_MARK = String.fromCharCode(FIRST_MARK + 1);

/** Stands for a byte that is invalid in UTF-8, and so is 0x80 or more. */
export function markByte(byte: number): string {
  return String.fromCharCode(FIRST_MARK + byte);
}

/** The byte that a mark from `markByte` stands for. */
export function byteOfMark(mark: string): number | undefined {
  const byte = mark.charCodeAt(0) - FIRST_MARK;
  return byte >= 0x80 && byte <= 0xff ? byte : undefined;
}
