import { isSpace } from '@bixml/core';

const NEXT_LINE = 0x85;
const LINE_SEPARATOR = 0x2028;
const TAG_BOUNDARY = /[<>]/g;

/** The first index from `start` on that holds no white space. XML 1.1 has two more line ends, which count as white space. */
export function skipSpaceOfVersion(text: string, start: number, isXml11: boolean): number {
  let index = start;
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (!isSpace(code) && !(isXml11 && (code === NEXT_LINE || code === LINE_SEPARATOR))) break;
  }
  return index;
}

/** The index of the first `<` or `>` from `start` on, or -1. */
export function findTagBoundary(text: string, start: number): number {
  TAG_BOUNDARY.lastIndex = start;
  return TAG_BOUNDARY.test(text) ? TAG_BOUNDARY.lastIndex - 1 : -1;
}
