/** [Char](https://www.w3.org/TR/xml/#NT-Char), negated. In Unicode mode a surrogate matches only when it is alone. */
const NOT_CHAR = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

/**
 * A run of allowed characters from the Basic Multilingual Plane. The engine is quickest at repeating one range, so the
 * common range has a loop of its own. The outer loop is bounded, since each of its rounds takes room on the engine's stack.
 */
const ALLOWED_RUN = /(?:[\x20-\ud7ff]*[\t\n\r\ue000-\ufffd]?){0,1000}/y;

/** The index of the first character from `start` on that XML 1.0 forbids, or -1. */
export function findIllegalCharacter(text: string, start = 0): number {
  for (let index = start; ;) {
    ALLOWED_RUN.lastIndex = index;
    ALLOWED_RUN.test(text);
    index = ALLOWED_RUN.lastIndex;
    const code = text.codePointAt(index);
    if (code === undefined) return -1;
    if (!isChar(code)) return index;
    index += code > 0xffff ? 2 : 1;
  }
}

export function replaceIllegalCharacters(text: string, replacement: string): string {
  return text.replace(new RegExp(NOT_CHAR, 'gu'), replacement);
}

export function isChar(code: number): boolean {
  if (code < 0x20) return isSpace(code);
  return code <= 0xd7ff || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
}

export function isHighSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdbff;
}

export function isLowSurrogate(code: number): boolean {
  return code >= 0xdc00 && code <= 0xdfff;
}

/** [S](https://www.w3.org/TR/xml/#NT-S): narrower than JavaScript's white space, so a no-break space is not one. */
export function isSpace(code: number): boolean {
  return code <= 0x20 && (code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d);
}

/** The first index from `start` on that holds no white space. */
export function skipSpace(text: string, start: number): number {
  let index = start;
  while (index < text.length && isSpace(text.charCodeAt(index))) index++;
  return index;
}

/** `skipSpace` for a document of either version. XML 1.1 has two more line ends, NEL and U+2028. */
export function skipSpaceOfVersion(text: string, start: number, isXml11: boolean): number {
  let index = skipSpace(text, start);
  while (isXml11 && (text[index] === '\x85' || text[index] === '\u2028')) index = skipSpace(text, index + 1);
  return index;
}

/** Turns the line ends of XML 1.1 into those of 1.0. The length stays, so offsets hold; a CR stays only as half of a pair. */
export function withLineEndsOfXml10(text: string): string {
  return text.replace(/\r(?![\n\x85])|[\x85\u2028]/g, '\n');
}

export function isBlank(text: string): boolean {
  return skipSpace(text, 0) === text.length;
}

export function trimSpace(text: string): string {
  return trimOutside(text, text.length, 0);
}

/** Trims white space, but only before `keepFrom` and after `keepTo`. */
export function trimOutside(text: string, keepFrom: number, keepTo: number): string {
  let start = 0;
  let end = text.length;
  while (start < keepFrom && isSpace(text.charCodeAt(start))) start++;
  while (end > keepTo && end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return end - start === text.length ? text : text.slice(start, end);
}

/** [End-of-line handling](https://www.w3.org/TR/xml/#sec-line-ends). */
export function normalizeLineEnds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** Four or more upper-case hexadecimal digits. */
export function toHex(code: number): string {
  return code.toString(16).toUpperCase().padStart(4, '0');
}

export function nameCharacterAt(text: string, index: number): string {
  return `U+${toHex(text.codePointAt(index) ?? 0)}`;
}
