import { printableInPlace } from './printable';

export interface Position {
  line: number;
  column: number;
}

export const FIRST_POSITION: Position = { line: 1, column: 1 };

const EXCERPT_REACH = 50;

/** The position after `text`, when the text starts at `start`. */
export function advancePosition(start: Position, text: string): Position {
  let { line } = start;
  let lineStart = 0;
  for (let index = text.indexOf('\n'); index !== -1; index = text.indexOf('\n', lineStart)) {
    line++;
    lineStart = index + 1;
  }
  for (let index = text.indexOf('\r'); index !== -1; index = text.indexOf('\r', index + 1)) {
    if (text[index + 1] === '\n') continue;
    line++;
    lineStart = Math.max(lineStart, index + 1);
  }
  return { line, column: (lineStart === 0 ? start.column : 1) + countCharacters(text.slice(lineStart)) };
}

/** The line around `index`, and under it a caret. */
export function excerptAt(text: string, index: number): string {
  const before = /[^\r\n]*$/.exec(text.slice(Math.max(0, index - EXCERPT_REACH), index))![0];
  const after = /^[^\r\n]*/.exec(text.slice(index, index + EXCERPT_REACH))![0];
  return `${printableInPlace(before + after)}\n${' '.repeat(countCharacters(before))}^`;
}

export function locate(text: string, index: number): Position & { excerpt: string } {
  return { ...advancePosition(FIRST_POSITION, text.slice(0, index)), excerpt: excerptAt(text, index) };
}

function countCharacters(text: string): number {
  const pair = /[\ud800-\udbff][\udc00-\udfff]/g;
  let count = text.length;
  while (pair.test(text)) count--;
  return count;
}
