// Text from a schema must stay text in the module: in a comment, in a string and in a name.
import { toHex } from '@bixml/core';
import { collapse } from '../datatypes/white-space';

const LINE_WIDTH = 120;

/** Controls, JavaScript's line ends beyond ASCII, and the marks that make an editor show text in another order. */
const UNSEEN = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

function escapeCharacter(character: string): string {
  return `\\u${toHex(character.charCodeAt(0))}`;
}

function escapeUnseen(text: string): string {
  return text.replace(UNSEEN, escapeCharacter);
}

export function printString(text: string): string {
  return `'${escapeUnseen(text.replace(/['\\]/g, '\\$&'))}'`;
}

export function printKey(key: string): string {
  return /^[A-Za-z_]\w*$/.test(key) ? key : printString(key);
}

/** JSON for a raw template, in which only a backtick or a dollar sign has a meaning. */
export function printJson(data: unknown): string {
  return escapeUnseen(JSON.stringify(data)).replace(/[`$]/g, escapeCharacter);
}

/** A documentation comment with its line end, or nothing. Paragraphs stay, and lines are filled anew. */
export function printComment(documentation: string | undefined, indent: string): string {
  // An unescaped @ would start a tag, and some tags, such as @ts-ignore and @internal, steer the compiler.
  const paragraphs = (documentation ?? '')
    .split(/\n[ \t]*\n/)
    .map((paragraph) =>
      escapeUnseen(collapse(paragraph))
        .replaceAll('*/', '*\\/')
        .replace(/(?<!\w)@/g, '\\@'),
    )
    .filter((paragraph) => paragraph !== '');
  const width = LINE_WIDTH - `${indent}/**  */`.length;
  const lines = paragraphs.flatMap((paragraph, index) => [...(index > 0 ? [''] : []), ...fill(paragraph, width)]);
  if (lines.length <= 1) return lines.map((line) => `${indent}/** ${line} */\n`).join('');
  return `${indent}/**\n${lines.map((line) => `${indent} *${line && ` ${line}`}\n`).join('')}${indent} */\n`;
}

function fill(paragraph: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of paragraph.split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** The members of a union, on one line if they fit after `lead`, and otherwise each on its own. */
export function printUnion(lead: string, members: readonly string[], indent: string): string {
  const line = `${indent}${lead} ${members.join(' | ') || 'never'};\n`;
  if (line.length <= LINE_WIDTH || members.length < 2) return line;
  return `${indent}${lead}${members.map((member) => `\n${indent}  | ${member}`).join('')};\n`;
}

export function printArray(members: readonly string[]): string {
  return members.length === 1 && !/^\(|&/.test(members[0]!)
    ? `${members[0]}[]`
    : `(${members.join(' | ') || 'never'})[]`;
}
