// Cuts a DOCTYPE into its declarations by their outlines alone, and has the reader's grammar judge each one by itself.
import { Entities, findNameEnd, readDoctype, shorten, skipSpace, XmlError } from '@bixml/core';

/** A change to a DOCTYPE. Its indexes count from the DOCTYPE's start. */
interface DoctypeEdit {
  start: number;
  end: number;
  replacement: string;
  message: string;
}

export interface LooseDoctype {
  length: number;
  edits: DoctypeEdit[];
}

// In each outline a closing quote or bracket is optional, so an outline that is cut short matches to the end of the text.
const LITERAL = `(?:"[^"]*"?|'[^']*'?)`;
const UP_TO_TWO_LITERALS = `[^<>["']*(?:${LITERAL}\\s*){0,2}[^<>["']*`;
const HEAD = new RegExp(`<!DOCTYPE${UP_TO_TWO_LITERALS}`, 'y');
const DECLARATION = new RegExp(
  [
    '<!--[^]*?(?:-->|$)',
    '<\\?[^]*?(?:\\?>|$)',
    `<!(?:ENTITY|NOTATION)${UP_TO_TWO_LITERALS}>?`,
    // In the other declarations no literal can hold a "<", so that ends one which lacks its quote.
    `<![^<>"']*(?:(?:"[^"<]*"?|'[^'<]*'?)[^<>"']*)*>?`,
    '%[^\\s<>;\\]]*;?',
    '',
  ].join('|'),
  'y',
);
/** What may end a broken declaration: the next declaration, the end of the subset, or a tag, which may be the root's. */
const RESTART = /<[!?]|\]\s*[<>]|<([^\s<>/]+)[\s/>]/g;

/** Reads the DOCTYPE that starts the text. It gives `undefined` if the text ends first. */
export function readLooseDoctype(text: string, isComplete: boolean, isXml11: boolean): LooseDoctype | undefined {
  return new DoctypeReader(text, isComplete, isXml11).read();
}

class DoctypeReader {
  private index = 0;
  private name = '';
  private readonly edits: DoctypeEdit[] = [];

  constructor(
    private readonly text: string,
    private readonly isComplete: boolean,
    private readonly isXml11: boolean,
  ) {}

  read(): LooseDoctype | undefined {
    const isWhole = this.head() && (this.text[this.index] === '[' ? this.subset() : this.end(''));
    return isWhole ? { length: this.index, edits: this.edits } : undefined;
  }

  /** The name and the identifiers. Like the methods below, it returns false if the text ends first. */
  private head(): boolean {
    const { text } = this;
    const nameStart = skipSpace(text, '<!DOCTYPE'.length);
    this.name = text.slice(nameStart, findNameEnd(text, nameStart));
    let end = this.endOf(HEAD);
    if (end === text.length && !this.isComplete) return false;
    if (!this.isSound(`${text.slice(0, end)}>`)) {
      // A literal that lacks its quote has run on into the document.
      const bracket = text.slice(1, end).search(/[<>[]/);
      if (bracket !== -1) end = bracket + 1;
      this.edit(end, `<!DOCTYPE ${this.name || 'unnamed'} `, 'Dropped the broken identifiers of the DOCTYPE');
    }
    this.index = end;
    return true;
  }

  private subset(): boolean {
    const { text } = this;
    for (this.index++; ;) {
      this.index = skipSpace(text, this.index);
      if (text[this.index] === ']') {
        this.index++;
        return this.end('');
      }
      if (text[this.index] === '<' && findNameEnd(text, this.index + 1) > this.index + 1) return this.end(']');
      if (!this.declaration()) return false;
    }
  }

  private declaration(): boolean {
    const { text, index } = this;
    let end: number | undefined = this.endOf(DECLARATION);
    const written = text.slice(index, end);
    // A comment or an instruction with no end could hold anything, so no place after it is safe to go on from.
    if (end === text.length && (!this.isComplete || /^<(!--|\?)/.test(written))) return false;
    if (written === '' || !this.isSound(`<!DOCTYPE a [${written}]>`)) {
      // One that lacks its own end has run on, perhaps over the end of the subset.
      if (end === text.length || !/[^\]\s]\s*>$/.test(written)) end = this.findRestart();
      if (end === undefined) return false;
      const shown = JSON.stringify(shorten(text.slice(index, end).trimEnd()));
      this.edit(end, '', `Dropped ${shown} from the DOCTYPE, since it is no sound declaration`);
    }
    this.index = end;
    return true;
  }

  /** The closing `>`. `missing` is what else the DOCTYPE lacks before that. */
  private end(missing: string): boolean {
    const { text } = this;
    const next = skipSpace(text, this.index);
    if (next === text.length) return false;
    if (text[next] === '>') this.index = next + 1;
    else this.edit(this.index, `${missing}>`, `Ended the DOCTYPE with "${missing}>"`);
    return true;
  }

  private findRestart(): number | undefined {
    RESTART.lastIndex = this.index + 1;
    for (let match = RESTART.exec(this.text); match !== null; match = RESTART.exec(this.text)) {
      if (match[1] === undefined || match[1] === this.name) return match.index;
    }
    return undefined;
  }

  private endOf(outline: RegExp): number {
    outline.lastIndex = this.index;
    outline.test(this.text);
    return outline.lastIndex;
  }

  private edit(end: number, replacement: string, message: string): void {
    this.edits.push({ start: this.index, end, replacement, message });
  }

  /** Judges the syntax alone. Whether entities are defined and allowed depends on the whole DOCTYPE, which is judged later. */
  private isSound(doctype: string): boolean {
    const entities = new Entities({});
    entities.isXml11 = this.isXml11;
    try {
      readDoctype(doctype, { entities, isStandalone: false, offset: 0, allowsEntities: true }, (code, reason) => {
        throw new XmlError(code, reason);
      });
      return true;
    } catch (error) {
      return (error as XmlError).code !== 'MALFORMED';
    }
  }
}
