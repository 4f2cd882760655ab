import { isSpace } from '@bixml/core';

export const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
export const SPACE = 0x20;
export const EXCLAMATION_MARK = 0x21;
export const DOUBLE_QUOTE = 0x22;
export const NUMBER_SIGN = 0x23;
export const AMPERSAND = 0x26;
export const SINGLE_QUOTE = 0x27;
export const SLASH = 0x2f;
export const SEMICOLON = 0x3b;
export const LESS_THAN = 0x3c;
export const EQUALS = 0x3d;
export const GREATER_THAN = 0x3e;
export const QUESTION_MARK = 0x3f;
export const RIGHT_BRACKET = 0x5d;
export const LOWER_X = 0x78;
export const FIRST_NON_ASCII = 0x80;

/** 1 for each byte that passes the test. A table lookup is one step, however many bytes a class has. */
function byteClass(includes: (byte: number, character: string) => boolean): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => Number(includes(byte, String.fromCharCode(byte))));
}

export const SPACE_BYTES = /* @__PURE__ */ byteClass(isSpace);

/** All that may belong to a name. Whether it is a legal one is checked once, when it is first seen. */
export const NAME_BYTES = /* @__PURE__ */ byteClass(
  (byte, character) => byte >= FIRST_NON_ASCII || /[\w:.-]/.test(character),
);
