// The forgiving grammar of a start tag. It only finds the parts; `mend/start-tag.ts` makes the changes.
import { findNameEnd, NAME_START_CHARS, skipSpaceOfVersion } from '@bixml/core';
import { findTagBoundary } from './boundaries';

export interface LooseAttribute {
  name: string;
  start: number;
  /** The value as written, without its quotes. An attribute with no `=` has none. */
  value?: { start: number; end: number; quote: string; isClosed: boolean };
  end: number;
}

export interface StartTag {
  name: string;
  attributes: LooseAttribute[];
  /** Where its `>` or `/>` starts. In a tag that lacks both, this is also its end. */
  closeStart: number;
  end: number;
  isEmpty: boolean;
}

const UNQUOTED_VALUE_END = /* @__PURE__ */ new RegExp(`[ \\t\\r\\n>]|/>|<[/!?${NAME_START_CHARS}]`, 'gu');

/** A value that runs past the end of its own tag and into the next one, or straight into an end tag, as in a cut excerpt. */
const OVERRUN_VALUE = /^([^<>]*?)(?:\/?>[^<]*<|<\/)/;

/** Reads start tags from one text. Where more text could change its answer, it says `'unfinished'`. */
export class StartTagReader {
  constructor(
    private readonly text: string,
    private readonly isComplete: boolean,
    private readonly isXml11: boolean,
  ) {}

  /**
   * Reads the tag whose `<` is at `start`. Prose such as `x<y, z` starts like a tag, so a character that has no place in
   * one makes it `'text'`. With a quoted value it is surely a tag, and such characters are passed over.
   */
  read(start: number): StartTag | 'text' | 'unfinished' {
    const { text } = this;
    let index = findNameEnd(text, start + 1);
    if (index === start + 1) return index === text.length ? 'unfinished' : 'text';
    const name = text.slice(start + 1, index);
    const attributes: LooseAttribute[] = [];
    let isSurelyTag = false;
    for (;;) {
      index = this.skipSpace(index);
      const last = this.skipSlash(index);
      if (last === text.length) return 'unfinished';
      if (text[last] === '>') return { name, attributes, closeStart: index, end: last + 1, isEmpty: last > index };
      const nameEnd = findNameEnd(text, index);
      if (nameEnd > index) {
        const attribute = this.attribute(index, nameEnd);
        if (attribute === undefined) return 'unfinished';
        attributes.push(attribute);
        isSurelyTag ||= Boolean(attribute.value?.quote);
        index = attribute.end;
        continue;
      }
      const isTag: boolean | undefined = isSurelyTag || this.hasQuotedValueAfter(index);
      if (isTag === undefined) return 'unfinished';
      if (!isTag) return 'text';
      if (text[last] === '<') return { name, attributes, closeStart: index, end: last, isEmpty: last > index };
      isSurelyTag = true;
      index++;
    }
  }

  /**
   * The character at `index` has no place in a tag. This tells whether it starts a word that a quoted value follows, as in
   * `<div @click="go">`, and gives `undefined` if the text ends before that is known.
   */
  private hasQuotedValueAfter(index: number): boolean | undefined {
    const { text } = this;
    if (this.skipSpace(index - 1) !== index) return false;
    const boundary = findTagBoundary(text, index);
    if (boundary === -1) return this.isComplete ? false : undefined;
    return text[boundary] === '>' && /=["']/.test(text.slice(index, boundary));
  }

  private attribute(start: number, nameEnd: number): LooseAttribute | undefined {
    const { text } = this;
    const name = text.slice(start, nameEnd);
    const equals = this.skipSpace(nameEnd);
    if (text[equals] !== '=') return { name, start, end: nameEnd };
    const opening = this.skipSpace(equals + 1);
    const isQuoted = text[opening] === '"' || text[opening] === "'";
    const value = isQuoted ? this.quotedValue(opening) : this.unquotedValue(equals + 1, opening);
    return value && { name, start, value, end: value.isClosed ? value.end + 1 : value.end };
  }

  private unquotedValue(afterEquals: number, start: number): LooseAttribute['value'] {
    const { text } = this;
    // In `alt= src="x"`, the first value is missing, and is not the second attribute.
    const isMissing = start > afterEquals && /^=["']/.test(text.substr(findNameEnd(text, start), 2));
    if (isMissing) return { start: afterEquals, end: afterEquals, quote: '', isClosed: false };
    UNQUOTED_VALUE_END.lastIndex = start;
    const end = UNQUOTED_VALUE_END.exec(text)?.index;
    return end === undefined ? undefined : { start, end, quote: '', isClosed: false };
  }

  /**
   * The next quote closes the value if the rest of a tag follows it. Otherwise the closing quote is missing, as in `<a b="1>x</a>`,
   * or the value has quotes inside it.
   */
  private quotedValue(opening: number): LooseAttribute['value'] {
    const { text } = this;
    const quote = text[opening]!;
    const start = opening + 1;
    const next = text.indexOf(quote, start);
    const isClosing = next === -1 ? undefined : this.isRestOfTag(next + 1);
    if (isClosing) return { start, end: next, quote, isClosed: true };
    if (isClosing === undefined && !this.isComplete) return undefined;
    const meant = OVERRUN_VALUE.exec(text.slice(start, next === -1 ? undefined : next))?.[1];
    if (meant !== undefined) return { start, end: start + meant.length, quote, isClosed: false };
    const end = isClosing === undefined ? undefined : this.findLaterClosing(next, quote);
    return end === undefined ? undefined : { start, end, quote, isClosed: true };
  }

  /** In `title="A "good" day"`, a later quote closes the value. If none does before other markup starts, the first one does. */
  private findLaterClosing(first: number, quote: string): number | undefined {
    const { text } = this;
    for (let index = first + 1; index < text.length; index++) {
      const character = text[index];
      if (character === '<' || character === '>') return first;
      if (character === '=' && text[this.skipSpace(index + 1)] === quote) return first;
      const isClosing = character === quote && this.isRestOfTag(index + 1);
      if (isClosing === undefined) return undefined;
      if (isClosing) return index;
    }
    return undefined;
  }

  /** Whether the tag's end or more attributes come at `start`; `undefined` if the text ends before that is known. */
  private isRestOfTag(start: number): boolean | undefined {
    const { text } = this;
    for (let index = start; ;) {
      const next = this.skipSpace(index);
      const last = this.skipSlash(next);
      if (last === text.length) return undefined;
      if (text[last] === '>') return true;
      // An `=` needs a name before it, and the first name needs white space before it.
      if (text[next] === '=') return index > start;
      if (next === start) return false;
      index = findNameEnd(text, next);
      if (index === next) return false;
    }
  }

  private skipSpace(start: number): number {
    return skipSpaceOfVersion(this.text, start, this.isXml11);
  }

  private skipSlash(start: number): number {
    return this.text[start] === '/' ? this.skipSpace(start + 1) : start;
  }
}
