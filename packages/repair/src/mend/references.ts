import { BUILT_IN_ENTITIES, findNameEnd, getOwn, isChar, isHighSurrogate, isLowSurrogate, shorten } from '@bixml/core';
import { htmlEntities } from '../html-entities';
import { substituteForCode } from '../text/characters';
import type { Draft } from '../text/draft';
import type { MendContext } from './context';

/** As much as is there of a character reference, without its semicolon. */
const NUMBER = /&(?:#(?:x([0-9a-fA-F]*)|([0-9]*)))?/y;

/** Mends the reference, or the bare `&`, at `start`. Returns the index after it, or `undefined` if the text ends inside it. */
export function mendReference(context: MendContext, start: number, isInAttribute: boolean): number | undefined {
  const { draft } = context;
  const { text } = draft;
  if (text[start + 1] === '#') return mendCharacterReference(draft, start);
  const nameEnd = findNameEnd(text, start + 1);
  if (nameEnd === text.length) return undefined;
  if (nameEnd === start + 1 || text[nameEnd] !== ';') return escapeAmpersand(draft, start);
  const name = text.slice(start + 1, nameEnd);
  const end = nameEnd + 1;
  if (BUILT_IN_ENTITIES.has(name)) return end;

  const { entityUses, elements } = context;
  if (entityUses.isDefined(name)) {
    const offset = draft.outputOffsetOf(start) + (end - start);
    if (isInAttribute) entityUses.checkInAttribute(name, offset, draft.failAt(start));
    else entityUses.checkInContent(name, offset, elements.depth, draft.failAt(start));
    return end;
  }
  const characters = getOwn(htmlEntities, name);
  if (characters === undefined) return escapeAmpersand(draft, start, `the unknown entity &${shorten(name)};`);
  // Some of HTML's names stand for characters that would be markup, or that an attribute value would turn into spaces.
  const safe = characters.replace(/[&<>"'\]\t\n]/g, (character) => `&#${character.charCodeAt(0)};`);
  draft.mend('entity', start, end, safe, `Wrote HTML's entity &${name}; as its character`);
  return end;
}

function escapeAmpersand(draft: Draft, start: number, subject = 'a bare "&"'): number {
  draft.mend('ampersand', start, start + 1, '&amp;', `Kept ${subject} as text`);
  return start + 1;
}

function mendCharacterReference(draft: Draft, start: number): number | undefined {
  const { text } = draft;
  const reference = readNumber(text, start);
  if (reference === 'unfinished') return undefined;
  if (reference === undefined) return escapeAmpersand(draft, start);
  const { code, end } = reference;
  if (isChar(code) || (draft.isXml11 && code > 0 && code < 0x20)) return end;

  // Programs that hold text as UTF-16 often write one reference for each half of a character.
  const second = isHighSurrogate(code) ? readNumber(text, end) : undefined;
  if (second === 'unfinished') return undefined;
  if (second !== undefined && isLowSurrogate(second.code)) {
    const message = `Wrote the surrogate references ${shorten(text.slice(start, second.end))} as one character`;
    draft.mend('character', start, second.end, String.fromCharCode(code, second.code), message);
    return second.end;
  }
  const substitute = substituteForCode(code, `the character ${shorten(text.slice(start, end))}`);
  draft.mend(substitute.kind, start, end, substitute.text, substitute.message);
  return end;
}

/** The [CharRef](https://www.w3.org/TR/xml/#NT-CharRef) at `start`, whatever character it names, if there is one. */
function readNumber(text: string, start: number): { code: number; end: number } | 'unfinished' | undefined {
  NUMBER.lastIndex = start;
  const [written = '', hexadecimal, decimal] = NUMBER.exec(text) ?? [];
  const semicolon = start + written.length;
  if (semicolon === text.length) return 'unfinished';
  if (text[semicolon] !== ';' || !(hexadecimal || decimal)) return undefined;
  return { code: hexadecimal ? parseInt(hexadecimal, 16) : Number(decimal), end: semicolon + 1 };
}
